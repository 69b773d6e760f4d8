package hubbub.experiment.sweep;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Scenario;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Small sweeps for tests. */
public final class Sweeps {
  public static final Duration PATIENCE = Duration.ofMinutes(2);

  private Sweeps() {}

  /** One influencer with so many followers. */
  public static Scenario star(int followers) {
    Graph.Builder links = new Graph.Builder();
    IntStream.rangeClosed(1, followers).forEach(follower -> links.link(0, follower, 1));
    List<String> names = IntStream.rangeClosed(0, followers).mapToObj(node -> "n" + node).toList();
    return Scenario.of("Star", new Network(links.build(names, false), List.of(0), Weighting.PAPER));
  }

  /** A line, a loop and a map, each of several rounds a point. */
  public static List<Sweep> ofEachKind() {
    Axis noise = new Axis(Parameter.Q, 0.3, 3, 3);
    Axis coupling = new Axis(Parameter.LAMBDA, 0.5, 1.5, 2);
    return List.of(
            new SweepPath.Line(noise),
            new SweepPath.Loop(coupling),
            new SweepPath.Grid(noise, coupling))
        .stream()
        .map(course -> new Sweep(star(12), course, 30.1, 130))
        .toList();
  }

  public static SweepResult run(Sweep sweep) {
    return finish(SweepResult.empty(sweep), Sweeper.Order.IN_TURN, 2);
  }

  public static SweepResult finish(SweepResult earlier, Sweeper.Order order, int threads) {
    try (Sweeper sweeper = Sweeper.start(earlier, order, threads)) {
      if (!sweeper.awaitEnd(PATIENCE)) {
        throw new AssertionError("The sweep did not end");
      }
      return sweeper.result();
    }
  }

  /** The sweep as an interruption would leave it, with so many points finished. */
  public static SweepResult interrupted(Sweep sweep, int finished) {
    PointScheduler scheduler = new PointScheduler(SweepResult.empty(sweep), 1);
    while (scheduler.result().finished().size() < finished) {
      step(scheduler);
    }
    step(scheduler);
    return scheduler.result();
  }

  static int step(PointScheduler scheduler) {
    PointRun run = scheduler.take();
    scheduler.giveBack(run, run.advance(() -> false).orElseThrow());
    return run.point;
  }
}
