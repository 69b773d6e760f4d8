package hubbub.ui.undo;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.ui.WindowTest;
import java.util.List;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;

class UndoTest extends WindowTest {
  private record State(Scenario scenario, long tick, double order) {}

  @Override
  protected Experiment experiment() {
    return Experiment.of(Example.KARATE.scenario());
  }

  private State state() {
    await(session::isSettled);
    return ask(
        () ->
            new State(
                session.moment().scenario(),
                session.moment().tick(),
                session.moment().snapshot().order()));
  }

  private void set(Parameter parameter, double value) {
    act(() -> session.set(parameter, value));
    await(session::isSettled);
  }

  @Test
  void aRestartAndAnotherNetworkAreUndoneAndRedone() {
    stepBy(100);
    set(Parameter.Q, 4);
    stepBy(150);
    State first = state();
    choose("Restart with a new seed");
    stepBy(70);
    State second = state();
    act(() -> session.load(Preset.SINGLE_INFLUENCER.scenario()));
    State third = state();

    choose("Undo opening another run");
    assertThat(state()).isEqualTo(second);
    choose("Undo restart");
    assertThat(state()).isEqualTo(first);
    choose("Redo restart");
    choose("Redo opening another run");
    assertThat(state()).isEqualTo(third);
  }

  @Test
  void onlyAChangeThatDropsSomethingIsAStep() {
    stepBy(100);
    set(Parameter.Q, 4);
    set(Parameter.Q, 5);
    stepBy(100);
    set(Parameter.GAP, 30);
    choose("Undo");
    act(() -> session.seek(50));
    State rewound = state();
    set(Parameter.LAMBDA, 0.3);
    set(Parameter.LAMBDA, 0.4);
    State cut = state();
    assertThat(cut.scenario().changes()).hasSize(1);

    choose("Undo change before the run's end");
    assertThat(state()).isEqualTo(rewound);
    assertThat(ask(() -> session.copy().experiment().length())).isEqualTo(200);
    choose("Undo");
    choose("Redo change before the run's end");
    assertThat(state()).isEqualTo(cut);
  }

  @Test
  void aQuickSecondUndoWaitsForTheRunThatTheFirstBringsBack() {
    List<Integer> usual = ask(() -> session.moment().network().influencers());
    stepBy(100);
    act(() -> session.editInfluencers(List.of(5, 6)));
    stepBy(4000);
    choose("Restart with the same seed");
    await(session::isSettled);
    act(
        () -> {
          MenuItem undo = shell.menus().bar().getMenus().get(1).getItems().get(0);
          undo.fire();
          undo.fire();
        });
    await(() -> session.moment().scenario().changes().size() == 2);
    assertThat(state().scenario().changes())
        .containsExactly(
            new Change.Timed(100, new Change.SetInfluencers(List.of(5, 6))),
            new Change.Timed(4100, new Change.SetInfluencers(usual)));
  }
}
