package hubbub.experiment.curve;

import hubbub.dynamics.Parameter;
import hubbub.experiment.ensemble.Ensemble;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Measures resonance curves, and remembers the last few. A key always gives the same curve. */
public final class Curves {
  private static final List<Double> NOISES =
      List.of(0.0, 0.03, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0, 40.0, 100.0);

  /** At each q. The first half start at random and the others in step. */
  private static final int RUNS = 4;

  private static final int BATCHES = 4;
  // Lengths are in the ensemble's blocks, and efforts in its guess at the seconds of one core.
  private static final int SETTLING = 12;
  private static final int SHORTEST = 32;
  private static final int LONGEST = 56;
  private static final int BETWEEN_REPORTS = 4;
  private static final double USUAL_EFFORT = 3;
  private static final double MOST_EFFORT = 60;

  /** Runs whose means lie further apart than this have found different states. */
  private static final double WIDEST_SCATTER = 0.3;

  private static final int REMEMBERED = 48;
  private static final Deque<Curve> FINISHED = new ArrayDeque<>();

  private Curves() {}

  /** Waits for it, on all cores. */
  public static Curve finished(CurveKey key) {
    return measure(key, Ensemble.cores(), rough -> {});
  }

  /** Reports ever sharper curves, and returns the finished one. An interrupt cancels it. */
  public static Curve measure(CurveKey key, int threads, Consumer<Curve> rough) {
    Optional<Curve> known = remembered(key);
    if (known.isPresent()) {
      return known.get();
    }
    Curve curve = afresh(key, threads, rough);
    if (!curve.isTooLarge()) {
      remember(curve);
    }
    return curve;
  }

  static Curve afresh(CurveKey key, int threads, Consumer<Curve> rough) {
    List<Ensemble.Run> runs = new ArrayList<>();
    for (double q : NOISES) {
      for (int run = 0; run < RUNS; run++) {
        runs.add(new Ensemble.Run(key.parameters().with(Parameter.Q, q), run >= RUNS / 2));
      }
    }
    double effort = Ensemble.BLOCK * Ensemble.cost(key.scenario(), runs);
    if (effort * SHORTEST > MOST_EFFORT) {
      return new Curve(key, List.of(), 0, 0);
    }
    int length = (int) Math.max(SHORTEST, Math.min(LONGEST, USUAL_EFFORT / effort));
    Ensemble ensemble = new Ensemble(key.scenario(), 0, runs, length);
    while (true) {
      ensemble.advanceTo(Math.min(length, ensemble.blocks() + BETWEEN_REPORTS), threads);
      Curve curve =
          new Curve(
              key,
              IntStream.range(0, NOISES.size()).mapToObj(index -> point(ensemble, index)).toList(),
              ensemble.blocks() * Ensemble.BLOCK,
              length * Ensemble.BLOCK);
      if (curve.isFinished()) {
        return curve;
      }
      rough.accept(curve);
    }
  }

  private static Curve.Point point(Ensemble ensemble, int index) {
    int from = Math.min(SETTLING, ensemble.blocks() / 2);
    int first = index * RUNS;
    Ensemble.Mean all = ensemble.pooled(first, RUNS, from, BATCHES);
    Ensemble.Mean random = ensemble.pooled(first, RUNS / 2, from, BATCHES);
    Ensemble.Mean inStep = ensemble.pooled(first + RUNS / 2, RUNS / 2, from, BATCHES);
    DoubleSummaryStatistics runs =
        IntStream.range(first, first + RUNS)
            .mapToDouble(run -> ensemble.mean(run, from, ensemble.blocks()))
            .summaryStatistics();
    boolean apart =
        runs.getMax() - runs.getMin() > WIDEST_SCATTER
            || Math.abs(inStep.value() - random.value())
                > Math.max(Curve.DISTINCT, 4 * Math.hypot(inStep.error(), random.error()));
    return apart && ensemble.blocks() * Ensemble.BLOCK >= Curve.RELIABLE_TIME
        ? new Curve.Point(
            NOISES.get(index), random.value(), random.error(), runs.getMin(), runs.getMax())
        : new Curve.Point(NOISES.get(index), all.value(), all.error(), all.value(), all.value());
  }

  // The caller's key replaces the equal one, so that comparing them later is quick.
  private static synchronized Optional<Curve> remembered(CurveKey key) {
    return FINISHED.stream()
        .filter(curve -> curve.key().equals(key))
        .findFirst()
        .map(curve -> new Curve(key, curve.points(), curve.time(), curve.length()));
  }

  private static synchronized void remember(Curve curve) {
    FINISHED.addFirst(curve);
    if (FINISHED.size() > REMEMBERED) {
      FINISHED.removeLast();
    }
  }
}
