package hubbub.ui.networks;

import hubbub.network.Centrality;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Setting;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.NumberField;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Jobs;
import hubbub.ui.shell.Shell;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** "Top K by a centrality", made the influencers of the running network. */
final class InfluencerChooser {
  private final Shell shell;
  private final Session session;
  private final NumberField count;
  private final ComboBox<Centrality> centrality =
      Controls.choice("networks.centrality", List.of(Centrality.values()), Centrality::title);
  private final VBox box;
  private Jobs.@Nullable Job ranking;

  InfluencerChooser(Shell shell) {
    this.shell = shell;
    session = shell.session();
    count = NumberField.of("networks.count", 0, this::check);
    centrality.valueProperty().subscribe(now -> Controls.explained(centrality, now.description()));
    HBox.setHgrow(centrality, Priority.ALWAYS);
    HBox row =
        Controls.row(
            Controls.label("networks.top"),
            count.field(),
            Controls.label("networks.by"),
            centrality);
    Button choose = Controls.wideButton("networks.choose", this::choose);
    count
        .field()
        .setOnAction(
            event -> {
              // In the field, Ctrl+Z would undo the typing and not the choice.
              choose.requestFocus();
              choose();
            });
    box = new VBox(6, row, count.problem(), choose);
    session.networkProperty().subscribe(this::show);
  }

  Node node() {
    return box;
  }

  void focus() {
    count.field().requestFocus();
  }

  // A ranking under way was meant for the network as it was.
  private void show(Network network) {
    stopRanking();
    count.show(network.influencers().size());
  }

  private void check(double value) {
    int most = session.moment().network().nodeCount() - 1;
    new Setting(Texts.get("networks.count"), "", 0, most, 0, true).checked(value);
  }

  private void choose() {
    if (!count.commit()) {
      return;
    }
    stopRanking();
    Graph graph = session.moment().network().graph();
    Centrality measure = centrality.getValue();
    int wanted = (int) count.value();
    ranking =
        shell.run(
            Texts.get("networks.ranking", measure.title()),
            progress -> measure.top(graph, wanted, progress::reached),
            nodes -> apply(graph, measure, nodes));
  }

  private void apply(Graph graph, Centrality measure, List<Integer> nodes) {
    Network network = session.moment().network();
    if (!network.graph().equals(graph)) {
      return;
    }
    if (Set.copyOf(nodes).equals(Set.copyOf(network.influencers()))) {
      shell.messages().tell(Texts.get("networks.unchanged"));
    } else {
      session.editInfluencers(nodes);
    }
    if (!measure.isExactOn(graph)) {
      shell.messages().tell(Texts.get("networks.estimated", measure.title()));
    }
  }

  private void stopRanking() {
    if (ranking != null) {
      ranking.cancel().run();
    }
  }
}
