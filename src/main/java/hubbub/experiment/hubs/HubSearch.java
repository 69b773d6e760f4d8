package hubbub.experiment.hubs;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Scenario;
import hubbub.experiment.ensemble.Ensemble;
import hubbub.text.Texts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;

/**
 * Starts with every influencer noisy, and again and again silences the one that is missed least.
 * Many influencers are silenced in groups of like size. The means that it reports come from other
 * runs than those that made the choice.
 */
public final class HubSearch {
  private static final int MOST_GROUPS = 16;

  /** A round's runs: those that try the candidates, and those that measure each reported choice. */
  private static final int TRIAL_RUNS = 48;

  private static final int REPORT_RUNS = 8;
  // In the ensemble's blocks.
  private static final int LENGTH = 24;
  private static final int TRIAL_SETTLING = 4;
  private static final int REPORT_SETTLING = 10;

  /** How much of a group's score is carried into the next round. It averages out chance. */
  private static final double MEMORY = 0.5;

  private final Scenario base;
  private final List<Integer> bySize;

  /** Takes the scenario's settings at its start. The noisy influencers get its q. */
  public HubSearch(Scenario scenario) {
    base = scenario.withChanges(List.of());
    if (base.network().influencers().isEmpty()) {
      throw Texts.refusal("hubs.no-influencers");
    }
    if (base.parameters().q() == 0) {
      throw Texts.refusal("hubs.no-noise");
    }
    int[] sent = base.network().graph().sentCounts();
    bySize =
        base.network().influencers().stream()
            .sorted(Comparator.comparingInt(node -> -sent[node]))
            .toList();
  }

  public HubResult nothingYet() {
    return new HubResult(base, bySize, List.of());
  }

  int groupCount() {
    return Math.min(MOST_GROUPS, bySize.size());
  }

  /** How long the search will take and, with many influencers, how it copes. */
  public String plan() {
    long seconds = Math.max(1, estimate(Ensemble.cores()).toSeconds());
    String time =
        seconds < 120
            ? Texts.get("hubs.seconds", (seconds + 4) / 5 * 5)
            : Texts.get("hubs.minutes", seconds / 60);
    return Texts.get("hubs.estimate", time)
        + (groupCount() < bySize.size()
            ? " " + Texts.get("hubs.groups", bySize.size(), groupCount())
            : "");
  }

  /** A guess at the whole search's duration on so many threads. */
  public Duration estimate(int threads) {
    double each = Ensemble.cost(base, List.of(new Ensemble.Run(base.parameters(), false)));
    double runs = (groupCount() - 1.0) * TRIAL_RUNS + 2.0 * (bySize.size() + 1) * reportRuns();
    return Duration.ofMillis(
        Math.round(1000 * each * runs * LENGTH * Ensemble.BLOCK / Math.min(threads, 2)));
  }

  private int reportRuns() {
    return Math.max(2, REPORT_RUNS * groupCount() / bySize.size() / 2 * 2);
  }

  /** Reports each round's result, and how much of the work is done. An interrupt cancels it. */
  public HubResult run(int threads, ObjDoubleConsumer<HubResult> progress) {
    Map<List<Integer>, Double> scores = new LinkedHashMap<>();
    int groups = groupCount();
    for (int group = groups - 1; group >= 0; group--) {
      scores.put(
          bySize.subList(group * bySize.size() / groups, (group + 1) * bySize.size() / groups),
          0.0);
    }
    List<Integer> noisy = bySize;
    List<List<Integer>> chosen = List.of(noisy);
    HubResult result = nothingYet();
    for (int round = 0; round <= groups; round++) {
      List<List<Integer>> candidates = scores.size() > 1 ? List.copyOf(scores.keySet()) : List.of();
      int tries = Math.max(3, TRIAL_RUNS / Math.max(3, candidates.size()));
      List<Ensemble.Run> runs = new ArrayList<>();
      for (List<Integer> group : candidates) {
        add(runs, without(noisy, group), tries);
      }
      int firstReport = runs.size();
      for (List<Integer> choice : chosen) {
        add(runs, choice, reportRuns());
        add(runs, bySize.subList(0, choice.size()), reportRuns());
      }
      Ensemble ensemble = new Ensemble(base, round + 1L, runs, LENGTH);
      for (int part = 1; part <= 3; part++) {
        ensemble.advanceTo(part * LENGTH / 3, threads);
        progress.accept(result, (round + part / 3.0) / (groups + 1));
      }
      for (int index = 0; index < chosen.size(); index++) {
        result =
            result.plus(step(ensemble, firstReport + 2 * index * reportRuns(), chosen.get(index)));
      }
      progress.accept(result, (round + 1.0) / (groups + 1));
      for (int index = 0; index < candidates.size(); index++) {
        scores.merge(
            candidates.get(index),
            ensemble.pooled(index * tries, tries, TRIAL_SETTLING, 1).value(),
            (old, now) -> MEMORY * old + now);
      }
      if (!scores.isEmpty()) {
        List<Integer> spared =
            Collections.max(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
        scores.remove(spared);
        chosen = new ArrayList<>();
        for (int member = spared.size() - 1; member >= 0; member--) {
          noisy = without(noisy, List.of(spared.get(member)));
          chosen.add(noisy);
        }
      }
    }
    return result;
  }

  private HubResult.Step step(Ensemble ensemble, int first, List<Integer> choice) {
    int runs = reportRuns();
    if (choice.equals(bySize.subList(0, choice.size()))) {
      Ensemble.Mean both = ensemble.pooled(first, 2 * runs, REPORT_SETTLING, 2);
      return new HubResult.Step(choice, both, both);
    }
    return new HubResult.Step(
        choice,
        ensemble.pooled(first, runs, REPORT_SETTLING, 2),
        ensemble.pooled(first + runs, runs, REPORT_SETTLING, 2));
  }

  // Runs from both sides of the answer cancel most of what they remember of their start.
  private void add(List<Ensemble.Run> runs, List<Integer> noisy, int count) {
    Parameters parameters = withNoiseIn(base.parameters(), bySize, noisy);
    for (int run = 0; run < count; run++) {
      runs.add(new Ensemble.Run(parameters, run % 2 == 1 && parameters.lambda() <= 1));
    }
  }

  private static List<Integer> without(List<Integer> nodes, List<Integer> others) {
    return nodes.stream().filter(node -> !others.contains(node)).toList();
  }

  /** The noisy influencers take the common q and the others none. Their other own values stay. */
  public static Parameters withNoiseIn(
      Parameters parameters, List<Integer> influencers, List<Integer> noisy) {
    Parameters result = parameters;
    Set<Integer> shaken = Set.copyOf(noisy);
    for (int node : influencers) {
      Map<Parameter, Double> own = new EnumMap<>(Parameter.class);
      own.putAll(parameters.own().getOrDefault(node, Map.of()));
      if (shaken.contains(node)) {
        own.remove(Parameter.Q);
      } else {
        own.put(Parameter.Q, 0.0);
      }
      result = result.withOwn(node, own);
    }
    return result;
  }
}
