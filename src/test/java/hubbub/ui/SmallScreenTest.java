package hubbub.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.ui.shell.Tab;
import javafx.scene.Node;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SmallScreenTest extends WindowTest {
  @ParameterizedTest
  @EnumSource(Tab.class)
  void everyTabFitsAProjectorsWidth(Tab tab) {
    act(
        () -> {
          shell.tabProperty().set(tab);

          shell.stage().setWidth(1024);
        });
    await(() -> shell.stage().getScene().getWidth() <= 1024);
    Node toolbar = find("#toolbar");
    Node last = find("#theme");
    act(
        () -> {
          toolbar.getScene().getRoot().applyCss();
          toolbar.getScene().getRoot().layout();
        });
    assertThat(ask(() -> toolbar.localToScene(0, 0).getX())).isZero();
    assertThat(ask(() -> last.localToScene(last.getLayoutBounds()).getMaxX()))
        .isLessThanOrEqualTo(1024);
  }
}
