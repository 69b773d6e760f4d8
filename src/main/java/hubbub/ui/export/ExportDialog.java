package hubbub.ui.export;

import hubbub.text.BadInputException;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Form;
import hubbub.ui.shell.Shell;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What the dialogs for movies and figures share: options, a preview, a file, and what is wrong. */
final class ExportDialog {
  private final DialogBox dialog;
  private final VBox content = new VBox(12);
  private final Label summary = Controls.paragraph("");
  private final Label problem = Controls.paragraph("", "problem");

  ExportDialog(Shell shell, String titleKey) {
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

  void show(Form form, Node preview, TargetField target, Runnable export, Runnable closed) {
    HBox.setHgrow(form.node(), Priority.ALWAYS);
    VBox notes = new VBox(summary, problem, target.warning());
    notes.getStyleClass().add("export-notes");
    content
        .getChildren()
        .addAll(
            new HBox(20, form.node(), preview),
            Controls.row(Controls.label("export.target"), target.node()),
            notes);
    addButton("export.export", ButtonData.OK_DONE, export);
    dialog.onClosed(closed);
    dialog.show();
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
