package hubbub.picture.hypergraph;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Phasors;
import hubbub.experiment.Moment;
import hubbub.network.Inputs;
import hubbub.network.Network;
import hubbub.theory.Coupling;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.complex.Complex;

/**
 * One influencer's G, from the mean-fields that it receives. Its own recent average would not do:
 * that scatters by about as much as G is long.
 */
public final class HyperedgeStrength {
  private final int node;
  private final Map<Integer, Double> weights = new TreeMap<>();
  private final double total;

  public HyperedgeStrength(Network network, int rank) {
    node = network.influencers().get(rank);
    Inputs inputs = network.inputs();
    for (int entry = inputs.start(node); entry < inputs.start(node + 1); entry++) {
      int partition = network.partitions().of(inputs.source(entry));
      if (partition >= 0) {
        weights.merge(partition, inputs.weight(entry), Double::sum);
      }
    }
    total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  public Complex at(Moment moment) {
    Phasors fields = moment.snapshot().meanFields();
    Complex sum = Complex.ZERO;
    for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
      sum = sum.add(fields.get(weight.getKey()).multiply(weight.getValue()));
    }
    Parameters at = moment.parameters();
    return Coupling.of(
        total > 0 ? sum.divide(total) : sum,
        at.get(Parameter.LAMBDA, node),
        at.get(Parameter.Q, node),
        at.alpha());
  }
}
