package hubbub.ui.teaching;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Activity;
import hubbub.experiment.Moment;
import hubbub.picture.Panel;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Throttle;
import hubbub.ui.live.NoiseButtons;
import hubbub.ui.session.ParameterControl;
import hubbub.ui.session.Session;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ObservableSet;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the audience sees: a headline or the lesson, the chosen views, and three sliders. */
final class PresentationPage {
  /** The page is designed for this size, and all on it grows with the screen. */
  private static final double WIDTH = 1280;

  private static final double HEIGHT = 720;
  private static final double FONT_SIZE = 19;
  private static final double MAGNIFICATION = 1.5;

  private final Session session;
  private final Region blank = new Region();
  private final StackPane root;

  PresentationPage(
      Session session, LessonPlayer player, ObservableSet<Panel> chosen, Runnable leave) {
    this.session = session;
    PresentedViews views = new PresentedViews(session, player, chosen);
    BorderPane page = new BorderPane(views.node());
    page.setBottom(controls(chosen, leave));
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
              views.setMagnification(MAGNIFICATION * scale);
            });
  }

  Node node() {
    return root;
  }

  BooleanProperty blankProperty() {
    return blank.visibleProperty();
  }

  private Node headline() {
    Label headline = Controls.paragraph("");
    headline.setId("headline");
    headline.setMaxWidth(Double.MAX_VALUE);
    Throttle.follow(session.subjectProperty(), () -> headline.setText(words(session.moment())));
    return headline;
  }

  private static String words(Moment moment) {
    return moment.caption().isEmpty()
        ? Texts.get(
            "present.headline",
            Numbers.brief(moment.parameters().q()),
            Activity.of(moment).sentence())
        : moment.caption();
  }

  private Node controls(ObservableSet<Panel> chosen, Runnable leave) {
    HBox row = new HBox();
    for (Parameter parameter : List.of(Parameter.Q, Parameter.LAMBDA, Parameter.GAP)) {
      VBox slider = ParameterControl.of(session, parameter);
      HBox.setHgrow(slider, Priority.ALWAYS);
      row.getChildren().add(slider);
    }
    Button exit = Controls.iconButton(Feather.MINIMIZE_2, Texts.get("present.leave"), leave);
    exit.setId("leave");
    HBox tools = new HBox(viewChooser(chosen), Controls.spacer(), exit);
    tools.setAlignment(Pos.CENTER);
    VBox side = new VBox(NoiseButtons.of(session), tools);
    side.getStyleClass().add("present-tools");
    side.setMinWidth(Region.USE_PREF_SIZE);
    row.getChildren().add(side);
    row.getStyleClass().add("present-controls");
    return row;
  }

  private static Node viewChooser(ObservableSet<Panel> chosen) {
    MenuButton chooser = Controls.menu("present.views");
    chooser.getStyleClass().add("flat");
    for (Panel panel : Panel.values()) {
      CheckMenuItem item = new CheckMenuItem(panel.title());
      item.setSelected(chosen.contains(panel));
      item.setOnAction(
          event -> {
            // At least one view must stay chosen.
            if (!chosen.add(panel) && chosen.size() > 1) {
              chosen.remove(panel);
            }
            item.setSelected(chosen.contains(panel));
          });
      chooser.getItems().add(item);
    }
    return chooser;
  }
}
