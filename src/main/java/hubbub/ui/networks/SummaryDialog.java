package hubbub.ui.networks;

import atlantafx.base.theme.Styles;
import hubbub.picture.Theme;
import hubbub.text.Texts;
import hubbub.ui.kit.ChartPane;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Shell;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;

/** The running network in figures and charts. It stays open and follows edits. */
final class SummaryDialog {
  private SummaryDialog() {}

  static Dialog<Void> of(Shell shell, ObservableValue<DescribedNetwork> survey) {
    Label counts = Controls.paragraph("", Styles.TEXT_BOLD);
    counts.setId("summary-counts");
    Label reach = Controls.paragraph("");
    Label hint = DescribedNetwork.hintLabel();
    ChartPane degrees = new ChartPane(Texts.get("networks.degrees"));
    ChartPane sizes = new ChartPane(Texts.get("networks.sizes"));
    HBox charts = new HBox(16, degrees, sizes);
    HBox.setHgrow(degrees, Priority.ALWAYS);
    HBox.setHgrow(sizes, Priority.ALWAYS);
    VBox.setVgrow(charts, Priority.ALWAYS);
    VBox content = new VBox(8, counts, reach, hint, charts);
    content.setPrefSize(860, 440);

    Dialog<Void> dialog = shell.adopt(new Dialog<>());
    dialog.initModality(Modality.NONE);
    dialog.setTitle(Texts.get("networks.summary.title"));
    dialog.setResizable(true);
    dialog.getDialogPane().getStyleClass().add("network-dialog");
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    Runnable refresh =
        () -> {
          DescribedNetwork now = survey.getValue();
          Theme theme = shell.session().theme();
          if (now != null && dialog.isShowing()) {
            counts.setText(now.counts());
            reach.setText(now.reach());
            hint.setText(now.hint());
            degrees.show(SummaryCharts.degrees(now, theme));
            sizes.show(SummaryCharts.partitionSizes(now.network(), theme));
          }
        };
    survey.addListener((property, before, now) -> refresh.run());
    shell.session().themeProperty().addListener((property, before, now) -> refresh.run());
    dialog.showingProperty().addListener((property, before, now) -> refresh.run());
    return dialog;
  }
}
