package hubbub.ui.teaching;

import hubbub.experiment.lesson.Target;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A dashed frame with a label, laid over the control or view that a lesson points at. */
final class Spotlight {
  private static final double MARGIN = 5;

  private static final double LABELLED_WIDTH = 60;

  private final Scene scene;
  private final Region frame = new Region();
  private final Label tag = new Label();
  private final Pane layer = new Pane(frame, tag);
  private Optional<Target> target = Optional.empty();
  private String words = "";
  private @Nullable Node found;
  private @Nullable TitledPane unfolded;
  private boolean scrolled;

  private Spotlight(Scene scene) {
    this.scene = scene;
    frame.setId("spotlight");
    tag.setId("spotlight-tag");
    frame.setManaged(false);
    tag.setManaged(false);
    layer.setManaged(false);
    layer.setMouseTransparent(true);
    layer.setVisible(false);
  }

  static void follow(Scene scene, LessonPlayer player) {
    Spotlight spotlight = new Spotlight(scene);
    // Above the window's content, and below its messages.
    ((Pane) scene.getRoot()).getChildren().add(1, spotlight.layer);
    scene.addPostLayoutPulseListener(spotlight::place);
    player.placeProperty().subscribe(spotlight::aim);
  }

  private void aim(Optional<LessonPosition> place) {
    target = place.flatMap(LessonPosition::target);
    boolean trying =
        place
            .filter(now -> now.phase() == LessonPosition.Phase.TRY)
            .flatMap(now -> now.step().trial().target())
            .isPresent();
    words = Texts.get(trying ? "lessons.try-here" : "lessons.look-here");
    found = null;
    scrolled = false;
    Node section = target.map(Spotlight::section).map(scene::lookup).orElse(null);
    if (unfolded != null && !unfolded.equals(section)) {
      unfolded.setExpanded(false);
      unfolded = null;
    }
    if (section instanceof TitledPane fold && !fold.isExpanded()) {
      fold.setExpanded(true);
      unfolded = fold;
    }
  }

  private static @Nullable String section(Target target) {
    return switch (target.id()) {
      case "follower-noise", "spread", "alpha" -> "#followers";
      case "level" -> "#model";
      default -> null;
    };
  }

  private static String selector(Target target) {
    return switch (target.id()) {
      case "noise-buttons" -> ".noise-buttons";
      case "level" -> ".levels";
      case "play" -> "#play";
      default -> target.isView() ? "." + target.id() + "-panel" : ".parameter." + target.id();
    };
  }

  private void place() {
    if (found == null || found.getScene() == null) {
      found = target.map(Spotlight::selector).map(scene::lookup).orElse(null);
    }
    Node node = found;
    Node blank = scene.lookup("#blank");
    boolean blanked = blank != null && blank.isVisible();
    layer.setVisible(!blanked && node != null && scene.lookup("#lesson") != null && cover(node));
  }

  /** Returns whether the node can be seen. */
  private boolean cover(Node node) {
    Bounds box = inScene(node);
    ScrollPane scroller = null;
    for (Node parent = node; parent != null; parent = parent.getParent()) {
      if (parent instanceof TitledPane fold && !fold.isExpanded()) {
        return false;
      }
      scroller = parent instanceof ScrollPane pane ? pane : scroller;
    }
    if (scroller != null && !bringIntoView(scroller, node, box)) {
      return false;
    }
    // A view is framed from inside, since it may reach the window's edge.
    double margin = target.filter(Target::isView).isPresent() ? -1 : MARGIN;
    frame.resizeRelocate(
        box.getMinX() - margin,
        box.getMinY() - margin,
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
    // A view's edges hold its title and its axes, which the label would cover.
    tag.setVisible(margin > 0 && box.getWidth() > LABELLED_WIDTH);
    tag.setText(scroller != null ? "← " + words : words + " ↓");
    tag.autosize();
    if (scroller != null) {
      tag.relocate(box.getMaxX() + margin, box.getCenterY() - tag.getHeight() / 2);
    } else {
      double rise = tag.getHeight() + margin;
      tag.relocate(box.getCenterX() - tag.getWidth() / 2, box.getMinY() - rise);
    }
    return true;
  }

  // Only once, so that the student can scroll away again.
  private boolean bringIntoView(ScrollPane scroller, Node node, Bounds box) {
    Bounds window = inScene(scroller);
    boolean inView = box.getMinY() >= window.getMinY() && box.getMaxY() <= window.getMaxY();
    if (!inView && !scrolled) {
      Platform.runLater(() -> Controls.scrollTo(node));
    }
    scrolled = true;
    return inView;
  }

  private static Bounds inScene(Node node) {
    return node.localToScene(node.getLayoutBounds());
  }
}
