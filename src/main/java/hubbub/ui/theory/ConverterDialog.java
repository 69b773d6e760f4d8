package hubbub.ui.theory;

import hubbub.experiment.Conversion;
import hubbub.text.Texts;
import hubbub.theory.Laboratory.Quantity;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Shell;
import java.util.EnumMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;

/** Opens the converter, with what was typed there last, and applies its result to the run. */
final class ConverterDialog {
  private final Shell shell;
  private final Map<Quantity, String> typed = new EnumMap<>(Quantity.class);

  ConverterDialog(Shell shell) {
    this.shell = shell;
  }

  void show() {
    ConverterForm form = new ConverterForm(typed, shell.session().parameters());
    ButtonType apply = new ButtonType(Texts.get("theory.lab.apply"), ButtonData.OK_DONE);
    ButtonType close = new ButtonType(Texts.get("theory.lab.close"), ButtonData.CANCEL_CLOSE);
    Dialog<ButtonType> dialog = shell.adopt(new Dialog<>());
    dialog.setTitle(Texts.get("theory.lab.title"));
    dialog.getDialogPane().setContent(form.node());
    dialog.getDialogPane().getButtonTypes().setAll(apply, close);
    Button button = (Button) dialog.getDialogPane().lookupButton(apply);
    Controls.explained(button, Texts.get("theory.lab.apply.explanation")).setId("apply-units");
    form.usable().subscribe(usable -> button.setDisable(usable.isEmpty()));
    dialog.setOnHidden(
        event -> {
          if (apply.equals(dialog.getResult())) {
            form.usable().getValue().ifPresent(this::apply);
          }
        });
    dialog.show();
    Platform.runLater(form::focus);
  }

  private void apply(Conversion conversion) {
    conversion.values().forEach(shell.session()::set);
    boolean own = !shell.session().parameters().own().isEmpty();
    shell.messages().tell(Texts.get(own ? "theory.lab.applied-own" : "theory.lab.applied"));
  }
}
