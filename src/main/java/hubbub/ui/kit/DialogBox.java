package hubbub.ui.kit;

import hubbub.text.Texts;
import java.util.function.BooleanSupplier;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Modality;
import javafx.stage.Window;

/** A dialog of the main window, in its style. */
public final class DialogBox {
  private final Dialog<ButtonType> dialog = new Dialog<>();

  public DialogBox(Window owner, String title, Node content) {
    dialog.initOwner(owner);
    dialog.setTitle(title);
    dialog.setResizable(true);
    pane().setContent(content);
  }

  public DialogPane pane() {
    return dialog.getDialogPane();
  }

  /** Leaves the main window usable. */
  public DialogBox modeless() {
    dialog.initModality(Modality.NONE);
    return this;
  }

  /** Adds Cancel or Close, which Escape presses. */
  public Button addDismissal(ButtonType type) {
    pane().getButtonTypes().add(type);
    return (Button) pane().lookupButton(type);
  }

  /** Adds a button that closes the dialog, unless its action returns false. */
  public Button addButton(String key, ButtonBar.ButtonData role, BooleanSupplier action) {
    Button button = Controls.described(addDismissal(new ButtonType(Texts.get(key), role)), key);
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          if (!action.getAsBoolean()) {
            event.consume();
          }
        });
    // While the main button is disabled Cancel gets the focus, and Enter would press it.
    button
        .disabledProperty()
        .subscribe(
            (before, disabled) -> {
              Node focused = pane().getScene().getFocusOwner();
              if (!disabled
                  && (focused == null
                      || (focused instanceof Button other && other.isCancelButton()))) {
                button.requestFocus();
              }
            });
    return button;
  }

  /** Adds the main button, which always closes the dialog. */
  public Button addButton(String key, Runnable action) {
    return addButton(
        key,
        ButtonBar.ButtonData.OK_DONE,
        () -> {
          action.run();
          return true;
        });
  }

  public void onClosed(Runnable action) {
    dialog
        .showingProperty()
        .subscribe(
            (before, showing) -> {
              if (!showing) {
                action.run();
              }
            });
  }

  public ObservableValue<Boolean> showingProperty() {
    return dialog.showingProperty();
  }

  public void show() {
    dialog.show();
    pane().getScene().getWindow().requestFocus();
  }

  public void close() {
    dialog.close();
  }
}
