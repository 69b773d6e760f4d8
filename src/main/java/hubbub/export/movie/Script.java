package hubbub.export.movie;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.sweep.SolverUpgrade;
import java.util.ArrayList;
import java.util.List;

/**
 * A scenario's timed changes, with their times in seconds of the movie.
 *
 * @param base the start, the view with its speed, and those changes that no cue can express
 * @param seconds the movie's length
 */
public record Script(Experiment base, List<Cue> cues, double seconds) {
  /** Dragging a slider makes more changes than anyone could edit; they then stay in the base. */
  private static final int MOST_CUES = 100;

  public Script {
    cues = List.copyOf(cues);
  }

  public enum Action {
    SET,
    GLIDE,
    /** Changes the caption alone; an empty one clears it. */
    CAPTION
  }

  /**
   * One row of a script.
   *
   * @param over the seconds that a glide takes
   * @param caption beside a change of parameter, an empty one leaves the caption as it is
   */
  public record Cue(
      double at, Action action, Parameter parameter, double value, double over, String caption) {
    public static Cue set(double at, Parameter parameter, double value, String caption) {
      return new Cue(at, Action.SET, parameter, value, 0, caption);
    }

    public static Cue glide(
        double at, Parameter parameter, double value, double over, String caption) {
      return new Cue(at, Action.GLIDE, parameter, value, over, caption);
    }

    public static Cue caption(double at, String caption) {
      return new Cue(at, Action.CAPTION, Parameter.Q, Parameter.Q.standard(), 0, caption);
    }
  }

  /** The script of an experiment. One with no set length gets the given number of seconds. */
  public static Script of(Experiment experiment, double usualSeconds) {
    double speed = MovieOptions.speedOf(experiment.view());
    List<Cue> cues = new ArrayList<>();
    List<Change.Timed> others = new ArrayList<>();
    boolean few = experiment.scenario().changes().size() <= MOST_CUES;
    for (Change.Timed timed : experiment.scenario().changes()) {
      double at = Ticks.time(timed.tick()) / speed;
      if (timed.change() instanceof Change.SetParameter set && few) {
        cues.add(Cue.set(at, set.parameter(), set.value(), ""));
      } else if (timed.change() instanceof Change.Ramp ramp) {
        double over = Ticks.time(ramp.ticks()) / speed;
        cues.add(Cue.glide(at, ramp.parameter(), ramp.value(), over, ""));
      } else if (timed.change() instanceof Change.Caption caption) {
        addCaption(cues, at, caption.text());
      } else {
        others.add(timed);
      }
    }
    Experiment base =
        new Experiment(
            SolverUpgrade.ifSame(experiment.scenario()).withChanges(others),
            experiment.view().withSpeed(speed),
            0,
            List.of());
    long length = experiment.length();
    return new Script(base, cues, length > 0 ? Ticks.time(length) / speed : usualSeconds);
  }

  private static void addCaption(List<Cue> cues, double at, String text) {
    if (!cues.isEmpty() && !text.isEmpty()) {
      Cue last = cues.get(cues.size() - 1);
      if (last.at() == at && last.action() != Action.CAPTION && last.caption().isEmpty()) {
        cues.set(
            cues.size() - 1,
            new Cue(at, last.action(), last.parameter(), last.value(), last.over(), text));
        return;
      }
    }
    cues.add(Cue.caption(at, text));
  }

  /** What is played, saved or rendered. */
  public Experiment experiment() {
    List<Change.Timed> changes = new ArrayList<>(base.scenario().changes());
    for (Cue cue : cues) {
      long tick = ticks(cue.at());
      if (cue.action() == Action.SET) {
        changes.add(new Change.Timed(tick, new Change.SetParameter(cue.parameter(), cue.value())));
      } else if (cue.action() == Action.GLIDE) {
        Change ramp = new Change.Ramp(cue.parameter(), cue.value(), ticks(cue.over()));
        changes.add(new Change.Timed(tick, ramp));
      }
      if (cue.action() == Action.CAPTION || !cue.caption().isEmpty()) {
        changes.add(new Change.Timed(tick, new Change.Caption(cue.caption())));
      }
    }
    return new Experiment(
        base.scenario().withChanges(changes), base.view(), ticks(seconds), List.of());
  }

  private long ticks(double movieSeconds) {
    return Ticks.of(movieSeconds * MovieOptions.speedOf(base.view()));
  }
}
