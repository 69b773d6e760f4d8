package hubbub.picture.movie;

import hubbub.picture.Panel;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * Places for an audience, in movies and presentations: the network large, and beside or below it
 * the noise's sign and the other views.
 *
 * @param sign empty when there is none
 */
public record StageLayout(Rectangle2D sign, Map<Panel, Rectangle2D> places) {
  public static final Set<Panel> PANELS = Set.of(Panel.NETWORK, Panel.ORDER);

  private static final double LANDSCAPE = 1.2;

  /** A view with axes needs about this many points in height. */
  private static final double LOWEST = 95;

  /**
   * How much larger than at a desk everything is drawn. Small views need small text to keep their
   * axes.
   */
  public static double magnification(Set<Panel> panels) {
    boolean small = panels.stream().anyMatch(panel -> panel.shape() == Panel.Shape.SQUARE);
    return panels.size() > 3 ? 1.1 : panels.size() < 3 ? 1.85 : small ? 1.35 : 1.6;
  }

  /** The area begins at the origin, and is in magnified points. */
  public static StageLayout of(Set<Panel> panels, boolean signed, double width, double height) {
    List<Panel> others = new ArrayList<>(new TreeSet<>(panels));
    Map<Panel, Rectangle2D> places = new EnumMap<>(Panel.class);
    double top = signed ? NoiseSign.HEIGHT : 0;
    double left = 0;
    double below = top;
    if (others.size() > 1 && others.remove(Panel.NETWORK)) {
      if (width > LANDSCAPE * height) {
        left = width * (others.size() == 1 ? 0.58 : others.size() == 2 ? 0.5 : 0.38);
        places.put(Panel.NETWORK, new Rectangle2D.Double(0, 0, left, height));
      } else {
        double room = height - top;
        double tall =
            Math.max(0.35 * room, Math.min(0.8 * width, room - 1.2 * LOWEST * others.size()));
        places.put(Panel.NETWORK, new Rectangle2D.Double(0, top, width, tall));
        below += tall;
      }
    }
    share(others, new Rectangle2D.Double(left, below, width - left, height - below), places);
    return new StageLayout(new Rectangle2D.Double(left, 0, width - left, top), places);
  }

  /** One row of views without a sign, the wide ones last and a little wider. */
  public static StageLayout sideBySide(Set<Panel> panels, double width, double height) {
    ToDoubleFunction<Panel> share = panel -> panel.shape() == Panel.Shape.WIDE ? 1.15 : 1;
    double unit = width / panels.stream().mapToDouble(share).sum();
    Map<Panel, Rectangle2D> places = new EnumMap<>(Panel.class);
    double left = 0;
    for (Panel panel : panels.stream().sorted(Comparator.comparing(Panel::shape)).toList()) {
      double across = unit * share.applyAsDouble(panel);
      places.put(panel, new Rectangle2D.Double(left, 0, across, height));
      left += across;
    }
    return new StageLayout(new Rectangle2D.Double(), places);
  }

  /** One above the other while they stay high enough, and otherwise in two columns. */
  private static void share(List<Panel> panels, Rectangle2D area, Map<Panel, Rectangle2D> places) {
    boolean wide = panels.stream().allMatch(panel -> panel.shape() == Panel.Shape.WIDE);
    double each = area.getHeight() / panels.size();
    int columns = each < 0.75 * LOWEST || (!wide && area.getWidth() > 2.6 * each) ? 2 : 1;
    int rows = (panels.size() + columns - 1) / columns;
    for (int index = 0; index < panels.size(); index++) {
      int row = index / columns;
      double width = area.getWidth() / Math.min(columns, panels.size() - row * columns);
      double height = area.getHeight() / rows;
      places.put(
          panels.get(index),
          new Rectangle2D.Double(
              area.getX() + index % columns * width, area.getY() + row * height, width, height));
    }
  }
}
