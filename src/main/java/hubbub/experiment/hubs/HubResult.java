package hubbub.experiment.hubs;

import hubbub.experiment.Scenario;
import hubbub.experiment.ensemble.Ensemble;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Mean R against the number of noisy influencers, as far as the search has come.
 *
 * @param bySize the influencers' nodes, those that send the most links first
 * @param steps by rising count; the search finds the highest first
 */
public record HubResult(Scenario scenario, List<Integer> bySize, List<Step> steps) {
  /** A difference in R below this is of no interest, however sure. */
  private static final double NOTABLE = 0.08;

  private static final double MOST_OF_THE_GAIN = 0.75;

  /** A choice of noisy influencers with its mean R, and the mean R of as many of the largest. */
  public record Step(List<Integer> noisy, Ensemble.Mean chosen, Ensemble.Mean largest) {
    public int count() {
      return noisy.size();
    }

    double advantage() {
      return chosen.value() - largest.value();
    }

    boolean beatsSize() {
      return advantage() > Math.max(NOTABLE, 3.5 * Math.hypot(chosen.error(), largest.error()));
    }
  }

  public HubResult {
    bySize = List.copyOf(bySize);
    steps = List.copyOf(steps);
  }

  HubResult plus(Step step) {
    return new HubResult(scenario, bySize, Stream.concat(Stream.of(step), steps.stream()).toList());
  }

  public boolean isComplete() {
    return steps.size() > bySize.size();
  }

  public List<String> names(List<Integer> nodes) {
    return nodes.stream().map(scenario.network().graph()::name).toList();
  }

  /** By node, for those silenced so far: 1 for the one that stayed noisy longest. */
  public Map<Integer, Integer> ranks() {
    Map<Integer, Integer> ranks = new HashMap<>();
    for (int index = 1; index < steps.size(); index++) {
      Set<Integer> fewer = Set.copyOf(steps.get(index - 1).noisy());
      Step step = steps.get(index);
      step.noisy().stream()
          .filter(node -> !fewer.contains(node))
          .forEach(node -> ranks.put(node, step.count()));
    }
    return ranks;
  }

  /** The name of the hub that is noisy from this count on; empty for 0. */
  public String addedAt(int count) {
    return String.join(
        "",
        names(
            ranks().entrySet().stream()
                .filter(rank -> rank.getValue() == count)
                .map(Map.Entry::getKey)
                .toList()));
  }

  /** What a complete search has found. */
  public String verdict() {
    double none = steps.get(0).chosen().value();
    double gain =
        steps.stream().mapToDouble(step -> step.chosen().value()).max().orElseThrow() - none;
    if (gain < 1.5 * NOTABLE) {
      return Texts.get("hubs.verdict.no-gain", Numbers.brief(scenario.parameters().q()));
    }
    if (bySize.size() == 1) {
      return Texts.get("hubs.verdict.one");
    }
    int enough =
        steps.stream()
            .filter(step -> step.chosen().value() - none >= MOST_OF_THE_GAIN * gain)
            .findFirst()
            .orElseThrow()
            .count();
    String choice =
        steps.stream()
            .filter(Step::beatsSize)
            .max(Comparator.comparingDouble(Step::advantage))
            .map(
                step ->
                    Texts.get(
                        "hubs.verdict.choice",
                        step.count(),
                        step.chosen().value(),
                        step.largest().value()))
            .orElse(Texts.get("hubs.verdict.size"));
    return choice
        + " "
        + Texts.get(
            2 * enough > bySize.size() ? "hubs.verdict.many" : "hubs.verdict.few",
            enough,
            bySize.size());
  }
}
