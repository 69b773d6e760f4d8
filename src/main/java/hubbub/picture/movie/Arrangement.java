package hubbub.picture.movie;

import hubbub.picture.Panel;
import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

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

  private void share(Set<Panel> panels, double aspect) {
    List<Panel> small = Stream.of(Panel.FIELDS, Panel.PREDICTION).filter(panels::contains).toList();
    boolean network = panels.contains(Panel.NETWORK);
    if (panels.size() == 1) {
      places.put(panels.iterator().next(), rest);
      return;
    }
    if (panels.contains(Panel.ORDER)) {
      places.put(Panel.ORDER, cutBottom(aspect > WIDE ? 0.35 : aspect > TALL ? 0.28 : 0.24));
    }
    if (network && small.isEmpty()) {
      places.put(Panel.NETWORK, rest);
    } else if (network && aspect > TALL) {
      // A flat row holds all three side by side; otherwise the small two stack up.
      boolean flat = rest.width > FLAT * rest.height && small.size() > 1;
      places.put(Panel.NETWORK, cutLeft(flat ? 0.45 : 0.6));
    } else if (network) {
      places.put(Panel.NETWORK, cutTop(0.57));
    }
    boolean across = rest.width > rest.height;
    for (int index = 0; index < small.size(); index++) {
      double part = 1.0 / (small.size() - index);
      places.put(small.get(index), across ? cutLeft(part) : cutTop(part));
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

  private Rectangle2D cutBottom(double part) {
    double height = rest.height * part;
    rest.height -= height;
    return new Rectangle2D.Double(rest.x, rest.y + rest.height, rest.width, height);
  }
}
