package hubbub.ui.session;

import hubbub.experiment.Experiment;
import hubbub.experiment.Moment;
import hubbub.experiment.Simulation;

/** An experiment made ready to play, which may take long: make it off the JavaFX thread. */
public record PreparedRun(Experiment experiment, Simulation simulation, Moment first) {
  public static PreparedRun of(Experiment experiment) {
    Simulation simulation = new Simulation(experiment.scenario());
    return new PreparedRun(experiment, simulation, simulation.moment());
  }
}
