package hubbub.files.sweep;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Measurement;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepResult;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A sweep and its finished points as one JSON document. See docs/reference/sweep-format.md. */
final class SweepJson {
  private static final String FORMAT = "hubbub-sweep";
  private static final int VERSION = 1;
  private static final double MOST_SAMPLES = 1e10;

  private SweepJson() {}

  static Map<String, Object> write(SweepResult result) {
    Sweep sweep = result.sweep();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", VERSION);
    json.put("solverVersion", result.solverVersion());
    json.put("vary", write(sweep.course().axis()));
    if (sweep.course() instanceof SweepPath.Grid grid) {
      json.put("vary2", write(grid.rows()));
    }
    json.put("andBack", sweep.course() instanceof SweepPath.Loop);
    json.put("transient", sweep.settling());
    json.put("duration", sweep.duration());
    json.put("points", result.finished().entrySet().stream().map(SweepJson::write).toList());
    json.put("carried", result.carried().stream().map(Float::doubleValue).toList());
    json.put("scenario", ScenarioFile.fields(Experiment.of(sweep.scenario())));
    return json;
  }

  private static Map<String, Object> write(Axis axis) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("parameter", axis.parameter().id());
    json.put("from", axis.from());
    json.put("to", axis.to());
    json.put("points", axis.points());
    return json;
  }

  private static Map<String, Object> write(Map.Entry<Integer, Measurement> point) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("number", point.getKey());
    json.put("meanR", point.getValue().mean());
    json.put("standardError", point.getValue().standardError());
    json.put("sdR", point.getValue().standardDeviation());
    json.put("counts", point.getValue().counts());
    return json;
  }

  static SweepResult read(JsonValue json) {
    json.checkFormat(FORMAT, VERSION);
    json.only(
        "format",
        "version",
        "solverVersion",
        "vary",
        "vary2",
        "andBack",
        "transient",
        "duration",
        "points",
        "carried",
        "scenario");
    Scenario scenario = ScenarioFile.read(json.get("scenario")).scenario();
    SweepPath course = course(json);
    double settling = json.get("transient").number();
    double duration = json.get("duration").number();
    Sweep sweep = json.checked(() -> new Sweep(scenario, course, settling, duration));
    SortedMap<Integer, Measurement> points = new TreeMap<>();
    for (JsonValue point : json.get("points").items()) {
      int number = point.get("number").integer(0, course.points() - 1);
      boolean skips = course instanceof SweepPath.Loop && number != points.size();
      if (skips || points.containsKey(number)) {
        throw point.error(Texts.get("sweep.out-of-turn", number));
      }
      points.put(number, measurement(point, sweep));
    }
    return new SweepResult(
        sweep,
        points,
        carried(json.get("carried"), sweep, points.size()),
        json.get("solverVersion").integer(0, Integer.MAX_VALUE));
  }

  private static SweepPath course(JsonValue json) {
    Axis axis = axis(json.get("vary"));
    boolean back = json.get("andBack").flag();
    if (!json.has("vary2")) {
      return json.checked(() -> back ? new SweepPath.Loop(axis) : new SweepPath.Line(axis));
    }
    if (back) {
      throw json.get("andBack").error(Texts.get("sweep.loop-or-map"));
    }
    Axis rows = axis(json.get("vary2"));
    return json.get("vary2").checked(() -> new SweepPath.Grid(axis, rows));
  }

  private static Axis axis(JsonValue json) {
    json.only("parameter", "from", "to", "points");
    Parameter parameter = json.get("parameter").choice(Parameter.class);
    double from = json.get("from").number();
    double to = json.get("to").number();
    int points = json.get("points").integer(1, Axis.MOST_POINTS);
    return json.checked(() -> Axis.drawable(parameter, from, to, points));
  }

  private static Measurement measurement(JsonValue json, Sweep sweep) {
    json.only("number", "meanR", "standardError", "sdR", "counts");
    Measurement measured =
        new Measurement(
            json.get("meanR").number(0, 1),
            json.get("standardError").number(0, 1),
            json.get("sdR").number(0, 1),
            json.get("counts").items().stream()
                .map(count -> (long) count.number(0, MOST_SAMPLES))
                .toList(),
            true);
    if (measured.counts().size() != Measurement.BINS || measured.samples() != sweep.samples()) {
      throw json.get("counts")
          .error(Texts.get("sweep.bad-counts", Measurement.BINS, sweep.samples()));
    }
    return measured;
  }

  private static List<Float> carried(JsonValue json, Sweep sweep, int finished) {
    boolean midway =
        sweep.course() instanceof SweepPath.Loop
            && finished > 0
            && finished < sweep.course().points();
    int expected = midway ? sweep.scenario().network().nodeCount() : 0;
    if (json.items().size() != expected) {
      throw json.error(Texts.get("sweep.bad-carried", expected));
    }
    return json.items().stream().map(phase -> (float) phase.number(-4, 4)).toList();
  }
}
