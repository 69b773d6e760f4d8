package hubbub.export.movie;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.export.movie.Script.Cue;
import hubbub.text.Texts;
import java.util.List;

/** Scripts to start from. The folder {@code examples} holds the same as scenario files. */
public enum ExampleScript {
  NOISE_RESONANCE,
  TWO_INFLUENCERS;

  private static final double SECONDS = 20;
  private static final double SPEED = 50;
  private static final double GLIDE = 0.6;

  // Further apart than the paper's 0.1, 1 and 10, so that little order is left on either side.
  private static final double WEAK = 0.03;
  private static final double OPTIMAL = 1.5;
  private static final double STRONG = 40;

  public String title() {
    return Texts.get("export.example." + Texts.id(this));
  }

  public Script script() {
    return switch (this) {
      case NOISE_RESONANCE -> riseAndFall(Preset.THREE_INFLUENCERS, View.Style.PHASES);
      case TWO_INFLUENCERS -> riseAndFall(Preset.TWO_INFLUENCERS, View.Style.FLASHES);
    };
  }

  private String words(String part) {
    return Texts.get("export.example." + Texts.id(this) + "." + part);
  }

  // R(t) spans the whole movie, so that the last frame shows the whole run. Colours turn with
  // the mean phase, so that a network in step holds one colour instead of flickering through
  // all.
  private Script riseAndFall(Preset preset, View.Style style) {
    Scenario start = preset.scenario();
    View view =
        View.STANDARD.with(style).withSpeed(SPEED).withTimeSpan(SPEED * SECONDS).withTurning(true);
    return new Script(
        new Experiment(start.with(start.parameters().with(Parameter.Q, WEAK)), view, 0, List.of()),
        List.of(
            Cue.caption(0, words("weak")),
            Cue.glide(4, Parameter.Q, OPTIMAL, GLIDE, words("optimal")),
            Cue.glide(13, Parameter.Q, STRONG, GLIDE, words("strong"))),
        SECONDS);
  }
}
