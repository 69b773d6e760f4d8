package hubbub.dynamics;

import hubbub.experiment.Preset;
import hubbub.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** R as measured by a separate solver in C: Heun's scheme with one small step for all nodes. */
public record Reference(
    String name, Parameters parameters, double duration, double mean, double error, double spread) {
  private static final double MARGIN = 0.01;

  /** The paper's set-ups. */
  public static List<Reference> paper() {
    return read("mean-order.csv");
  }

  /**
   * The far ends of the sliders, and unusual networks. Any spread has the frequencies of seed 1.
   */
  public static List<Reference> extremes() {
    return read("extremes.csv");
  }

  private static List<Reference> read(String file) {
    return Runs.table(file).stream().map(Reference::of).toList();
  }

  private static Reference of(String[] cells) {
    double[] x = Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
    Parameters parameters = new Parameters(x[2], x[1], x[0], x[3], x[4], x[5], Map.of());
    return new Reference(cells[0], parameters, x[6], x[8], x[9], x[10]);
  }

  public Network network() {
    return switch (name) {
      case "two" -> Preset.TWO_INFLUENCERS.network();
      case "three" -> Preset.THREE_INFLUENCERS.network();
      case "celegans" -> Preset.C_ELEGANS.network();
      case "blogs" -> Preset.POLITICAL_BLOGS.network();
      case "small" -> SampleNetworks.small();
      case "lattice" -> SampleNetworks.lattice();
      case "weighted" -> SampleNetworks.weighted();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The fast scheme's result, with seed 1, beside this reference. */
  public Comparison compare(double measuredFor) {
    Model model = Models.start(network(), parameters, Solver.STANDARD, 1, Start.RANDOM);
    Runs.Order order = Runs.measure(model, measuredFor);
    // The reference gives no error for its spread, so it is taken to scale with its duration.
    double spreadError = order.spreadError() * Math.sqrt(1 + measuredFor / duration);
    return new Comparison(this, order, order.allowance(error, MARGIN), 3 * spreadError + MARGIN);
  }

  public record Comparison(
      Reference reference, Runs.Order order, double meanAllowance, double spreadAllowance) {
    public boolean agrees() {
      return Math.abs(order.mean() - reference.mean) <= meanAllowance
          && Math.abs(order.spread() - reference.spread) <= spreadAllowance;
    }
  }
}
