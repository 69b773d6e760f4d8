package hubbub.picture;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.experiment.lesson.Target;
import hubbub.text.Texts;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PanelTest {
  @Test
  void everyViewHasATitleAndADescription() {
    assertThat(Panel.values()).extracting(Panel::title).doesNotHaveDuplicates().doesNotContain("");
    assertThat(Panel.values()).allSatisfy(panel -> assertThat(panel.description()).endsWith("."));
  }

  @Test
  void lessonsCanPointAtExactlyTheViewsThatExist() {
    assertThat(Target.ids().stream().filter(id -> new Target(id).isView()))
        .containsExactlyInAnyOrderElementsOf(Stream.of(Panel.values()).map(Texts::id).toList());
  }
}
