package hubbub.picture.compare;

import hubbub.picture.Surface;
import java.awt.geom.Rectangle2D;
import java.util.Optional;

/**
 * Where the parts of a comparison go: a column for each run, or a row on a tall or square surface.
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
  private static final double LOWEST_ROW = 190;
  private static final double NARROWEST_STAGE_COLUMN = 160;
  private static final double NARROWEST_STAGE_ROW = 280;
  private static final double LOWEST_STAGE_ROW = 125;

  static ComparisonGrid of(Surface whole, int runs) {
    boolean columns = whole.width() > 1.2 * whole.height();
    double scale;
    if (whole.detail().isStage()) {
      scale =
          Math.min(
              1,
              columns
                  ? whole.width() / runs / NARROWEST_STAGE_COLUMN
                  : whole.width() / NARROWEST_STAGE_ROW);
      scale = Math.min(scale, whole.height() / LOWEST_STAGE_ROW / (columns ? 1.5 : runs));
    } else {
      double narrowest = columns ? LEGEND + runs * NARROWEST_COLUMN : 2 * NARROWEST_COLUMN;
      double widest = columns ? LEGEND + runs * WIDEST_PLOT : 2 * WIDEST_PLOT;
      double lowest =
          HEADER + (columns ? LOWEST_COLUMN : runs * LOWEST_ROW + ComparisonLegend.STRIP);
      double most = Math.min(whole.width() / narrowest, whole.height() / lowest);
      scale = Math.min(most, Math.max(1, whole.width() / widest));
    }
    return new ComparisonGrid(
        whole.resized(whole.width() / scale, whole.height() / scale), scale, runs, columns);
  }

  /** Above the run's pictures or, in a flat row, above its plot alone. */
  Rectangle2D heading(int run) {
    Rectangle2D cell = cell(run);
    double left = columns || isTall(cell) ? cell.getX() : network(run).getMaxX();
    return new Rectangle2D.Double(left, cell.getY(), cell.getMaxX() - left, HEADING);
  }

  Rectangle2D network(int run) {
    Rectangle2D cell = cell(run);
    if (!columns && isTall(cell)) {
      return new Rectangle2D.Double(
          cell.getX(), cell.getY() + HEADING, 0.6 * cell.getWidth(), cell.getHeight() - HEADING);
    }
    if (!columns) {
      double width = Math.min(0.5 * cell.getWidth(), 1.25 * cell.getHeight());
      return new Rectangle2D.Double(
          cell.getX(),
          cell.getY(),
          stage()
              ? Math.min(width, cell.getWidth() - NARROWEST_STAGE_COLUMN)
              : Math.max(width, cell.getWidth() - WIDEST_PLOT),
          cell.getHeight());
    }
    double body = cell.getHeight() - HEADING;
    return new Rectangle2D.Double(
        cell.getX(),
        cell.getY() + HEADING,
        cell.getWidth(),
        Math.min((stage() ? 0.64 : 0.58) * body, 0.8 * cell.getWidth()));
  }

  Rectangle2D order(int run) {
    Rectangle2D heading = heading(run);
    double top = (columns ? network(run) : heading).getMaxY();
    double left = columns ? heading.getX() : network(run).getMaxX();
    return new Rectangle2D.Double(left, top, heading.getMaxX() - left, cell(run).getMaxY() - top);
  }

  /** A column at the right, or a strip along the bottom. A stage has none. */
  Optional<Rectangle2D> legend() {
    if (stage()) {
      return Optional.empty();
    }
    if (!columns) {
      return Optional.of(
          new Rectangle2D.Double(
              0,
              surface.height() - ComparisonLegend.STRIP,
              surface.width(),
              ComparisonLegend.STRIP));
    }
    double bottom = cell(0).getMaxY();
    double top = bottom - Math.max(LEGEND_ROWS, order(0).getHeight()) - ComparisonLegend.WHEEL;
    return Optional.of(new Rectangle2D.Double(cell(runs - 1).getMaxX(), top, LEGEND, bottom - top));
  }

  private static boolean isTall(Rectangle2D row) {
    return row.getWidth() < 2.1 * row.getHeight();
  }

  private boolean stage() {
    return surface.detail().isStage();
  }

  private Rectangle2D cell(int run) {
    double top = stage() ? 4 : HEADER;
    double height = surface.height() - top - 4;
    if (!columns) {
      double each = (height - (stage() ? 0 : ComparisonLegend.STRIP)) / runs;
      return new Rectangle2D.Double(0, top + run * each, surface.width(), each);
    }
    double width = surface.width() - (stage() ? 0 : LEGEND);
    double each = Math.min(WIDEST_PLOT, width / runs);
    return new Rectangle2D.Double((width - runs * each) / 2 + run * each, top, each, height);
  }
}
