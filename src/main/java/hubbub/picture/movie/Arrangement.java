package hubbub.picture.movie;

import hubbub.picture.Panel;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shares a wide, square or tall area among any choice of panels. */
final class Arrangement {
  private static final double WIDE = 1.5;
  private static final double FLAT = 2.4;
  private static final double TALL = 0.85;

  private final Map<Panel, Rectangle2D> places = new EnumMap<>(Panel.class);

  /** What is left to give out. */
  private final Rectangle2D.Double rest = new Rectangle2D.Double();

  private Arrangement() {}

  static Map<Panel, Rectangle2D> of(Set<Panel> panels, Rectangle2D area) {
    Arrangement arrangement = new Arrangement();
    arrangement.rest.setRect(area);
    arrangement.share(panels, area.getWidth() / area.getHeight());
    return arrangement.places;
  }

  /** Wide views go along the bottom, a large one comes first, and the others share the rest. */
  private void share(Set<Panel> panels, double aspect) {
    List<Panel> others =
        new ArrayList<>(
            panels.stream()
                .sorted(Comparator.comparing(Panel::shape).thenComparing(Panel::ordinal))
                .toList());
    List<Panel> wide = others.stream().filter(panel -> panel.shape() == Panel.Shape.WIDE).toList();
    others.removeAll(wide);
    double strip = aspect > WIDE ? 0.35 : aspect > TALL ? 0.28 : 0.24;
    double strips = others.isEmpty() ? 1 : strip * (0.6 + 0.4 * wide.size());
    double height = rest.height * strips / wide.size();
    for (int index = wide.size() - 1; index >= 0; index--) {
      rest.height -= height;
      places.put(
          wide.get(index), new Rectangle2D.Double(rest.x, rest.getMaxY(), rest.width, height));
    }
    if (others.size() > 1 && others.get(0).shape() == Panel.Shape.LARGE) {
      // A flat area holds all side by side; otherwise the small views stack up.
      boolean flat = rest.width > FLAT * rest.height && others.size() > 2;
      double crowding = Math.min(1, 3.0 / others.size());
      places.put(
          others.remove(0),
          aspect > TALL ? cutLeft(crowding * (flat ? 0.45 : 0.6)) : cutTop(crowding * 0.57));
    }
    boolean across = rest.width > rest.height;
    for (int index = 0; index < others.size(); index++) {
      double part = 1.0 / (others.size() - index);
      places.put(others.get(index), across ? cutLeft(part) : cutTop(part));
    }
  }

  private Rectangle2D cutLeft(double part) {
    Rectangle2D.Double cut = new Rectangle2D.Double(rest.x, rest.y, rest.width * part, rest.height);
    rest.x += cut.width;
    rest.width -= cut.width;
    return cut;
  }

  private Rectangle2D cutTop(double part) {
    Rectangle2D.Double cut = new Rectangle2D.Double(rest.x, rest.y, rest.width, rest.height * part);
    rest.y += cut.height;
    rest.height -= cut.height;
    return cut;
  }
}
