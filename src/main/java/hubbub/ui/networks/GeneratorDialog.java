package hubbub.ui.networks;

import hubbub.experiment.Scenario;
import hubbub.network.Generator;
import hubbub.network.Setting;
import hubbub.text.Texts;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.shell.Shell;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** File > New network. It keeps its settings from one showing to the next. */
final class GeneratorDialog {
  private final Shell shell;
  private final DialogBox dialog;
  private final GeneratorForm form;
  private final GeneratorPreview preview;

  GeneratorDialog(Shell shell) {
    this.shell = shell;
    preview = new GeneratorPreview(shell);
    form = new GeneratorForm(this::refresh);
    HBox.setHgrow(preview.node(), Priority.ALWAYS);
    HBox content = new HBox(16, form.node(), preview.node());
    content.setPrefSize(990, 460);
    dialog = shell.dialog("networks.new.title", content);
    dialog
        .addButton("networks.new.create", ButtonBar.ButtonData.OK_DONE, this::create)
        .disableProperty()
        .bind(preview.refused());
    dialog.addDismissal(ButtonType.CANCEL);
    dialog.onClosed(preview::clear);
  }

  void show() {
    dialog.show();
    form.focus();
    refresh();
  }

  private void refresh() {
    if (dialog.showingProperty().getValue()) {
      preview.show(maker());
    }
  }

  private Supplier<Scenario> maker() {
    Generator generator = form.generator();
    Map<Setting, Double> values = form.values();
    return () -> Scenario.of(generator.title(), generator.generate(values));
  }

  private boolean create() {
    if (!form.commit()) {
      return false;
    }
    Supplier<Scenario> maker = maker();
    shell.run(Texts.get("networks.new.job"), progress -> maker.get(), shell::play);
    return true;
  }
}
