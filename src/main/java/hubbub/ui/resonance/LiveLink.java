package hubbub.ui.resonance;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Start;
import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.Measurement;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepResult;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;

/** Carries settings between the live run and sweeps. */
final class LiveLink {
  private LiveLink() {}

  /** A fresh run with the settings now in force. */
  static Scenario scenario(Session session) {
    return session.moment().afresh().with(session.parameters());
  }

  /** Whether the live run has this sweep's network, and the values that it holds fixed. */
  static boolean matches(Session session, Sweep sweep) {
    return sweep.scenario().network().equals(session.moment().network())
        && sweep.course().at(0, session.parameters()).equals(sweep.parameters(0));
  }

  /** Plays a point in the live view: by moving the sliders where that is enough, else afresh. */
  static void watch(Shell shell, SweepResult result, int point) {
    Session session = shell.session();
    Sweep sweep = result.sweep();
    Parameters wanted = sweep.parameters(point);
    Scenario scenario = sweep.scenario().with(wanted);
    Measurement measured = result.points().get(point);
    if (sweep.course() instanceof SweepPath.Loop && measured != null) {
      // Where two states are stable, the start decides which of them is seen.
      session.load(scenario.with(measured.mean() > 0.5 ? Start.SYNCHRONIZED : Start.RANDOM));
    } else if (scenario.network().equals(session.moment().network())
        && scenario.solver().equals(session.moment().solver())
        && scenario.start().equals(Start.RANDOM)
        && wanted.own().equals(session.parameters().own())) {
      for (Parameter parameter : Parameter.values()) {
        if (wanted.get(parameter) != session.parameters().get(parameter)) {
          session.set(parameter, wanted.get(parameter));
        }
      }
    } else {
      session.load(scenario);
    }
    play(shell);
  }

  static void play(Shell shell) {
    shell.tabProperty().set(Tab.LIVE);
    shell.session().playingProperty().set(true);
  }
}
