package hubbub.ui;

import hubbub.experiment.Experiment;
import hubbub.experiment.Moment;
import hubbub.experiment.Simulation;

/** An experiment made ready to play, which may take long: make it off the JavaFX thread. */
record Opening(Experiment experiment, Simulation simulation, Moment first) {
  static Opening of(Experiment experiment) {
    Simulation simulation = new Simulation(experiment.scenario());
    return new Opening(experiment, simulation, simulation.moment());
  }
}
