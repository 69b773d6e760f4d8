package hubbub.ui.teaching;

import hubbub.picture.Detail;
import hubbub.picture.Painter;
import hubbub.picture.Panel;
import hubbub.picture.movie.NoiseSign;
import hubbub.picture.movie.StageLayout;
import hubbub.picture.movie.Styling;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.live.LivePanel;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/**
 * The views of a presentation: the presenter's choice on a stage, or the two that a lesson's step
 * needs.
 */
final class PresentedViews {
  /**
   * A screen of the page's design size is a third larger than a movie's frame, and holds controls
   * too.
   */
  private static final double STAGE_SCALE = 1.2;

  private static final double LESSON_MAGNIFICATION = 1.5;
  private static final double TEXT_STEP = 0.1;

  private final LessonPlayer player;
  private final Map<Panel, LivePanel> panels = new EnumMap<>(Panel.class);
  private final Set<Panel> chosen = EnumSet.copyOf(StageLayout.PANELS);
  private final CheckMenuItem legends = new CheckMenuItem(Texts.get("present.legends"));
  private final CheckMenuItem full = new CheckMenuItem(Texts.get("present.full"));
  private final PictureView sign;
  private final Pane pane = new Pane();
  private double scale = 1;
  private double textSize = 1;

  PresentedViews(Session session, LessonPlayer player) {
    this.player = player;
    for (Panel panel : Panel.values()) {
      LivePanel live = new LivePanel(session, panel);
      panels.put(panel, live);
    }
    sign = new PictureView(session, Texts.get("stage.noise"));
    sign.setId("noise-sign");
    Painter painter = new NoiseSign();
    session.subjectProperty().subscribe(now -> sign.show(painter.of(now)));
    pane.setMinSize(0, 0);
    pane.setPrefSize(0, 0);
    pane.layoutBoundsProperty().subscribe(this::arrange);
    legends.disableProperty().bind(full.selectedProperty());
    Controls.onChange(
        this::arrange, player.placeProperty(), legends.selectedProperty(), full.selectedProperty());
  }

  Node node() {
    return pane;
  }

  /** How many times larger the screen is than the page's design size. */
  void setScale(double value) {
    scale = value;
    arrange();
  }

  /** The menu in which the presenter chooses what is shown. */
  Node menu() {
    MenuButton menu = Controls.menu("present.views");
    menu.getStyleClass().add("flat");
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
            arrange();
          });
      menu.getItems().add(item);
    }
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            legends,
            full,
            Controls.item(Texts.get("present.larger"), () -> growText(TEXT_STEP)),
            Controls.item(Texts.get("present.smaller"), () -> growText(-TEXT_STEP)));
    return menu;
  }

  private void growText(double step) {
    textSize = Math.max(Styling.SMALLEST_TEXT, Math.min(Styling.LARGEST_TEXT, textSize + step));
    arrange();
  }

  // A lesson's words leave room for one row of views, and speak of their small curves and numbers.
  private static Set<Panel> needed(LessonPosition place) {
    return EnumSet.of(
        place.view().filter(panel -> panel != Panel.ORDER).orElse(Panel.NETWORK), Panel.ORDER);
  }

  private void arrange() {
    Optional<LessonPosition> lesson = player.place();
    Set<Panel> shown = lesson.map(PresentedViews::needed).orElse(chosen);
    Detail detail =
        lesson.isPresent() || full.isSelected()
            ? Detail.FULL
            : legends.isSelected() ? Detail.LEGENDS : Detail.PLAIN;
    double stage = STAGE_SCALE * StageLayout.magnification(shown);
    double magnification =
        scale * textSize * (detail.isStage() ? stage : Math.min(stage, LESSON_MAGNIFICATION));
    double width = pane.getWidth() / magnification;
    double height = pane.getHeight() / magnification;
    StageLayout layout =
        lesson.isPresent()
            ? StageLayout.sideBySide(shown, width, height)
            : StageLayout.of(shown, true, width, height);
    List<Node> nodes = new ArrayList<>();
    layout
        .places()
        .forEach(
            (panel, place) -> {
              LivePanel live = Objects.requireNonNull(panels.get(panel));
              live.view().setDetail(detail);
              live.view().setMagnification(magnification);
              nodes.add(placed(live.node(), place, magnification));
            });
    if (!layout.sign().isEmpty()) {
      sign.setMagnification(magnification);
      nodes.add(placed(sign, layout.sign(), magnification));
    }
    if (!pane.getChildren().equals(nodes)) {
      pane.getChildren().setAll(nodes);
    }
    Controls.styleIf(pane, "ruled", !detail.isStage());
  }

  private static Node placed(Region node, Rectangle2D place, double magnification) {
    double left = Math.rint(place.getX() * magnification);
    double top = Math.rint(place.getY() * magnification);
    node.setManaged(false);
    node.resizeRelocate(
        left,
        top,
        Math.rint(place.getMaxX() * magnification) - left,
        Math.rint(place.getMaxY() * magnification) - top);
    return node;
  }
}
