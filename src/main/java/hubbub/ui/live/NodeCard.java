package hubbub.ui.live;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.network.Network;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.RangedNumber;
import hubbub.ui.session.Session;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What can be done to one node: its role, and an influencer's own parameters. */
final class NodeCard {
  private final Session session;
  private final int node;
  private final Runnable dismiss;
  private final Map<Parameter, RangedNumber> controls = new EnumMap<>(Parameter.class);
  private final VBox card = new VBox(8);

  NodeCard(Session session, int node, Runnable dismiss) {
    this.session = session;
    this.node = node;
    this.dismiss = dismiss;
    Network network = session.moment().network();
    card.getStyleClass().add("node-card");
    card.getChildren()
        .add(
            new VBox(
                Controls.paragraph(network.graph().name(node), Styles.TEXT_BOLD),
                Controls.paragraph(Descriptions.role(network, node), "hint")));
    if (network.isInfluencer(node)) {
      addInfluencerControls();
    } else {
      int partition = network.partitions().of(node);
      card.getChildren()
          .add(
              Controls.wideButton(
                  "live.card.scramble", () -> session.apply(new Change.Scramble(partition))));
    }
    card.getChildren()
        .add(
            Controls.wideButton(
                network.isInfluencer(node) ? "live.card.demote" : "live.card.promote",
                this::changeRole));
  }

  Node node() {
    return card;
  }

  private void addInfluencerControls() {
    for (Parameter parameter : Parameter.values()) {
      if (parameter.isPerInfluencer()) {
        RangedNumber control =
            RangedNumber.of(
                parameter,
                session.parameters().get(parameter, node),
                value -> setOwn(parameter, value));
        controls.put(parameter, control);
        card.getChildren().add(control.stacked());
      }
    }
    card.getChildren()
        .add(
            new HBox(
                6,
                Controls.wideButton("live.card.quiet", () -> setOwn(Parameter.Q, 0)),
                Controls.wideButton("live.card.common", () -> setOwn(Map.of()))));
  }

  private void setOwn(Parameter parameter, double value) {
    Map<Parameter, Double> own = new EnumMap<>(Parameter.class);
    own.putAll(session.parameters().own().getOrDefault(node, Map.of()));
    own.put(parameter, value);
    setOwn(own);
  }

  private void setOwn(Map<Parameter, Double> own) {
    session.apply(new Change.SetOwn(node, own));
    controls.forEach(
        (parameter, control) -> control.show(session.parameters().get(parameter, node)));
  }

  private void changeRole() {
    List<Integer> influencers = new ArrayList<>(session.moment().network().influencers());
    if (!influencers.remove(Integer.valueOf(node))) {
      influencers.add(node);
    }
    dismiss.run();
    session.editInfluencers(influencers);
  }
}
