package hubbub.ui.teaching;

import hubbub.picture.Panel;
import hubbub.text.Texts;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Covers the theory's curve and sentence while they would give a lesson's answer away. */
final class AnswerCover {
  private final Scene scene;
  private final Label cover = new Label(Texts.get("lessons.veiled"));
  private @Nullable Node sentence;

  private AnswerCover(Scene scene) {
    this.scene = scene;
    cover.setId("veil");
    cover.setWrapText(true);
    cover.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
  }

  static void follow(Scene scene, LessonPlayer player) {
    AnswerCover veil = new AnswerCover(scene);
    player
        .placeProperty()
        .subscribe(place -> veil.show(place.filter(AnswerCover::isGuessing).isPresent()));
  }

  private static boolean isGuessing(LessonPosition place) {
    return place.phase() == LessonPosition.Phase.PREDICT
        && !place.view().equals(Optional.of(Panel.PREDICTION));
  }

  private void show(boolean wanted) {
    if (cover.getParent() instanceof Pane panel) {
      panel.getChildren().remove(cover);
    }
    if (sentence != null) {
      sentence.setOpacity(1);
    }
    sentence = wanted ? scene.lookup("#outlook") : null;
    if (sentence != null) {
      sentence.setOpacity(0);
    }
    if (wanted && scene.lookup("#views .prediction-panel") instanceof Pane panel) {
      panel.getChildren().add(cover);
    }
  }
}
