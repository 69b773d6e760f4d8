package hubbub.ui.networks;

import hubbub.experiment.Scenario;
import hubbub.network.Generator;
import hubbub.network.Setting;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.Map;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** File > New network. It keeps its settings from one showing to the next. */
final class GeneratorDialog {
  private final Shell shell;
  private final Dialog<ButtonType> dialog = new Dialog<>();
  private final GeneratorForm form;
  private final GeneratorPreview preview;

  GeneratorDialog(Shell shell) {
    this.shell = shell;
    preview = new GeneratorPreview(shell);
    form = new GeneratorForm(this::refresh);
    HBox.setHgrow(preview.node(), Priority.ALWAYS);
    HBox content = new HBox(16, form.node(), preview.node());
    content.setPrefSize(990, 460);
    ButtonType create =
        new ButtonType(Texts.get("networks.new.create"), ButtonBar.ButtonData.OK_DONE);
    shell.adopt(dialog);
    dialog.setTitle(Texts.get("networks.new.title"));
    dialog.setResizable(true);
    dialog.getDialogPane().getStyleClass().add("network-dialog");
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().addAll(create, ButtonType.CANCEL);
    dialog.setOnHidden(event -> preview.clear());
    Button button = (Button) dialog.getDialogPane().lookupButton(create);
    button.setId("create-network");
    Controls.explained(button, Texts.get("networks.new.create.tip"));
    button.disableProperty().bind(preview.refused());
    button.addEventFilter(ActionEvent.ACTION, this::create);
  }

  void show() {
    dialog.show();
    form.focus();
    refresh();
  }

  private void refresh() {
    if (dialog.isShowing()) {
      preview.show(maker());
    }
  }

  private Supplier<Scenario> maker() {
    Generator generator = form.generator();
    Map<Setting, Double> values = form.values();
    return () -> Scenario.of(generator.title(), generator.generate(values));
  }

  private void create(ActionEvent event) {
    if (!form.commit()) {
      event.consume();
      return;
    }
    Supplier<Scenario> maker = maker();
    shell.jobs().run(Texts.get("networks.new.job"), progress -> maker.get(), this::play);
  }

  private void play(Scenario scenario) {
    shell.tabProperty().set(Tab.LIVE);
    shell.session().load(scenario);
    shell.session().playingProperty().set(true);
  }
}
