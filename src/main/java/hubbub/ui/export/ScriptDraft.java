package hubbub.ui.export;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Experiment;
import hubbub.export.movie.Script;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioParts;
import hubbub.files.unsaved.WorkFormat;
import hubbub.text.Texts;
import hubbub.ui.kit.Form;
import java.util.List;
import java.util.Map;

/** A script as it has been typed, mistakes included. */
record ScriptDraft(Experiment base, String seconds, String speed, List<Row> rows) {
  record Row(
      String at,
      Script.Action action,
      Parameter parameter,
      String value,
      String over,
      String caption) {
    static Row of(Script.Cue cue) {
      return new Row(
          Form.exact(cue.at()),
          cue.action(),
          cue.parameter(),
          Form.exact(cue.value()),
          Form.exact(cue.action() == Script.Action.GLIDE ? cue.over() : 1),
          cue.caption());
    }
  }

  static ScriptDraft of(Script script) {
    return new ScriptDraft(
        script.base(),
        Form.exact(script.seconds()),
        Form.exact(script.base().view().speed()),
        script.cues().stream().map(Row::of).toList());
  }

  ScriptDraft on(Experiment other) {
    return new ScriptDraft(other, seconds, speed, rows);
  }

  static final class Format implements WorkFormat<ScriptDraft> {
    @Override
    public Map<String, Object> write(ScriptDraft draft, ScenarioParts parts) {
      List<?> rows =
          draft.rows().stream()
              .map(
                  row ->
                      Map.of(
                          "at",
                          row.at(),
                          "action",
                          Texts.id(row.action()),
                          "parameter",
                          Texts.id(row.parameter()),
                          "value",
                          row.value(),
                          "over",
                          row.over(),
                          "caption",
                          row.caption()))
              .toList();
      return Map.of(
          "base",
          parts.write(draft.base()),
          "seconds",
          draft.seconds(),
          "speed",
          draft.speed(),
          "rows",
          rows);
    }

    @Override
    public ScriptDraft read(JsonValue json, ScenarioParts parts) {
      List<Row> rows =
          json.get("rows").items().stream()
              .map(
                  row ->
                      new Row(
                          row.get("at").text(),
                          row.get("action").choice(Script.Action.class),
                          row.get("parameter").choice(Parameter.class),
                          row.get("value").text(),
                          row.get("over").text(),
                          row.get("caption").text()))
              .toList();
      return new ScriptDraft(
          parts.experiment(json.get("base")),
          json.get("seconds").text(),
          json.get("speed").text(),
          rows);
    }
  }
}
