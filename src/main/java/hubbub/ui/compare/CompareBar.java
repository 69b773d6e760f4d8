package hubbub.ui.compare;

import atlantafx.base.theme.Styles;
import hubbub.experiment.ReadyComparison;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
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
    List<Optional<ReadyComparison>> choices =
        Stream.concat(
                Stream.of(ReadyComparison.values()).map(Optional::of),
                Stream.of(Optional.<ReadyComparison>empty()))
            .toList();
    ComboBox<Optional<ReadyComparison>> choice =
        Controls.choice(
            "compare.choice",
            choices,
            ready -> ready.map(ReadyComparison::title).orElse(Texts.get("compare.own")));
    choice.setMinWidth(Region.USE_PREF_SIZE);
    describe(ReadyComparison.NOISE);
    choice.valueProperty().subscribe((before, now) -> choose(now));
    Button replay = button("compare.replay", Feather.REPEAT, comparing::replay);
    comparing
        .frameProperty()
        .map(frame -> frame.filter(ComparisonRuns.Frame::ended).isPresent())
        .subscribe(ended -> Controls.styleIf(replay, Styles.ACCENT, ended));
    middle.setAlignment(Pos.CENTER_LEFT);
    HBox.setHgrow(middle, Priority.ALWAYS);
    bar =
        new VBox(
            Controls.row(
                choice,
                middle,
                replay,
                button("compare.new-seed", Feather.SHUFFLE, comparing::newSeed)));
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

  private static Button button(String key, Feather icon, Runnable action) {
    Button button = Controls.button(key, action);
    button.setGraphic(new FontIcon(icon));
    return button;
  }
}
