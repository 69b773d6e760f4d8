package hubbub.ui.theory;

import hubbub.experiment.Conversion;
import hubbub.text.Texts;
import hubbub.theory.Laboratory.Quantity;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.shell.Shell;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;

/** Opens the converter, with what was typed there last, and applies its result to the run. */
final class ConverterDialog {
  private final Shell shell;
  private final Map<Quantity, String> typed = new EnumMap<>(Quantity.class);

  ConverterDialog(Shell shell) {
    this.shell = shell;
  }

  void show() {
    ConverterForm form = new ConverterForm(typed, shell.session().parameters());
    DialogBox dialog = shell.dialog("theory.lab.title", form.node());
    dialog
        .addButton("theory.lab.apply", () -> form.usable().getValue().ifPresent(this::apply))
        .disableProperty()
        .bind(form.usable().map(Optional::isEmpty));
    dialog.addDismissal(ButtonType.CLOSE);
    dialog.show();
    Platform.runLater(form::focus);
  }

  private void apply(Conversion conversion) {
    conversion.values().forEach(shell.session()::set);
    boolean own = !shell.session().parameters().own().isEmpty();
    shell.messages().tell(Texts.get(own ? "theory.lab.applied-own" : "theory.lab.applied"));
  }
}
