package hubbub.experiment.sweep;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Scheme;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.experiment.Scenario;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Says what a sweep holds fixed, and what sets it apart from others. */
public final class SweepWords {
  private SweepWords() {}

  /** The network and what is varied: "C. elegans: R against q". */
  public static String title(Sweep sweep) {
    List<String> symbols =
        sweep.course().axes().stream().map(axis -> axis.parameter().symbol()).toList();
    String key = sweep.course() instanceof SweepPath.Grid ? "sweep.title-map" : "sweep.title";
    return Texts.get(
        key, sweep.scenario().title(), symbols.get(0), symbols.get(symbols.size() - 1));
  }

  /** The settings that all the sweeps have in common. */
  public static String shared(List<Sweep> sweeps) {
    List<String> shared = new ArrayList<>(settings(sweeps.get(0)));
    sweeps.forEach(other -> shared.retainAll(settings(other)));
    shared.remove(sweeps.get(0).scenario().title());
    return String.join(", ", shared);
  }

  /** The settings of a sweep that not all the others share; empty if there are none. */
  public static String apart(Sweep sweep, List<Sweep> others) {
    List<String> own = new ArrayList<>(settings(sweep));
    own.removeIf(setting -> others.stream().allMatch(other -> settings(other).contains(setting)));
    return String.join(", ", own);
  }

  /** The values that it visits: "q from 0.1 to 10 in 21 points". */
  public static String course(SweepPath course) {
    List<String> axes = new ArrayList<>();
    for (Axis axis : course.axes()) {
      axes.add(
          Texts.get(
              course instanceof SweepPath.Loop ? "sweep.axis-loop" : "sweep.axis",
              axis.parameter().symbol(),
              Numbers.significant(axis.from(), 6),
              Numbers.significant(axis.to(), 6),
              axis.points()));
    }
    return String.join(", ", axes);
  }

  /** Whether the theory and the reduced models were derived for a case other than this. */
  public static boolean isTheoryRough(Sweep sweep) {
    return !sweep.scenario().network().isPure() || !sweep.scenario().parameters().own().isEmpty();
  }

  private static List<String> settings(Sweep sweep) {
    Scenario scenario = sweep.scenario();
    List<String> settings = new ArrayList<>(List.of(scenario.title()));
    settings.add(Texts.get("sweep.influencers", scenario.network().influencers().size()));
    for (Parameter parameter : Parameter.values()) {
      if (!sweep.varies(parameter)) {
        String value = Numbers.brief(scenario.parameters().get(parameter)).replace('-', '−');
        settings.add(Texts.get("sweep.setting", parameter.symbol(), value));
      }
    }
    if (!scenario.parameters().own().isEmpty()) {
      settings.add(Texts.get("sweep.own", scenario.parameters().own().size()));
    }
    settings.add(method(scenario.solver()));
    settings.add(Texts.get("sweep.start." + id(scenario.start())));
    settings.add(Texts.get("sweep.time", Numbers.significant(sweep.duration(), 6)));
    settings.add(Texts.get("sweep.seed-is", scenario.seed()));
    return settings;
  }

  private static String method(Solver solver) {
    return solver.level() == Level.NETWORK && solver.scheme() == Scheme.PAPER
        ? Texts.get("sweep.paper-scheme", Numbers.brief(solver.dt()))
        : Texts.get("sweep.level." + Texts.id(solver.level()));
  }

  /** A start's name in the keys of texts. */
  public static String id(Start start) {
    if (start instanceof Start.Prepared) {
      return "prepared";
    }
    return start instanceof Start.Synchronized ? "synchronized" : "random";
  }
}
