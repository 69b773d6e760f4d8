package hubbub.ui.importing;

import atlantafx.base.theme.Styles;
import hubbub.files.graphs.DenseWeights;
import hubbub.files.graphs.Direction;
import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.NetworkChoices;
import hubbub.files.graphs.ReadOptions;
import hubbub.network.Centrality;
import hubbub.network.Network;
import hubbub.network.Weighting;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.NumberField;
import hubbub.ui.kit.Segments;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The choices that make a file's graph a network: direction, weights, nodes and influencers. */
final class ChoicesPane {
  private final Runnable changed;
  private final Segments<Direction> directions =
      Segments.of("importing.choice", Direction.class, this::choose);
  private final Segments<Weights> weights =
      Segments.of("importing.choice", Weights.class, this::choose);
  private final NumberField followerWeight =
      NumberField.of("importing.follower-weight", 0.01, this::setFollowerWeight);
  private final NumberField influencerCount =
      NumberField.of("importing.influencers", 0, this::setInfluencers);
  private final NumberField strongestShare =
      NumberField.of("importing.strongest", NetworkChoices.ALL_LINKS, this::setStrongest);
  private final ComboBox<Centrality> rankings =
      Controls.choice("importing.ranking", List.of(Centrality.values()), Centrality::title);
  private final CheckBox largest = Controls.checkBox("importing.largest");
  private final CheckBox prune = Controls.checkBox("importing.prune");
  private final VBox box;
  private @Nullable Direction direction;
  private @Nullable Weighting weighting;
  private @Nullable Integer influencers;
  private @Nullable Centrality ranking;
  private double strongest = NetworkChoices.ALL_LINKS;

  private enum Weights {
    PAPER,
    FILE
  }

  ChoicesPane(Runnable changed) {
    this.changed = changed;
    Controls.onChange(changed, largest.selectedProperty(), prune.selectedProperty());
    rankings
        .valueProperty()
        .subscribe(
            (before, now) -> {
              ranking = now;
              changed.run();
            });
    box =
        new VBox(
            6,
            heading("direction"),
            directions.filling().node(),
            heading("weights"),
            weights.filling().node(),
            row("follower-weight", followerWeight),
            followerWeight.problem(),
            row("strongest", strongestShare),
            strongestShare.problem(),
            heading("nodes"),
            largest,
            prune,
            row("influencers", influencerCount),
            influencerCount.problem(),
            row("ranking", rankings));
  }

  Node node() {
    return box;
  }

  Request request(ReadOptions options) {
    return new Request(
        options,
        direction,
        weighting,
        strongest,
        largest.isSelected(),
        prune.isSelected(),
        influencers,
        ranking);
  }

  void thin(DenseWeights dense) {
    strongestShare.show(dense.strongest());
    rankings.setValue(Centrality.TOTAL_WEIGHT);
    setStrongest(dense.strongest());
  }

  private void setStrongest(double percent) {
    if (!(percent > 0 && percent <= NetworkChoices.ALL_LINKS)) {
      throw Texts.refusal("networks.bad-strongest", Numbers.significant(percent, 6));
    }
    strongest = percent;
    changed.run();
  }

  void show(GraphFile file, NetworkChoices choices) {
    directions.show(choices.direction());
    directions.node().setDisable(!file.canBeDirected());
    weights.show(choices.weighting() instanceof Weighting.ByRole ? Weights.PAPER : Weights.FILE);
    followerWeight.field().setDisable(choices.weighting() instanceof Weighting.AsGiven);
    if (choices.weighting() instanceof Weighting.ByRole rule
        && rule.followerWeight() != followerWeight.value()) {
      followerWeight.show(rule.followerWeight());
    }
  }

  void show(Network network) {
    if (influencers == null) {
      influencerCount.show(network.influencers().size());
    }
  }

  private void choose(Direction chosen) {
    direction = chosen;
    directions.show(chosen);
    changed.run();
  }

  private void choose(Weights chosen) {
    weighting =
        chosen == Weights.FILE
            ? new Weighting.AsGiven()
            : new Weighting.ByRole(followerWeight.value());
    weights.show(chosen);
    changed.run();
  }

  private void setFollowerWeight(double value) {
    weighting = new Weighting.ByRole(value);
    changed.run();
  }

  private void setInfluencers(double value) {
    if (value < 0 || value != Math.rint(value)) {
      throw Texts.refusal("importing.whole-number");
    }
    influencers = (int) value;
    changed.run();
  }

  private static Node row(String key, NumberField number) {
    return row(key, number.field());
  }

  private static Node row(String key, Node control) {
    Label label = Controls.label("importing." + key);
    label.setLabelFor(control);
    HBox row = Controls.row(label, Controls.spacer(), control);
    // Enter here updates the preview; it must not also open the network.
    row.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
          }
        });
    return row;
  }

  private static Label heading(String key) {
    return Controls.paragraph(Texts.get("importing." + key), Styles.TEXT_BOLD, "heading");
  }
}
