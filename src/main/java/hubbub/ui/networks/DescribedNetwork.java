package hubbub.ui.networks;

import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Summary;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A network with its summary, and both in words. Make it off the JavaFX thread. */
record DescribedNetwork(Network network, Summary summary) {
  static DescribedNetwork of(Network network) {
    return new DescribedNetwork(network, Summary.of(network));
  }

  String counts() {
    Graph graph = network.graph();
    return Texts.get(
        "networks.counts",
        counted("node", graph.nodeCount()),
        counted(graph.directed() ? "directed-link" : "link", graph.linkCount()),
        counted("influencer", summary.influencers()),
        counted("partition", network.partitions().count()));
  }

  String reach() {
    int unreached = summary.unreached();
    String kind = unreached == 0 ? "all" : summary.cutOff() == 0 ? "indirect" : "cut-off";
    return Texts.get(
        "networks.reach." + kind, unreached, summary.percent(unreached), summary.cutOff());
  }

  String hint() {
    return summary.hint().orElse("");
  }

  /** A place for {@link #hint}, which takes no room while there is none. */
  static Label hintLabel() {
    Label label = Controls.paragraph("", "network-hint");
    label.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
    return label;
  }

  private static String counted(String noun, int count) {
    return Texts.get("networks." + noun + (count == 1 ? ".one" : ".many"), count);
  }
}
