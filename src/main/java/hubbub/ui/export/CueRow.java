package hubbub.ui.export;

import hubbub.dynamics.Parameter;
import hubbub.export.movie.Movie;
import hubbub.export.movie.Script.Action;
import hubbub.export.movie.Script.Cue;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** The controls for one row of a script. */
final class CueRow {
  static final List<String> COLUMNS =
      List.of(
          "export.cue.at",
          "export.cue.action",
          "export.cue.parameter",
          "export.cue.value",
          "export.cue.over",
          "export.cue.caption");

  /** Stands for a line break, which a text field would drop. */
  private static final String BREAK = "↵";

  private final TextField at = Form.digits("export.cue.at");
  private final ComboBox<Action> action =
      Controls.choice(
          "export.cue.action",
          List.of(Action.values()),
          each -> Texts.get("export.cue." + Texts.id(each) + ".name"));
  private final ComboBox<Parameter> parameter =
      Controls.choice("export.cue.parameter", List.of(Parameter.values()), Parameter::label);
  private final TextField value = Form.digits("export.cue.value");
  private final TextField over = Form.digits("export.cue.over");
  private final TextField caption = Controls.described(new TextField(), "export.cue.caption");

  CueRow(ScriptDraft.Row row, Runnable changed) {
    at.setText(row.at());
    action.setValue(row.action());
    action.setPrefWidth(130);

    parameter.setValue(row.parameter());
    parameter.setPrefWidth(195);
    value.setText(row.value());
    over.setText(row.over());
    caption.setText(row.caption().replaceAll("\\R", BREAK));
    caption.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
            caption.replaceSelection(BREAK);
            event.consume();
          }
        });
    GridPane.setHgrow(caption, Priority.ALWAYS);
    parameter.visibleProperty().bind(action.valueProperty().isNotEqualTo(Action.CAPTION));
    value.visibleProperty().bind(parameter.visibleProperty());
    over.visibleProperty().bind(action.valueProperty().isEqualTo(Action.GLIDE));
    Controls.onChange(
        changed,
        at.textProperty(),
        action.valueProperty(),
        parameter.valueProperty(),
        value.textProperty(),
        over.textProperty(),
        caption.textProperty());
  }

  ScriptDraft.Row typed() {
    return new ScriptDraft.Row(
        at.getText(),
        action.getValue(),
        parameter.getValue(),
        value.getText(),
        over.getText(),
        caption.getText().replace(BREAK, "\n"));
  }

  List<Node> cells() {
    return List.of(at, action, parameter, value, over, caption);
  }

  void focus() {
    at.requestFocus();
  }

  /** Refuses what is wrong, and marks its field. */
  Cue cue() {
    double start = Form.read(at, CueRow::seconds);
    String words = caption.getText().replace(BREAK, "\n").strip();
    Parameter moved = parameter.getValue();
    return switch (action.getValue()) {
      case CAPTION -> Cue.caption(start, words);
      case SET -> Cue.set(start, moved, Form.read(value, moved::checked), words);
      case GLIDE ->
          Cue.glide(
              start,
              moved,
              Form.read(value, moved::checked),
              Form.read(over, CueRow::seconds),
              words);
    };
  }

  static double seconds(double value) {
    if (value < 0 || value > Movie.LONGEST) {
      throw Texts.refusal("export.seconds-range", Numbers.brief(Movie.LONGEST));
    }
    return value;
  }
}
