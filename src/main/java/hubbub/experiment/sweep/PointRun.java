package hubbub.experiment.sweep;

import hubbub.dynamics.Model;
import hubbub.dynamics.Models;
import hubbub.dynamics.Phasors;
import hubbub.dynamics.Ticks;
import hubbub.experiment.History;
import hubbub.experiment.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One point, advanced in rounds by one thread at a time. It follows the trajectory that a {@code
 * Simulation} would, without the history and checkpoints that hundreds of points could not afford.
 */
final class PointRun {
  private static final long ROUND = Ticks.of(100);

  final int point;
  private final Sweep sweep;
  private final List<Float> carried;
  private final OrderStatistics statistics;
  private @Nullable Model model;
  private long tick;

  /** With no phases carried, it begins at the scenario's start. */
  PointRun(Sweep sweep, int point, List<Float> carried) {
    this.sweep = sweep;
    this.point = point;
    this.carried = carried;
    statistics = new OrderStatistics(sweep.samples());
  }

  long tick() {
    return tick;
  }

  /** Goes one round further, and gives the best estimate so far unless it was stopped. */
  Optional<Measurement> advance(BooleanSupplier stopped) {
    if (model == null) {
      model = begin();
    }
    long settled = Ticks.of(sweep.settling());
    boolean measuring = tick >= settled;
    long end = Math.min(tick + ROUND, measuring ? sweep.ticks() : settled);
    // Until the transient is over, the mean of its latest round is the provisional result.
    OrderStatistics filling = measuring ? statistics : new OrderStatistics(ROUND);
    while (tick < end) {
      if (stopped.getAsBoolean()) {
        return Optional.empty();
      }
      long step = Math.min(History.TICKS_PER_SAMPLE, end - tick);
      model.advance(step);
      tick += step;
      filling.add(Math.min(1, model.meanField().abs()));
    }
    return Optional.of(filling.measurement(measuring, tick == sweep.ticks()));
  }

  /**
   * The phases that a loop passes to its next point. They are the same whether or not the sweep was
   * interrupted, so resuming changes nothing.
   */
  List<Float> phases() {
    Phasors nodes = Objects.requireNonNull(model).snapshot().nodes();
    return IntStream.range(0, nodes.size()).mapToObj(node -> (float) nodes.phase(node)).toList();
  }

  private Model begin() {
    Scenario base = sweep.scenario();
    if (carried.isEmpty()) {
      return Models.start(
          base.network(), sweep.parameters(point), base.solver(), base.seed(), base.start());
    }
    double[] phases = carried.stream().mapToDouble(Float::doubleValue).toArray();
    return Models.resume(
        base.network(), sweep.parameters(point), base.solver(), base.seed(), point, phases);
  }
}
