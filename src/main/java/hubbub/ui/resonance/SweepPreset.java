package hubbub.ui.resonance;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Start;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.text.Texts;
import java.util.List;

/** The ready-made sweeps. */
enum SweepPreset {
  THIS_NETWORK,
  FIGURE_1C,
  FIGURE_1D,
  NOISE_OR_SPREAD,
  HYSTERESIS,
  LOCKING,
  MAP;

  String title() {
    return Texts.get("resonance.recipe." + Texts.id(this));
  }

  String explanation() {
    return Texts.get("resonance.recipe." + Texts.id(this) + ".about");
  }

  /** Whether it sweeps whatever the live view is running. */
  boolean isLive() {
    return this == THIS_NETWORK || this == MAP;
  }

  /** The first is drawn in front. They differ only in their scenarios. */
  List<Sweep> sweeps(Scenario live) {
    SweepPath noise = new SweepPath.Line(Axis.standard(Parameter.Q, 21));
    return switch (this) {
      case THIS_NETWORK -> List.of(new Sweep(live, noise, 500, 2000));
      case FIGURE_1C -> List.of(new Sweep(Preset.TWO_INFLUENCERS.scenario(), noise, 500, 10_000));
      case FIGURE_1D ->
          List.of(new Sweep(Preset.TWO_INFLUENCERS_WIDE_GAP.scenario(), noise, 500, 10_000));
      case NOISE_OR_SPREAD -> {
        Parameters spread =
            Parameters.STANDARD.with(Parameter.FOLLOWER_NOISE, 0).with(Parameter.SPREAD, 0.02);
        Scenario noisy = Preset.TWO_INFLUENCERS.scenario();
        yield List.of(
            new Sweep(noisy, noise, 500, 4000), new Sweep(noisy.with(spread), noise, 500, 4000));
      }
      // With less noise the way up seldom leaves R ≈ 0; with more, the two jumps draw together.
      case HYSTERESIS -> List.of(couplingLoop(0.125, Start.RANDOM, 1, 2));
      case LOCKING -> List.of(couplingLoop(0, Start.SYNCHRONIZED, 2, 1));
      case MAP -> {
        SweepPath map =
            new SweepPath.Grid(Axis.standard(Parameter.Q, 13), Axis.standard(Parameter.LAMBDA, 11));
        yield List.of(new Sweep(live, map, 300, 700));
      }
    };
  }

  private static Sweep couplingLoop(double q, Start start, double from, double to) {
    Scenario scenario =
        Preset.TWO_INFLUENCERS.scenario().with(Parameters.STANDARD.with(Parameter.Q, q));
    SweepPath loop = new SweepPath.Loop(new Axis(Parameter.LAMBDA, from, to, 11));
    return new Sweep(scenario.with(start), loop, 200, 400);
  }
}
