package hubbub.dynamics;

import hubbub.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Values for all six parameters, within their ranges.
 *
 * @param own by node, the values of q, Λ and the gap in which an influencer departs from the rest
 */
public record Parameters(
    double q,
    double lambda,
    double gap,
    double followerNoise,
    double spread,
    double alpha,
    Map<Integer, Map<Parameter, Double>> own) {

  public static final Parameters STANDARD =
      new Parameters(
          Parameter.Q.standard(),
          Parameter.LAMBDA.standard(),
          Parameter.GAP.standard(),
          Parameter.FOLLOWER_NOISE.standard(),
          Parameter.SPREAD.standard(),
          Parameter.ALPHA.standard(),
          Map.of());

  public Parameters {
    q = Parameter.Q.checked(q);
    lambda = Parameter.LAMBDA.checked(lambda);
    gap = Parameter.GAP.checked(gap);
    followerNoise = Parameter.FOLLOWER_NOISE.checked(followerNoise);
    spread = Parameter.SPREAD.checked(spread);
    alpha = Parameter.ALPHA.checked(alpha);
    Map<Integer, Map<Parameter, Double>> differing = new HashMap<>();
    own.forEach(
        (node, values) -> {
          if (!values.isEmpty()) {
            differing.put(node, checkedOwn(values));
          }
        });
    own = Map.copyOf(differing);
  }

  /** An immutable copy of one influencer's own values, refused if any is out of range. */
  public static Map<Parameter, Double> checkedOwn(Map<Parameter, Double> values) {
    values.forEach(
        (parameter, value) -> {
          if (!parameter.isPerInfluencer()) {
            throw Texts.refusal("core.not-per-influencer", parameter.label());
          }
          parameter.checked(value);
        });
    return Map.copyOf(values);
  }

  /** The common value. */
  public double get(Parameter parameter) {
    return switch (parameter) {
      case Q -> q;
      case LAMBDA -> lambda;
      case GAP -> gap;
      case FOLLOWER_NOISE -> followerNoise;
      case SPREAD -> spread;
      case ALPHA -> alpha;
    };
  }

  /** The value for the influencer at this node: its own, or else the common one. */
  public double get(Parameter parameter, int node) {
    return own.getOrDefault(node, Map.of()).getOrDefault(parameter, get(parameter));
  }

  /** γ + D0, which stands for γ in the theory and the reduced models. */
  public double totalSpread() {
    return spread + followerNoise;
  }

  public Parameters with(Parameter parameter, double value) {
    return new Parameters(
        parameter == Parameter.Q ? value : q,
        parameter == Parameter.LAMBDA ? value : lambda,
        parameter == Parameter.GAP ? value : gap,
        parameter == Parameter.FOLLOWER_NOISE ? value : followerNoise,
        parameter == Parameter.SPREAD ? value : spread,
        parameter == Parameter.ALPHA ? value : alpha,
        own);
  }

  /** Replaces all of one influencer's own values; none makes it like the rest again. */
  public Parameters withOwn(int node, Map<Parameter, Double> values) {
    Map<Integer, Map<Parameter, Double>> changed = new HashMap<>(own);
    changed.put(node, values);
    return new Parameters(q, lambda, gap, followerNoise, spread, alpha, changed);
  }

  /** Forgets the own values of all but these nodes. */
  public Parameters keepingOwn(List<Integer> nodes) {
    Map<Integer, Map<Parameter, Double>> kept = new HashMap<>(own);
    kept.keySet().retainAll(nodes);
    return new Parameters(q, lambda, gap, followerNoise, spread, alpha, kept);
  }
}
