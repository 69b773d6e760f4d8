package hubbub.ui.compare;

import atlantafx.base.theme.Styles;
import hubbub.experiment.ReadyComparison;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import java.util.Arrays;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip above a comparison: which one, its values, and playing it again. */
final class CompareBar {
  private final ComparisonSession comparing;
  private final OwnValues own;
  private final Label description = Controls.paragraph("", "hint");
  private final HBox middle = new HBox();
  private final VBox bar;

  CompareBar(ComparisonSession comparing) {
    this.comparing = comparing;
    own = new OwnValues(comparing::choose);
    // The empty choice is the user's own comparison.
    ChoiceBox<Optional<ReadyComparison>> choice = new ChoiceBox<>();
    choice.setId("comparison-choice");
    choice.setAccessibleText(Texts.get("compare.choice"));
    choice.setMinWidth(Region.USE_PREF_SIZE);
    choice.setConverter(
        Controls.naming(
            ready -> ready.map(ReadyComparison::title).orElse(Texts.get("compare.own"))));
    choice.getItems().addAll(Arrays.stream(ReadyComparison.values()).map(Optional::of).toList());
    choice.getItems().add(Optional.empty());
    choice.setValue(Optional.of(ReadyComparison.NOISE));
    describe(ReadyComparison.NOISE);
    choice.valueProperty().addListener((property, before, now) -> choose(now));
    Button replay = button("compare.replay", Feather.REPEAT, comparing::replay);
    comparing
        .frameProperty()
        .map(frame -> frame.filter(ComparisonPlayer.Frame::ended).isPresent())
        .subscribe(ended -> highlight(replay, ended));
    middle.setAlignment(Pos.CENTER_LEFT);
    HBox.setHgrow(middle, Priority.ALWAYS);
    HBox row =
        new HBox(
            10,
            Controls.explained(choice, Texts.get("compare.choice.explanation")),
            middle,
            replay,
            button("compare.new-seed", Feather.SHUFFLE, comparing::newSeed));
    row.setAlignment(Pos.CENTER_LEFT);
    bar = new VBox(row);
    bar.setId("compare-bar");
  }

  Node node() {
    return bar;
  }

  private void choose(Optional<ReadyComparison> ready) {
    bar.getChildren().remove(own.problems());
    if (ready.isPresent()) {
      describe(ready.get());
      comparing.choose(ready.get()::on);
    } else {
      middle.getChildren().setAll(own.node());
      bar.getChildren().add(own.problems());
      own.announce();
    }
  }

  private void describe(ReadyComparison ready) {
    description.setText(ready.description());
    middle.getChildren().setAll(description);
  }

  private static void highlight(Button button, boolean on) {
    button.getStyleClass().remove(Styles.ACCENT);
    if (on) {
      button.getStyleClass().add(Styles.ACCENT);
    }
  }

  private static Button button(String key, Feather icon, Runnable action) {
    Button button = Controls.button(Texts.get(key), Texts.get(key + ".explanation"), action);
    button.setGraphic(new FontIcon(icon));
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }
}
