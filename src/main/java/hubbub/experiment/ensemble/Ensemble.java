package hubbub.experiment.ensemble;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.lanes.LaneModel;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.NodeDraws;
import hubbub.dynamics.state.NodeRoles;
import hubbub.experiment.Scenario;
import hubbub.network.Network;
import hubbub.threads.Threads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs of one network that differ in their influencers' values, their start and their noise. They
 * advance in blocks, and each keeps its mean R over every block. The results depend on the seed and
 * the list of runs, never on the processor or the number of threads.
 */
public final class Ensemble {
  /** In time units. */
  public static final int BLOCK = 25;

  private static final int MOST_LANES = 32;

  /** Large networks get fewer lanes, which bounds the memory. */
  private static final int MOST_NODES_IN_LANES = 200_000;

  private final Scenario base;
  private final long stream;
  private final List<Run> runs;
  private final List<Batch> batches = new ArrayList<>();
  private final double[][] means;
  private volatile boolean stopped;
  private int blocks;

  /** Of the parameters, only q, Λ, the gap and own values may differ from the base's. */
  public record Run(Parameters parameters, boolean startsInStep) {}

  /** A mean of R, with its standard error. */
  public record Mean(double value, double error) {}

  private static final class Batch {
    final List<Integer> runs;
    @Nullable LaneModel model;
    int blocks;
    boolean busy;

    Batch(List<Integer> runs) {
      this.runs = runs;
    }
  }

  /**
   * Of the base it takes the network, the model level and the seed.
   *
   * @param stream ensembles of different streams are independent
   * @param length in blocks
   */
  public Ensemble(Scenario base, long stream, List<Run> runs, int length) {
    this.base = base;
    this.stream = stream;
    this.runs = List.copyOf(runs);
    means = new double[runs.size()][length];
    int[] nodes = influencers(base);
    int[] steps =
        runs.stream()
            .mapToInt(run -> LaneModel.smallSteps(run.parameters(), nodes, base.solver().level()))
            .toArray();
    int most = Math.max(1, Math.min(MOST_LANES, MOST_NODES_IN_LANES / base.network().nodeCount()));
    // Lanes share their influencers' step, so runs that need like steps go together.
    for (boolean stepped : new boolean[] {true, false}) {
      List<Integer> alike =
          IntStream.range(0, runs.size())
              .filter(run -> steps[run] > 0 == stepped)
              .boxed()
              .sorted(Comparator.comparingInt(run -> -steps[run]))
              .toList();
      int count = (alike.size() + most - 1) / most;
      for (int batch = 0; batch < count; batch++) {
        batches.add(
            new Batch(
                alike.subList(batch * alike.size() / count, (batch + 1) * alike.size() / count)));
      }
    }
  }

  private static int[] influencers(Scenario base) {
    return base.network().influencers().stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * A guess at the seconds that one core needs for a time unit of all these runs. It is the same on
   * every machine.
   */
  public static double cost(Scenario base, List<Run> runs) {
    Network network = base.network();
    Level level = base.solver().level();
    int[] nodes = influencers(base);
    double links = network.inputs().count();
    double followers =
        switch (level) {
          case NETWORK -> 60 * network.nodeCount() + 5 * links;
          case MEAN_FIELD -> 300 * network.partitions().count();
          case AVERAGED -> 60 * network.partitions().count() + 1500 * nodes.length;
        };
    return 1e-9
        * runs.stream()
            .mapToDouble(
                run ->
                    followers
                        + (10 + 5.0 * nodes.length)
                            * LaneModel.smallSteps(run.parameters(), nodes, level))
            .sum();
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** How many blocks every run has finished. */
  public int blocks() {
    return blocks;
  }

  /** The mean of R in one run, from one block up to another. */
  public double mean(int run, int from, int to) {
    return Arrays.stream(means[run], from, to).sum() / (to - from);
  }

  /**
   * The mean over consecutive runs, from one block on. Its error comes from the scatter of so many
   * stretches of each run.
   */
  public Mean pooled(int firstRun, int count, int from, int stretches) {
    int span = blocks - from;
    int parts = Math.min(stretches, span);
    double mean = 0;
    for (int run = firstRun; run < firstRun + count; run++) {
      mean += mean(run, from, blocks) / count;
    }
    double squares = 0;
    for (int run = firstRun; run < firstRun + count; run++) {
      for (int part = 0; part < parts; part++) {
        double off = mean(run, from + span * part / parts, from + span * (part + 1) / parts) - mean;
        squares += off * off;
      }
    }
    int samples = count * parts;
    return new Mean(mean, Math.sqrt(squares / samples / Math.max(1, samples - 1)));
  }

  /** Works on the caller's thread and on others. An interrupt cancels it for good. */
  public void advanceTo(int block, int threads) {
    List<CompletableFuture<Void>> others =
        IntStream.range(1, Math.min(threads, batches.size()))
            .mapToObj(
                index ->
                    CompletableFuture.runAsync(
                        () -> work(block), work -> Threads.start("ensemble", work)))
            .toList();
    try {
      work(block);
      for (CompletableFuture<Void> other : others) {
        other.get();
      }
    } catch (InterruptedException e) {
      stopped = true;
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
    if (stopped) {
      throw new CancellationException();
    }
    blocks = block;
  }

  private void work(int goal) {
    for (Batch batch = next(null, goal); batch != null; batch = next(batch, goal)) {
      if (batch.model == null) {
        batch.model = new LaneModel(setUps(batch), base.solver().level());
      }
      double[] sums = new double[batch.runs.size()];
      for (int time = 0; time < BLOCK && !stopped; time++) {
        batch.model.advance(sums);
        if (Thread.currentThread().isInterrupted()) {
          stopped = true;
        }
      }
      for (int lane = 0; lane < sums.length; lane++) {
        means[batch.runs.get(lane)][batch.blocks] = sums[lane] / BLOCK;
      }
    }
  }

  // Of the first few unfinished batches, the one that lags most: so the threads end together, and
  // few batches are in memory at once.
  private synchronized @Nullable Batch next(@Nullable Batch done, int goal) {
    if (done != null) {
      done.busy = false;
      if (++done.blocks == means[0].length) {
        done.model = null;
      }
    }
    Optional<Batch> next =
        batches.stream()
            .filter(batch -> !stopped && !batch.busy && batch.blocks < goal)
            .limit(3)
            .min(Comparator.comparingInt(batch -> batch.blocks));
    next.ifPresent(batch -> batch.busy = true);
    return next.orElse(null);
  }

  private List<ModelSetUp> setUps(Batch batch) {
    NodeRoles roles = NodeRoles.of(base.network());
    List<ModelSetUp> lanes = new ArrayList<>();
    for (int index : batch.runs) {
      Run run = runs.get(index);
      long own = Noise.at(Noise.at(base.seed(), stream), index);
      NodeDraws start = new NodeDraws(own);
      lanes.add(
          new ModelSetUp(
              base.network(),
              roles,
              run.parameters(),
              new NodeDraws(base.seed()),
              own,
              node -> run.startsInStep() ? 0 : start.phase(node)));
    }
    return lanes;
  }
}
