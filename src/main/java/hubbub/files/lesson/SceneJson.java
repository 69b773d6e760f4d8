package hubbub.files.lesson;

import hubbub.dynamics.Level;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ParametersJson;
import hubbub.files.scenario.ScenarioFile;
import java.util.List;
import java.util.Optional;

/** A lesson's scene: a few settings laid over a preset or another scene, or a whole scenario. */
final class SceneJson {
  private SceneJson() {}

  private enum Beginning {
    RANDOM,
    SYNCHRONIZED
  }

  static Experiment read(JsonValue json, Optional<Experiment> usual, int solver) {
    if (json.has("format")) {
      return ScenarioFile.read(json);
    }
    json.only(
        "network",
        "parameters",
        "start",
        "seed",
        "level",
        "style",
        "highlighted",
        "speed",
        "time-span",
        "turning",
        "rim");
    Experiment base =
        usual
            .filter(unused -> !json.has("network"))
            .orElseGet(
                () ->
                    Experiment.of(
                        json.get("network")
                            .choice(Preset.class)
                            .scenario()
                            .with(Solver.STANDARD.withVersion(solver))));
    return new Experiment(scenario(json, base.scenario()), view(json, base), 0, List.of());
  }

  private static Scenario scenario(JsonValue json, Scenario base) {
    return base.with(
            json.find("parameters")
                .map(values -> ParametersJson.read(values, base.parameters(), base.network()))
                .orElse(base.parameters()))
        .with(json.find("start").map(SceneJson::start).orElse(base.start()))
        .withSeed(json.find("seed").map(JsonValue::whole).orElse(base.seed()))
        .with(
            json.find("level")
                .map(level -> base.solver().with(level.choice(Level.class)))
                .orElse(base.solver()));
  }

  private static Start start(JsonValue json) {
    return json.choice(Beginning.class) == Beginning.RANDOM ? Start.RANDOM : Start.SYNCHRONIZED;
  }

  private static View view(JsonValue json, Experiment base) {
    View view = base.view();
    int last = base.scenario().network().partitions().count() - 1;
    return view.with(json.find("style").map(s -> s.choice(View.Style.class)).orElse(view.style()))
        .withHighlighted(
            json.find("highlighted").map(p -> p.integer(0, last)).orElse(view.highlighted()))
        .withSpeed(json.find("speed").map(speed -> speed.number(0.1, 1000)).orElse(view.speed()))
        .withTurning(json.find("turning").map(JsonValue::flag).orElse(view.turning()))
        .withRim(json.find("rim").map(JsonValue::flag).orElse(view.rim()))
        .withTimeSpan(json.find("time-span").map(t -> t.number(1, 1e4)).orElse(view.timeSpan()));
  }
}
