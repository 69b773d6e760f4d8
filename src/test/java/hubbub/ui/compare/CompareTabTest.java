package hubbub.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Simulation;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.WindowTest;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Tab;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CompareTabTest extends WindowTest {
  @Override
  protected Experiment experiment() {
    return Experiment.of(Preset.C_ELEGANS.scenario());
  }

  private Comparison comparison() {
    return shell.published(Comparison.class).orElseThrow();
  }

  private Optional<Experiment> shown() {
    return shell.exportables().stream()
        .filter(each -> each.tab() == Tab.COMPARE)
        .flatMap(each -> each.figure().get().stream())
        .map(Exportable.Figure::experiment)
        .findFirst();
  }

  private long tick() {
    return shown().map(Experiment::length).orElse(-1L);
  }

  private void pick(int index) {
    ComboBox<?> choice = find("#compare-choice");
    act(() -> choice.getSelectionModel().select(index));
  }

  private static boolean playerIs(Thread.State state) {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(
            thread -> thread.getName().equals("hubbub-compare") && thread.getState() == state);
  }

  @Test
  void followsTheLiveSettingsAndTheToolBarAndRestsWhileHidden() {
    act(() -> session.set(Parameter.GAP, 25));
    act(() -> shell.tabProperty().set(Tab.COMPARE));
    await(() -> tick() == 0);
    assertThat(ask(this::comparison).runs())
        .extracting(
            run -> List.of(run.scenario().parameters().q(), run.scenario().parameters().gap()))
        .containsExactly(List.of(0.1, 25.0), List.of(1.0, 25.0), List.of(10.0, 25.0));

    act(this.<Button>find("#step")::fire);
    await(() -> tick() == Ticks.of(1));
    act(() -> session.playingProperty().set(true));
    await(() -> tick() > Ticks.of(5));
    act(() -> shell.tabProperty().set(Tab.THEORY));
    await(() -> playerIs(Thread.State.WAITING));

    act(() -> shell.tabProperty().set(Tab.COMPARE));
    assertThat(ask(this::tick)).isGreaterThan(Ticks.of(5));
    act(() -> session.load(Preset.SINGLE_INFLUENCER.scenario()));
    await(() -> shown().filter(now -> now.scenario().network().nodeCount() == 301).isPresent());
  }

  @Test
  void noteSixStopsAtItsEndAndANewSeedLeavesTheLiveRunAlone() {
    act(() -> shell.tabProperty().set(Tab.COMPARE));
    act(() -> session.changeView(view -> view.withSpeed(1000)));
    pick(2);
    await(() -> tick() == Ticks.of(300) && playerIs(Thread.State.WAITING));

    act(this.<Button>find("New seed")::fire);
    await(() -> shown().orElseThrow().scenario().seed() != 1);
    assertThat(ask(() -> session.moment().scenario().seed())).isEqualTo(1);
  }

  @Test
  void ownValuesAreCheckedAtTheirField() {
    act(() -> shell.tabProperty().set(Tab.COMPARE));
    pick(4);
    act(this.<Button>find("#compare-more")::fire);
    TextField last = find("#compare-value-3");
    type(last, "7");
    find("Influencer coupling Λ must lie between 0 and 2, not 7.");
    type(last, "7/4");
    await(() -> comparison().runs().get(3).scenario().parameters().lambda() == 1.75);
  }

  private void type(TextField field, String text) {
    act(field::requestFocus);
    act(() -> field.setText(text));
    robot.type(KeyCode.ENTER);
  }

  @Test
  void rewindingMovesTheComparisonBackAndItsWordsGiveTheMeanThatIsDrawn() {
    act(() -> shell.tabProperty().set(Tab.COMPARE));
    await(() -> tick() == 0);
    act(() -> shell.move(Ticks.of(110)));
    await(() -> tick() == Ticks.of(110));
    choose(Texts.get("live.rewind"));
    await(() -> tick() == Ticks.of(60));
    assertThat(ask(() -> session.moment().tick())).isZero();

    // The picture says "mean since t = 30".
    Simulation alone = new Simulation(ask(this::comparison).runs().get(1).scenario());
    alone.goTo(Ticks.of(60));
    String mean = Numbers.fixed(alone.moment().meanOrder(Ticks.of(30), Ticks.of(60)), 2);
    assertThat(mean).isNotEqualTo(Numbers.fixed(alone.moment().runningMean(), 2));
    Node picture = find("#comparison");
    await(() -> picture.getAccessibleText().contains("mean R " + mean));
    choose("Replay this run with its changes");
    await(() -> tick() == 0);
  }
}
