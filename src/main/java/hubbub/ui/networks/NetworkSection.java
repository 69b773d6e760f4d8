package hubbub.ui.networks;

import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Shell;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The side bar's section for changing the running network. */
record NetworkSection(Node node, InfluencerChooser chooser, NodeFinder finder) {
  static NetworkSection of(
      Shell shell, ObservableValue<DescribedNetwork> survey, Runnable summarize, Runnable layOut) {
    Label reach = Controls.paragraph("", "hint");
    reach.setId("reach");
    reach.textProperty().bind(survey.map(DescribedNetwork::reach).orElse(""));
    Label hint = DescribedNetwork.hintLabel();
    hint.textProperty().bind(survey.map(DescribedNetwork::hint).orElse(""));
    InfluencerChooser chooser = new InfluencerChooser(shell);
    NodeFinder finder = new NodeFinder(shell);
    HBox buttons =
        new HBox(
            6,
            Controls.wideButton("networks.summary", summarize),
            Controls.wideButton("networks.lay-out", layOut));
    VBox box = new VBox(10, chooser.node(), finder.node(), buttons, reach, hint);
    box.getStyleClass().add("network-section");
    return new NetworkSection(box, chooser, finder);
  }
}
