package hubbub.ui.teaching;

import hubbub.experiment.Activity;
import hubbub.experiment.Moment;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Throttle;
import hubbub.ui.session.Session;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** What the audience sees: a headline or the lesson, the chosen views, and three sliders. */
final class PresentationPage {
  /** The page is designed for this size, and all on it grows with the screen. */
  private static final double WIDTH = 1280;

  private static final double HEIGHT = 720;
  private static final double FONT_SIZE = 19;

  private final Session session;
  private String sizes = "";
  private final Region blank = new Region();
  private final StackPane root;

  PresentationPage(Session session, LessonPlayer player, Runnable leave) {
    this.session = session;
    PresentedViews views = new PresentedViews(session, player);
    BorderPane page = new BorderPane(views.node());
    page.setBottom(new PresentedControls(session, player, views.menu(), leave).node());
    Node lesson = new LessonStrip(player).node();
    Node headline = headline();
    player.placeProperty().subscribe(place -> page.setTop(place.isPresent() ? lesson : headline));
    blank.setId("blank");
    blank.setVisible(false);
    blank.setCursor(Cursor.NONE);
    blank.setOnMouseClicked(event -> blank.setVisible(false));
    root = new StackPane(page, blank);
    root.setId("presentation");
    root.setMinSize(0, 0);
    page.setMinSize(0, 0);
    root.layoutBoundsProperty()
        .subscribe(
            box -> {
              double scale =
                  Math.max(0.7, Math.min(box.getWidth() / WIDTH, box.getHeight() / HEIGHT));
              root.setStyle(
                  String.format(Locale.ROOT, "-fx-font-size: %.0fpx;", FONT_SIZE * scale));
              // A 4:3 screen has height to spare, and a lesson's words get it.
              double words = Math.max(scale, Math.min(box.getHeight() / HEIGHT, 1.25 * scale));
              lesson.setStyle(
                  String.format(Locale.ROOT, "-fx-font-size: %.0fpx;", FONT_SIZE * words));
              views.setScale(scale);
              resize(scale);
            });
  }

  Node node() {
    return root;
  }

  BooleanProperty blankProperty() {
    return blank.visibleProperty();
  }

  private void resize(double scale) {
    // These lengths do not follow the page's font by themselves.
    String css =
        String.format(
            Locale.ROOT,
            "#presentation .ikonli-font-icon { -fx-icon-size: %1$dpx; }"
                + " .presenting #spotlight-tag { -fx-font-size: %1$dpx; }"
                + " #presentation .hint, #presentation .node-card .label { -fx-font-size: %2$dpx; }",
            Math.round(FONT_SIZE * scale),
            Math.round(0.8 * FONT_SIZE * scale));
    String sheet =
        "data:text/css;base64,"
            + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    Scene scene = root.getScene();
    if (scene != null && !sheet.equals(sizes)) {
      scene.getStylesheets().remove(sizes);
      scene.getStylesheets().add(sheet);
      sizes = sheet;
    }
  }

  private Node headline() {
    Label headline = Controls.paragraph("");
    headline.setId("headline");
    headline.setMaxWidth(Double.MAX_VALUE);
    Throttle.follow(session.subjectProperty(), () -> headline.setText(words(session.moment())));
    return headline;
  }

  private static String words(Moment moment) {
    return moment.caption().isEmpty() ? Activity.of(moment).sentence() : moment.caption();
  }
}
