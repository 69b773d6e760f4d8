package hubbub.cli.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hubbub.cli.Json;
import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Scheme;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Ticks;
import hubbub.experiment.BatchMeans;
import hubbub.experiment.Scenario;
import hubbub.network.Network;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The result of a run that was measured between two ticks, for people and for programs. */
record RunReport(Scenario scenario, long from, long to, BatchMeans.Estimate order, double speed) {
  ObjectNode json() {
    Network network = scenario.network();
    ObjectNode json = Json.object();
    json.put("meanR", order.mean());
    json.put("standardError", hasError() ? Double.valueOf(order.standardError()) : null);
    json.put("sdR", order.standardDeviation());
    json.put("timeUnitsPerSecond", speed);
    json.put("seed", scenario.seed());
    json.put("nodes", network.nodeCount());
    json.put("links", links());
    json.put("influencers", network.influencers().size());
    json.put("partitions", network.partitions().count());
    json.put("transient", Ticks.time(from));
    json.put("duration", Ticks.time(to - from));
    json.put("model", Texts.id(scenario.solver().level()));
    if (scenario.solver().level() == Level.NETWORK) {
      json.put("scheme", Texts.id(scenario.solver().scheme()));
    }
    ObjectNode parameters = json.putObject("parameters");
    for (Parameter parameter : Parameter.values()) {
      parameters.put(parameter.id(), scenario.parameters().get(parameter));
    }
    return json;
  }

  List<String> lines() {
    Network network = scenario.network();
    String mean = Numbers.fixed(order.mean(), 4);
    return List.of(
        Texts.get(
            "run.network-line",
            scenario.title(),
            network.nodeCount(),
            links(),
            network.influencers().size(),
            network.partitions().count()),
        Texts.get("run.parameters-line", parameters()),
        Texts.get("run.solver-line", solver(), scenario.seed()),
        Texts.get("run.time-line", time(to - from), time(from), Numbers.brief(speed)),
        "",
        hasError()
            ? Texts.get("run.mean-line", mean, Numbers.fixed(order.standardError(), 4))
            : Texts.get("run.mean-alone-line", mean),
        Texts.get("run.spread-line", Numbers.fixed(order.standardDeviation(), 4)));
  }

  private boolean hasError() {
    return Double.isFinite(order.standardError());
  }

  private int links() {
    return scenario.network().graph().linkCount() * (scenario.network().graph().directed() ? 1 : 2);
  }

  private static String time(long ticks) {
    return Numbers.significant(Ticks.time(ticks), 12);
  }

  private String parameters() {
    String common =
        Arrays.stream(Parameter.values())
            .map(each -> each.symbol() + " = " + Numbers.brief(scenario.parameters().get(each)))
            .collect(Collectors.joining(", "));
    int differing = scenario.parameters().own().size();
    return differing == 0 ? common : Texts.get("run.with-own", common, differing);
  }

  private String solver() {
    Solver solver = scenario.solver();
    if (solver.level() != Level.NETWORK) {
      return Texts.get("run.level." + Texts.id(solver.level()));
    }
    return solver.scheme() == Scheme.FAST
        ? Texts.get("run.fast")
        : Texts.get("run.paper", Numbers.significant(solver.dt(), 6));
  }
}
