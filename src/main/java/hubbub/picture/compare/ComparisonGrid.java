package hubbub.picture.compare;

import hubbub.picture.Surface;
import java.awt.geom.Rectangle2D;

/**
 * Where the parts of a comparison go: a column for each run, or a row on a tall surface.
 *
 * @param surface what is left once everything is magnified by the scale
 */
record ComparisonGrid(Surface surface, double scale, int runs, boolean columns) {
  static final double HEADER = 32;

  private static final double HEADING = 46;
  private static final double LEGEND = 104;
  private static final double LEGEND_ROWS = 200;

  /** A wider plot of R(t) would bring a readout and a legend of its own, once for each run. */
  private static final double WIDEST_PLOT = 415;

  private static final double NARROWEST_COLUMN = 250;
  private static final double LOWEST_COLUMN = 340;
  private static final double LOWEST_ROW = 170;

  static ComparisonGrid of(Surface whole, int runs) {
    boolean columns = whole.width() > 1.2 * whole.height();
    double narrowest = LEGEND + (columns ? runs : 2) * NARROWEST_COLUMN;
    double widest = LEGEND + (columns ? runs : 2) * WIDEST_PLOT;
    double lowest = HEADER + (columns ? LOWEST_COLUMN : runs * LOWEST_ROW);
    double most = Math.min(whole.width() / narrowest, whole.height() / lowest);
    double scale = Math.min(most, Math.max(1, whole.width() / widest));
    return new ComparisonGrid(
        whole.resized(whole.width() / scale, whole.height() / scale), scale, runs, columns);
  }

  Rectangle2D heading(int run) {
    Rectangle2D cell = cell(run);
    return new Rectangle2D.Double(cell.getX(), cell.getY(), cell.getWidth(), HEADING);
  }

  Rectangle2D network(int run) {
    Rectangle2D cell = cell(run);
    Rectangle2D order = order(run);
    return new Rectangle2D.Double(
        cell.getX(),
        cell.getY() + HEADING,
        cell.getWidth() - (columns ? 0 : order.getWidth()),
        cell.getHeight() - HEADING - (columns ? order.getHeight() : 0));
  }

  Rectangle2D order(int run) {
    Rectangle2D cell = cell(run);
    double width = columns ? cell.getWidth() : Math.min(WIDEST_PLOT, 0.62 * cell.getWidth());
    double body = cell.getHeight() - HEADING;
    double height = columns ? Math.max(0.42 * body, body - 0.8 * cell.getWidth()) : body;
    return new Rectangle2D.Double(cell.getMaxX() - width, cell.getMaxY() - height, width, height);
  }

  Rectangle2D legend() {
    double below = Math.max(LEGEND_ROWS, columns ? order(0).getHeight() : 0);
    double bottom = columns ? cell(0).getMaxY() : surface.height();
    double top = bottom - below - ComparisonLegend.WHEEL;
    return new Rectangle2D.Double(cell(runs - 1).getMaxX(), top, LEGEND, bottom - top);
  }

  private Rectangle2D cell(int run) {
    double width = surface.width() - LEGEND;
    double height = surface.height() - HEADER - 4;
    if (!columns) {
      return new Rectangle2D.Double(0, HEADER + run * height / runs, width, height / runs);
    }
    double each = Math.min(WIDEST_PLOT, width / runs);
    return new Rectangle2D.Double((width - runs * each) / 2 + run * each, HEADER, each, height);
  }
}
