package hubbub.dynamics;

import hubbub.dynamics.fast.FastModel;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.NodeDraws;
import hubbub.dynamics.state.NodeRoles;
import hubbub.experiment.BatchMeans;
import hubbub.network.Network;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** What the tests and checks of the solver share. */
public final class Runs {
  private static final int SAMPLE_TICKS = 10;

  private Runs() {}

  /** The mean and standard deviation of R, each with its standard error. */
  public record Order(double mean, double meanError, double spread, double spreadError) {
    /** Three combined standard errors of the two means, plus a margin. */
    public double allowance(double otherError, double margin) {
      return 3 * Math.hypot(meanError, otherError) + margin;
    }
  }

  /** Drops a transient of 500 time units, then measures. */
  public static Order measure(Model model, double duration) {
    model.advance(Ticks.of(500));
    double[] orders = new double[(int) (Ticks.of(duration) / SAMPLE_TICKS)];
    for (int sample = 0; sample < orders.length; sample++) {
      model.advance(SAMPLE_TICKS);
      orders[sample] = model.meanField().abs();
    }
    BatchMeans.Estimate order = estimate(orders);
    BatchMeans.Estimate variance =
        estimate(Arrays.stream(orders).map(r -> Math.pow(r - order.mean(), 2)).toArray());
    double spread = order.standardDeviation();
    return new Order(
        order.mean(), order.standardError(), spread, variance.standardError() / (2 * spread));
  }

  private static BatchMeans.Estimate estimate(double[] values) {
    BatchMeans means = new BatchMeans(values.length);
    Arrays.stream(values).forEach(means::add);
    return means.estimate();
  }

  /** The fast scheme from the given phases, with all its steps divided. */
  public static Model refined(
      Network network, Parameters parameters, long seed, double[] phases, int refinement) {
    return new FastModel(
        new ModelSetUp(
            network, NodeRoles.of(network), parameters, new NodeDraws(seed), 0, n -> phases[n]),
        refinement);
  }

  public static double[] phases(Model model) {
    Phasors nodes = model.snapshot().nodes();
    double[] phases = new double[nodes.size()];
    Arrays.setAll(phases, nodes::phase);
    return phases;
  }

  /** The cells of a table of expected values, without its header. */
  public static List<String[]> table(String name) {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(Runs.class.getResourceAsStream(name)),
                StandardCharsets.UTF_8))) {
      return reader.lines().skip(1).map(line -> line.split(",")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
