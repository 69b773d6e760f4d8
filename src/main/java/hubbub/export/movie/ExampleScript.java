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

  public String title() {
    return Texts.get("export.example." + Texts.id(this));
  }

  public Script script() {
    return switch (this) {
      case NOISE_RESONANCE -> {
        Scenario worm = Preset.C_ELEGANS.scenario();
        yield script(
            worm.with(worm.parameters().with(Parameter.Q, 0.1)),
            80,
            Cue.caption(0, words("weak")),
            Cue.glide(5, Parameter.Q, 1, 1, words("optimal")),
            Cue.glide(13, Parameter.Q, 10, 1, words("strong")));
      }
      case TWO_INFLUENCERS ->
          script(
              Preset.TWO_INFLUENCERS.scenario(),
              View.STANDARD.speed(),
              Cue.caption(0, words("start")),
              Cue.caption(4, words("middle")),
              Cue.caption(11, words("end")));
    };
  }

  private String words(String part) {
    return Texts.get("export.example." + Texts.id(this) + "." + part);
  }

  // R(t) spans the whole movie, so that the last frame shows the whole run. Colours turn with
  // the mean phase, so that a network in step holds one colour instead of flickering through
  // all.
  private static Script script(Scenario start, double speed, Cue... cues) {
    View view = View.STANDARD.withSpeed(speed).withTimeSpan(speed * SECONDS).withTurning(true);
    return new Script(new Experiment(start, view, 0, List.of()), List.of(cues), SECONDS);
  }
}
