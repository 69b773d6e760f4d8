package hubbub.ui.importing;

import atlantafx.base.theme.Styles;
import hubbub.files.graphs.Direction;
import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.NetworkChoices;
import hubbub.files.graphs.ReadOptions;
import hubbub.network.Network;
import hubbub.network.Weighting;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.NumberField;
import hubbub.ui.kit.Segments;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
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
      new Segments<>(
          List.of(Direction.values()), ChoicesPane::name, ChoicesPane::help, this::choose);
  private final Segments<Weights> weights =
      new Segments<>(List.of(Weights.values()), ChoicesPane::name, ChoicesPane::help, this::choose);
  private final NumberField followerWeight =
      new NumberField(Texts.get("importing.follower-weight"), 0.01, this::setFollowerWeight);
  private final NumberField influencerCount =
      new NumberField(Texts.get("importing.influencers"), 0, this::setInfluencers);
  private final CheckBox largest = check("largest");
  private final CheckBox prune = check("prune");
  private final VBox box;
  private @Nullable Direction direction;
  private @Nullable Weighting weighting;
  private @Nullable Integer influencers;

  private enum Weights {
    PAPER,
    FILE
  }

  ChoicesPane(Runnable changed) {
    this.changed = changed;
    box =
        new VBox(
            6,
            heading("direction"),
            directions.filling().node(),
            heading("weights"),
            weights.filling().node(),
            row("follower-weight", followerWeight),
            followerWeight.problem(),
            heading("nodes"),
            largest,
            prune,
            row("influencers", influencerCount),
            influencerCount.problem());
  }

  Node node() {
    return box;
  }

  Request request(ReadOptions options) {
    return new Request(
        options, direction, weighting, largest.isSelected(), prune.isSelected(), influencers);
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
      throw new BadInputException(Texts.get("importing.whole-number"));
    }
    influencers = (int) value;
    changed.run();
  }

  private CheckBox check(String key) {
    CheckBox check =
        Controls.explained(
            new CheckBox(Texts.get("importing." + key)), Texts.get("importing." + key + ".help"));
    check.setId("preview-" + key);
    check.setOnAction(event -> changed.run());
    return check;
  }

  private static Node row(String key, NumberField number) {
    Label label = new Label(Texts.get("importing." + key));
    label.setLabelFor(Controls.explained(number.field(), Texts.get("importing." + key + ".help")));
    number.field().setId("preview-" + key);
    HBox row = new HBox(label, Controls.spacer(), number.field());
    row.setAlignment(Pos.CENTER_LEFT);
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
    Label label = new Label(Texts.get("importing." + key));
    label.getStyleClass().addAll(Styles.TEXT_BOLD, "heading");
    return label;
  }

  private static String name(Enum<?> choice) {
    return Texts.get("importing.choice." + Texts.id(choice));
  }

  private static String help(Enum<?> choice) {
    return Texts.get("importing.choice." + Texts.id(choice) + ".help");
  }
}
