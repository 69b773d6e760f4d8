package hubbub.ui.teaching;

import hubbub.dynamics.Parameter;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.live.LevelButtons;
import hubbub.ui.live.NoiseButtons;
import hubbub.ui.session.ParameterControl;
import hubbub.ui.session.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * A presentation's three sliders. Any other control that a lesson points at takes the last one's
 * place.
 */
final class PresentedControls {
  private final Session session;
  private final Map<String, Node> others = new HashMap<>();
  private final Node gap;
  private final StackPane last = new StackPane();
  private final HBox row = new HBox();

  PresentedControls(Session session, LessonPlayer player, Node menu, Runnable leave) {
    this.session = session;
    gap = ParameterControl.of(session, Parameter.GAP);
    for (Region cell :
        List.of(
            ParameterControl.of(session, Parameter.Q),
            ParameterControl.of(session, Parameter.LAMBDA),
            last)) {
      cell.setPrefWidth(0);
      cell.setMinWidth(0);
      HBox.setHgrow(cell, Priority.ALWAYS);
      row.getChildren().add(cell);
    }
    Button play =
        Controls.iconButton(
            Feather.PLAY,
            Texts.get("shell.play.explanation"),
            () -> session.playingProperty().set(!session.playingProperty().get()));
    play.setId("play");
    play.graphicProperty()
        .bind(session.playingProperty().map(on -> new FontIcon(on ? Feather.PAUSE : Feather.PLAY)));
    Button exit = Controls.iconButton(Feather.MINIMIZE_2, Texts.get("present.leave"), leave);
    exit.setId("leave");
    HBox tools = new HBox(play, Controls.spacer(), menu, Controls.spacer(), exit);
    tools.setAlignment(Pos.CENTER);
    VBox side = new VBox(NoiseButtons.of(session), tools);
    side.getStyleClass().add("present-tools");
    side.setMinWidth(Region.USE_PREF_SIZE);
    row.getChildren().add(side);
    row.getStyleClass().add("present-controls");
    player.placeProperty().subscribe(this::follow);
  }

  Node node() {
    return row;
  }

  private void follow(Optional<LessonPosition> place) {
    Node wanted =
        place.map(LessonPosition::step).stream()
            .flatMap(step -> Stream.of(step.trial().target(), step.target()))
            .flatMap(Optional::stream)
            .map(target -> others.computeIfAbsent(target.id(), this::other))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(gap);
    if (!last.getChildren().contains(wanted)) {
      last.getChildren().setAll(wanted);
    }
  }

  /** Null for a view, and for a control that is always there. */
  private @Nullable Node other(String id) {
    if (id.equals("level")) {
      return new VBox(2, Controls.label("present.level"), LevelButtons.of(session));
    }
    return Stream.of(Parameter.FOLLOWER_NOISE, Parameter.SPREAD, Parameter.ALPHA)
        .filter(parameter -> parameter.id().equals(id))
        .findFirst()
        .map(parameter -> ParameterControl.of(session, parameter))
        .orElse(null);
  }
}
