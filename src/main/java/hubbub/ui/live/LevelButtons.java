package hubbub.ui.live;

import hubbub.dynamics.Level;
import hubbub.experiment.Change;
import hubbub.text.Texts;
import hubbub.ui.kit.Segments;
import hubbub.ui.session.Session;
import java.util.List;
import javafx.scene.Node;

/** The three model levels, one click each. */
public final class LevelButtons {
  private LevelButtons() {}

  public static Node of(Session session) {
    Segments<Level> levels =
        new Segments<>(
            List.of(Level.values()),
            Level::label,
            level -> Texts.get("live.level." + Texts.id(level)),
            level -> setLevel(session, level));
    levels.node().getStyleClass().add("levels");
    session.watch(now -> now.moment().solver().level()).subscribe(levels::show);
    return levels.filling().node();
  }

  private static void setLevel(Session session, Level level) {
    if (level != session.moment().solver().level()) {
      session.apply(new Change.SetLevel(level));
    }
  }
}
