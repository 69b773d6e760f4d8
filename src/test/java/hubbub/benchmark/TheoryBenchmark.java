package hubbub.benchmark;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Outlook;
import hubbub.experiment.Preset;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.network.Layout;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.hypergraph.HypergraphPainter;
import hubbub.picture.plots.PredictionPainter;
import hubbub.theory.Coupling;
import hubbub.theory.FixedPoints;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/** The CPU time of what the theory computes and draws while a run plays. */
public final class TheoryBenchmark {
  private static final Layout NO_LAYOUT = new Layout(new float[0], new float[0]);

  @SuppressWarnings("unused")
  private static volatile double kept;

  private TheoryBenchmark() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    for (double q : new double[] {1, 0.01, 1e-9}) {
      measure(
          "G at q = " + q + ", ΛR from 0 to 2",
          100_000,
          i -> Coupling.of(Complex.ofCartesian(i % 997 / 997.0, 0), 2, q, -0.1).getReal());
    }
    measure("fixed points", 2000, i -> FixedPoints.largestStable(0.51, 1, 0.02, -0.1));
    Simulation run = settled(Preset.TWO_INFLUENCERS);
    PaintState before = subject(run);
    measure("outlook", 300, i -> Outlook.of(before.moment()).sentence().length());
    run.apply(new Change.SetParameter(Parameter.LAMBDA, 1.5));
    paint("prediction, still", new PredictionPainter(), 330, 200, List.of(before));
    paint("prediction, Λ moving", new PredictionPainter(), 330, 200, List.of(before, subject(run)));
    for (Preset preset :
        List.of(Preset.TWO_INFLUENCERS, Preset.C_ELEGANS, Preset.POLITICAL_BLOGS)) {
      PaintState subject = subject(settled(preset));
      Surface surface = new Surface(660, 420, Theme.LIGHT, false);
      paint("hypergraph of " + preset.id(), new HypergraphPainter(), 660, 420, List.of(subject));
      measure("  pointing at it", 200, i -> HypergraphPainter.partitionAt(subject, surface, i, i));
    }
  }

  private static Simulation settled(Preset preset) {
    Simulation run = new Simulation(preset.scenario().with(Solver.STANDARD.with(Level.AVERAGED)));
    run.goTo(Ticks.of(200));
    return run;
  }

  private static PaintState subject(Simulation run) {
    return new PaintState(run.moment(), View.STANDARD, NO_LAYOUT);
  }

  private static void paint(
      String name, Painter painter, int width, int height, List<PaintState> turns) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    measure(
        name,
        150,
        i -> {
          painter.of(turns.get(i % turns.size())).paint(image, 1, Theme.LIGHT);
          return image.getRGB(0, 0);
        });
  }

  /** The first half of the calls only warms up. */
  private static void measure(String name, int calls, IntToDoubleFunction work) {
    long start = 0;
    for (int i = 0; i < 2 * calls; i++) {
      if (i == calls) {
        start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      }
      kept = work.applyAsDouble(i);
    }
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    System.out.printf(Locale.ROOT, "%-40s %10.2f µs%n", name, nanos / 1e3 / calls);
  }
}
