package hubbub.ui.networks;

import atlantafx.base.theme.Styles;
import hubbub.network.Graph;
import hubbub.network.statistics.Structure;
import hubbub.picture.Theme;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.ChartPane;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Latest;
import hubbub.ui.shell.Shell;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The running network in figures and charts. It stays open and follows edits. */
final class SummaryDialog {
  private SummaryDialog() {}

  static DialogBox of(Shell shell, ObservableValue<DescribedNetwork> survey) {
    Label counts = Controls.paragraph("", Styles.TEXT_BOLD);
    counts.setId("summary-counts");
    Label structure = Controls.paragraph("");
    structure.setId("summary-structure");
    Latest measuring = new Latest(shell.messages()::report);
    Label reach = Controls.paragraph("");
    Label hint = DescribedNetwork.hintLabel();
    ChartPane degrees = new ChartPane(Texts.get("networks.degrees"));
    ChartPane sizes = new ChartPane(Texts.get("networks.sizes"));
    HBox charts = new HBox(16, degrees, sizes);
    HBox.setHgrow(degrees, Priority.ALWAYS);
    HBox.setHgrow(sizes, Priority.ALWAYS);
    VBox.setVgrow(charts, Priority.ALWAYS);
    VBox content = new VBox(8, counts, structure, reach, hint, charts);
    content.setPrefSize(860, 440);

    DialogBox dialog = shell.dialog("networks.summary.title", content).modeless();
    dialog.addDismissal(ButtonType.CLOSE);
    // Only a new graph is measured, and only while the dialog shows.
    ObservableValue<Graph> shown =
        dialog
            .showingProperty()
            .flatMap(showing -> showing ? survey.map(now -> now.network().graph()) : null);
    shown.subscribe(
        graph -> {
          measuring.cancel();
          structure.setText(Texts.get("networks.structure.measuring"));
          if (graph != null) {
            measuring.replaceWith(
                () -> Structure.of(graph), found -> structure.setText(described(found)));
          }
        });
    Runnable refresh =
        () -> {
          DescribedNetwork now = survey.getValue();
          Theme theme = shell.session().theme();
          if (now != null && dialog.showingProperty().getValue()) {
            counts.setText(now.counts());
            reach.setText(now.reach());
            hint.setText(now.hint());
            degrees.show(SummaryCharts.degrees(now, theme));
            sizes.show(SummaryCharts.partitionSizes(now.network(), theme));
          }
        };
    Controls.onChange(refresh, survey, shell.session().themeProperty(), dialog.showingProperty());
    return dialog;
  }

  private static String described(Structure structure) {
    String parts =
        structure.components() == 1
            ? Texts.get("networks.structure.connected")
            : Texts.get(
                "networks.structure.components", structure.components(), structure.largest());
    return structure
        .clustering()
        .map(
            clustering ->
                Texts.get(
                    "networks.structure.figures",
                    parts,
                    described(clustering),
                    structure.pathLength().map(SummaryDialog::described).orElse("–")))
        .orElse(Texts.get("networks.structure.too-large", parts));
  }

  private static String described(Structure.Figure figure) {
    return figure.sampled()
        ? Texts.get("networks.structure.sampled", Numbers.significant(figure.value(), 2))
        : Numbers.significant(figure.value(), 3);
  }
}
