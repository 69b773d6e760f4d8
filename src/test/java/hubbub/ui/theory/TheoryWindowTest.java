package hubbub.ui.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.ui.WindowTest;
import hubbub.ui.shell.Tab;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class TheoryWindowTest extends WindowTest {
  @Test
  void chartsFollowTheSlidersAndCanBeExported() {
    act(() -> shell.tabProperty().set(Tab.THEORY));
    Node best = find("#theory-best");
    Node diffusion = find("#theory-diffusion");
    await(() -> best.getAccessibleText().contains("threshold 0.0556"));
    act(() -> session.set(Parameter.LAMBDA, 1));
    act(() -> session.set(Parameter.LAMBDA, 0.51));
    act(() -> session.set(Parameter.GAP, 198));
    await(() -> best.getAccessibleText().contains("R = 0.78 at q = 1.19"));
    await(() -> diffusion.getAccessibleText().contains("gap 198"));
    assertThat(ask(shell::exportables)).filteredOn(each -> each.tab() == Tab.THEORY).hasSize(4);
  }

  @Test
  void theConverterExplainsAndApplies() {
    choose("Convert laboratory units…");
    TextField omega = find("#lab-omega");
    Button apply = find("#theory-lab-apply");
    Label q = find("#effective-q");
    Label best = find("#effective-best");
    assertThat(ask(q::getText)).isEqualTo("7.778");
    assertThat(ask(best::getText)).isEqualTo("0.18");

    act(() -> omega.setText("1.9"));
    Label problem = find("#lab-problem");
    assertThat(ask(problem::getText)).contains("−5.5", "slower");
    assertThat(ask(apply::isDisabled)).isTrue();
    act(() -> omega.setText("fast"));
    assertThat(ask(problem::getText)).contains("Influencer frequency ω", "not a number");

    act(() -> omega.setText("2,315"));
    Button useBest = find("#theory-lab-use-best");
    act(useBest::fire);
    act(apply::fire);
    await(() -> session.moment().parameters().gap() == 36 && session.isSettled());
    Parameters applied = ask(session::parameters);
    assertThat(applied.q()).isEqualTo(1);
    assertThat(applied.lambda()).isCloseTo(10.0 / 36, within(1e-9));
  }
}
