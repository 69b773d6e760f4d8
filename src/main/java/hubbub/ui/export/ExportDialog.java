package hubbub.ui.export;

import atlantafx.base.theme.Styles;
import hubbub.files.SafeFiles;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Form;
import hubbub.ui.kit.Latest;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What the dialogs for movies and figures share: options, a preview, a file, and what is wrong. */
final class ExportDialog {
  private final Shell shell;
  private final Latest checking;
  private final DialogBox dialog;
  private final VBox content = new VBox(12);
  private final Label summary = Controls.paragraph("");
  private final Label problem = Controls.paragraph("", "problem");

  ExportDialog(Shell shell, String titleKey) {
    this.shell = shell;
    checking = new Latest(shell.messages()::report);
    dialog = shell.dialog(titleKey, content);
    dialog.pane().getStyleClass().add("export-dialog");
    dialog.addDismissal(ButtonType.CANCEL);
    summary.setId("export-summary");
    problem.setId("export-problem");
  }

  void addAbove(Node node) {
    content.getChildren().add(node);
  }

  /** A button that closes the dialog, unless its action refuses. */
  void addButton(String key, ButtonData role, Runnable action) {
    dialog.addButton(key, role, () -> attempt(action));
  }

  /** Says what will be made or, if the words refuse, why nothing can be. */
  void summarize(Supplier<String> words) {
    attempt(() -> summary.setText(words.get()));
  }

  void show(Form form, Node preview, TargetField target, Consumer<Path> export, Runnable closed) {
    HBox.setHgrow(form.node(), Priority.ALWAYS);
    VBox notes = new VBox(summary, problem, target.warning());
    notes.getStyleClass().add("export-notes");
    content
        .getChildren()
        .addAll(
            new HBox(20, form.node(), preview),
            Controls.row(Controls.label("export.target"), target.node()),
            notes);
    dialog.addButton(
        "export.export",
        ButtonData.OK_DONE,
        () -> {
          attempt(() -> check(target.path(), export));
          return false;
        });
    dialog.onClosed(checking::close);
    dialog.onClosed(closed);
    dialog.show();
  }

  private void check(Path file, Consumer<Path> export) {
    Consumer<Path> finish =
        chosen -> {
          if (attempt(() -> export.accept(chosen))) {
            dialog.close();
          }
        };
    checking.replaceWith(
        () -> TargetField.isTaken(file) ? SafeFiles.freeName(file, List.of()) : file,
        free -> {
          if (free.equals(file)) {
            finish.accept(file);
          } else {
            askToReplace(file, free, finish);
          }
        });
  }

  private void askToReplace(Path file, Path free, Consumer<Path> finish) {
    DialogBox question =
        shell.question(
            "export.replace.title", Texts.get("export.replace.question", file, free.getFileName()));
    question
        .addButton(
            "export.replace",
            ButtonData.OTHER,
            () -> {
              Platform.runLater(() -> finish.accept(file));
              return true;
            })
        .getStyleClass()
        .add(Styles.DANGER);
    question.addButton("export.keep-both", () -> Platform.runLater(() -> finish.accept(free)));
    question.addDismissal(ButtonType.CANCEL);
    question.show();
  }

  private boolean attempt(Runnable action) {
    try {
      action.run();
      problem.setText("");
      return true;
    } catch (BadInputException refusal) {
      summary.setText("");
      problem.setText(refusal.getMessage());
      return false;
    }
  }
}
