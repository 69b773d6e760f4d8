package hubbub.picture.plots;

import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.raster.SampledFollowers;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.phase.PhaseColours;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The followers by partition against time, coloured by phase. In step, a column has one colour. */
public final class RasterPainter implements Painter {
  private static final double TOP = 26 + Stretches.HEIGHT;
  private static final double BOTTOM = 24;
  private static final double NAMES = 84;
  private static final double LEAST_NAMED = 11;

  /** An SVG holds the cells as one image, with so many pixels to a point. */
  private static final double VECTOR_SCALE = 2;

  private static final int[] COLOURS =
      IntStream.range(0, SampledFollowers.STEPS)
          .map(step -> PhaseColours.of(2 * Math.PI * step / SampledFollowers.STEPS).getRGB())
          .toArray();

  private @Nullable SampledFollowers followers;
  private @Nullable BufferedImage cells;

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Network network = state.moment().network();
    SampledFollowers rows =
        followers == null ? new SampledFollowers(network) : followers.on(network);
    followers = rows;
    Theme theme = surface.theme();
    List<Band> bands = bands(rows);
    double height = Math.max(1, surface.height() - TOP - BOTTOM);
    Font font = Fonts.regular(11);
    List<Band> named =
        bands.stream()
            .filter(
                band ->
                    bands.size() > 1
                        && surface.detail().hasLegends()
                        && band.rows() * height >= LEAST_NAMED * rows.count())
            .toList();
    double left =
        12
            + named.stream()
                .mapToDouble(
                    band ->
                        6
                            + Math.min(
                                NAMES,
                                Drawing.width(g, network.partitionName(band.partition()), font)))
                .max()
                .orElse(0);
    Rectangle2D area =
        new Rectangle2D.Double(left, TOP, Math.max(1, surface.width() - left - 14), height);
    TimeAxis axis = TimeAxis.of(state, surface).on(area);
    Drawing.clear(g, surface);
    heading(g, surface, state, rows);
    if (rows.count() > 0) {
      paintCells(g, surface, axis, state, rows);
    }
    double row = height / Math.max(1, rows.count());
    for (Band band : bands) {
      double top = TOP + band.first() * row;
      if (band.rows() * row >= LEAST_NAMED) {
        Drawing.line(
            g,
            theme.background(),
            left,
            top + band.rows() * row,
            area.getMaxX(),
            top + band.rows() * row);
      }
      if (named.contains(band)) {
        Drawing.text(
            g,
            Drawing.fitted(g, network.partitionName(band.partition()), font, NAMES),
            font,
            theme.muted(),
            left - 6,
            top + band.rows() * row / 2,
            Drawing.RIGHT);
      }
      if (band.partition() == state.highlighted()) {
        Drawing.draw(
            g,
            new Rectangle2D.Double(left, top, area.getWidth(), band.rows() * row),
            theme.ink(),
            Drawing.solid(1.5));
      }
    }
    Drawing.line(g, theme.muted(), left, area.getMaxY(), area.getMaxX(), area.getMaxY());
    axis.paintTicks(g, theme);
    Stretches.paint(g, theme, theme.ink(), axis, state);
  }

  /** The rows of one partition. */
  private record Band(int partition, int first, int rows) {}

  private static List<Band> bands(SampledFollowers rows) {
    List<Band> bands = new ArrayList<>();
    int first = 0;
    for (int row = 1; row <= rows.count(); row++) {
      if (row == rows.count() || rows.partition(row) != rows.partition(first)) {
        bands.add(new Band(rows.partition(first), first, row - first));
        first = row;
      }
    }
    return bands;
  }

  private static void heading(
      Graphics2D g, Surface surface, PaintState state, SampledFollowers rows) {
    String title = Texts.get("live.panel.raster");
    Drawing.title(g, surface, title);
    Network network = state.moment().network();
    int all = network.nodeCount() - network.influencers().size();
    String note =
        Texts.get(
            rows.count() < all ? "stage.raster.sample" : "stage.raster.all", rows.count(), all);
    Font font = Fonts.regular(11);
    if (surface.detail().hasLegends()
        && Drawing.width(g, note, font) + Drawing.width(g, title, Fonts.bold(12.5)) + 40
            < surface.width()) {
      Drawing.text(
          g, note, font, surface.theme().muted(), surface.width() - 14, 15.5, Drawing.RIGHT);
    }
  }

  private void paintCells(
      Graphics2D g, Surface surface, TimeAxis axis, PaintState state, SampledFollowers rows) {
    Rectangle2D area = axis.area();
    double scale = surface.vector() ? VECTOR_SCALE : g.getTransform().getScaleX();
    int width = Math.max(1, (int) Math.round(area.getWidth() * scale));
    if (cells == null || cells.getWidth() != width || cells.getHeight() != rows.count()) {
      cells = new BufferedImage(width, rows.count(), BufferedImage.TYPE_INT_RGB);
    }
    fill(cells, axis, state, surface.theme());
    AffineTransform place = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    place.scale(area.getWidth() / width, area.getHeight() / rows.count());
    g.drawImage(cells, place, null);
  }

  // Columns are aligned to absolute time, so that the picture scrolls by whole pixels unchanged.
  private static void fill(BufferedImage image, TimeAxis axis, PaintState state, Theme theme) {
    Moment moment = state.moment();
    History history = moment.history();
    int width = image.getWidth();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, theme.background().getRGB());
    double timePerColumn = state.view().timeSpan() / width;
    double firstColumn = Math.floor(axis.from() / timePerColumn);
    long oldest = Math.max(history.first(), History.sampleFrom(moment.partitionsSince()));
    for (int column = 0; column < width; column++) {
      double time = (firstColumn + column) * timePerColumn;
      long sample =
          ((long) (time / History.time(SampledFollowers.STRIDE))) * SampledFollowers.STRIDE;
      if (time <= moment.time() && sample >= oldest && sample < history.end()) {
        int turn =
            state.view().turning()
                ? SampledFollowers.step(
                    history.re(sample, History.GLOBAL), history.im(sample, History.GLOBAL))
                : 0;
        for (int row = 0; row < image.getHeight(); row++) {
          pixels[row * width + column] =
              COLOURS[(history.phase(sample, row) - turn) & (SampledFollowers.STEPS - 1)];
        }
      }
    }
  }
}
