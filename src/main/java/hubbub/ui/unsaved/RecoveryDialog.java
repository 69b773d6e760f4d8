package hubbub.ui.unsaved;

import atlantafx.base.theme.Styles;
import hubbub.files.ClaimedFolder;
import hubbub.files.unsaved.KeptWork;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.shell.Shell;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.VBox;

/** Lists the kept work, to recover or delete a piece of it. */
final class RecoveryDialog {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm:ss", Locale.ENGLISH)
          .withZone(ZoneId.systemDefault());
  private final DialogBox dialog;

  RecoveryDialog(Shell shell, List<KeptWork> all, Consumer<KeptWork> recover) {
    ListView<KeptWork> list =
        Controls.described(
            new ListView<>(FXCollections.observableArrayList(all)), "shell.unsaved.list");
    list.setCellFactory(
        TextFieldListCell.forListView(
            Controls.naming(
                kept ->
                    Texts.get(
                        "shell.unsaved.row", TIME.format(kept.time()), name(kept), kept.title()))));
    list.setPlaceholder(Controls.label("shell.unsaved.none"));
    list.getSelectionModel().selectFirst();
    ObservableValue<KeptWork> chosen = list.getSelectionModel().selectedItemProperty();
    dialog =
        shell.dialog(
            "shell.unsaved.list",
            new VBox(
                8,
                Controls.paragraph(Texts.get("shell.unsaved.list.explanation"), "question"),
                list));
    Button delete =
        dialog.addButton(
            "shell.unsaved.delete",
            ButtonBar.ButtonData.LEFT,
            () -> {
              confirmDeletion(shell, chosen.getValue(), list.getItems());
              return false;
            });
    Button open =
        dialog.addButton("shell.unsaved.recover", () -> recover.accept(chosen.getValue()));
    open.disableProperty().bind(list.getSelectionModel().selectedItemProperty().isNull());
    delete.disableProperty().bind(open.disableProperty());
    dialog.addDismissal(ButtonType.CLOSE);
  }

  void show() {
    dialog.show();
  }

  static String name(KeptWork kept) {
    return Texts.get("shell.unsaved." + Texts.id(kept.kind()));
  }

  private static void confirmDeletion(Shell shell, KeptWork kept, List<KeptWork> listed) {
    DialogBox question =
        shell.question(
            "shell.unsaved.delete",
            Texts.get("shell.unsaved.delete.question", name(kept), kept.title()));
    question
        .addButton(
            "shell.unsaved.delete",
            () ->
                shell.run(
                    Texts.get("shell.unsaved.delete"),
                    progress -> {
                      ClaimedFolder.remove(kept.folder());
                      return kept;
                    },
                    listed::remove))
        .getStyleClass()
        .add(Styles.DANGER);
    question.addDismissal(ButtonType.CANCEL);
    question.show();
  }
}
