package hubbub.ui.session;

import hubbub.experiment.Experiment;
import hubbub.experiment.Moment;
import hubbub.experiment.Simulation;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** An experiment made ready to play, which may take long: make it off the JavaFX thread. */
public record PreparedRun(Experiment experiment, Simulation simulation, Moment first) {
  public static PreparedRun of(Experiment experiment) {
    Simulation simulation = new Simulation(experiment.scenario());
    return new PreparedRun(experiment, simulation, simulation.moment());
  }

  /** The first stage of the network's layout. */
  public Layout firstLayout() {
    List<Layout> stages = new ArrayList<>();
    Layouts.improve(
        experiment.scenario().network(),
        stage -> {
          stages.add(stage);
          Thread.currentThread().interrupt();
        });
    if (stages.isEmpty()) {
      throw new CancellationException();
    }
    Thread.interrupted();
    return stages.get(0);
  }
}
