package hubbub.ui.scenarios;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Ticks;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.files.csv.CsvTable;
import hubbub.files.csv.RunExport;
import hubbub.files.csv.RunTable;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Form;
import hubbub.ui.kit.NumberField;
import hubbub.ui.shell.Shell;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks which table of a run to write, for what times, and with which decimal mark. */
final class DataDialog {
  private static final long SPREADSHEET_ROWS = 1_048_575;
  private static final double LATEST = 1e9;

  private final Moment moment;

  private final Label size = Controls.paragraph("");
  private final NumberField fromField = field("from", ticks -> from = ticks);
  private final NumberField toField = field("to", ticks -> to = ticks);
  private final NumberField stepField = field("step", ticks -> step = ticks);
  private RunTable table = RunTable.ORDER;
  private CsvTable.Style style;
  private long from;
  private long to;
  private long step;

  DataDialog(Moment moment, CsvTable.Style initial) {
    this.moment = moment;
    style = initial;
    choose(table);
  }

  void show(Shell shell, Consumer<RunExport> chosen) {
    HBox times = Controls.row();
    for (NumberField field : List.of(fromField, toField, stepField)) {

      field.field().getStyleClass().add("time-field");
      times.getChildren().addAll(new Label(field.field().getAccessibleText()), field.field());
    }
    size.setId("data-size");
    VBox notes = new VBox(fromField.problem(), toField.problem(), stepField.problem(), size);
    notes.setMinHeight(44);
    VBox content =
        new VBox(
            8,
            heading("table"),
            choices(RunTable.values(), table, this::choose),
            heading("numbers"),
            choices(CsvTable.Style.values(), style, other -> style = other),
            heading("times"),
            times,
            notes);
    content.setId("data-form");
    DialogBox dialog = shell.dialog("scenarios.data.title", content);
    dialog.addButton(
        "scenarios.data.go",
        ButtonBar.ButtonData.OK_DONE,
        () -> {
          boolean good = Form.commit(List.of(fromField, toField, stepField)) && review();
          if (good) {
            chosen.accept(export());
          }
          return good;
        });
    dialog.addDismissal(ButtonType.CANCEL);
    dialog.show();
  }

  private RunExport export() {
    return new RunExport(table, style, from, to, step);
  }

  // The suggested step is the finest round one at which a spreadsheet can hold all the rows.
  private void choose(RunTable other) {
    table = other;
    to = moment.tick();
    from = table == RunTable.PHASES ? to : 0;
    long rows = table.rowsPerTime(moment.network());
    step = History.TICKS_PER_SAMPLE;
    while (step <= to - from && ((to - from) / step + 1) * rows > SPREADSHEET_ROWS) {
      step = step < Ticks.PER_TIME_UNIT ? Ticks.PER_TIME_UNIT : 10 * step;
    }
    fromField.show(Ticks.time(from));
    toField.show(Ticks.time(to));
    stepField.show(Ticks.time(step));
    review();
  }

  /** Says how large the table will be, or what is wrong with the times. */
  private boolean review() {
    try {
      long rows = export().times() * table.rowsPerTime(moment.network());
      size.setText(
          Texts.get(
              rows > SPREADSHEET_ROWS ? "scenarios.data.too-many" : "scenarios.data.rows", rows));
      size.getStyleClass().setAll("label", "hint");
      return true;
    } catch (BadInputException refusal) {
      size.setText(refusal.getMessage());
      size.getStyleClass().setAll("label", "problem");
      return false;
    }
  }

  private NumberField field(String name, LongConsumer ticks) {
    return NumberField.of(
        "scenarios.data." + name,
        0,
        time -> {
          if (time < 0 || time > LATEST) {
            throw Texts.refusal("scenarios.data.bad-time");
          }
          ticks.accept(Ticks.of(time));
          review();
        });
  }

  private static Label heading(String name) {
    return Controls.paragraph(Texts.get("scenarios.data." + name), Styles.TEXT_BOLD);
  }

  private static <E extends Enum<E>> Node choices(E[] choices, E initial, Consumer<E> chosen) {
    ToggleGroup group = new ToggleGroup();
    VBox box = new VBox(6);
    box.getStyleClass().add("data-choices");
    for (E choice : choices) {
      String key = "scenarios.data." + Texts.id(choice);
      RadioButton button = new RadioButton(Texts.get(key));

      button.setToggleGroup(group);
      button.setSelected(choice == initial);
      button
          .selectedProperty()
          .subscribe(
              (before, selected) -> {
                if (selected) {
                  chosen.accept(choice);
                }
              });
      box.getChildren().add(Controls.described(button, key));
    }
    return box;
  }
}
