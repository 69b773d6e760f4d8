package hubbub.picture.movie;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Scenario;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Panel;
import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A whole frame: the chosen panels, with the overlay above them and the captions below. */
public final class MoviePainter implements Painter {
  /** Below this many points, a panel has no room for its axes and is left empty. */
  private static final double SMALLEST_PANEL = 24;

  private final Map<Panel, Painter> painters = new EnumMap<>(Panel.class);
  private final boolean overlay;
  private final Styling styling;
  private final Gauges gauges;
  private final Captions captions;

  /**
   * Lays out once for all the scenarios that will be shown, so that nothing jumps. The overlay has
   * q, Λ and the gap, and any other parameter that one of them moves or sets unusually.
   */
  public MoviePainter(
      Set<Panel> panels, boolean overlay, Styling styling, List<Scenario> scenarios) {
    this.styling = styling;
    panels.forEach(panel -> painters.put(panel, panel.painter()));
    this.overlay = overlay;
    Set<Parameter> shown = EnumSet.of(Parameter.Q, Parameter.LAMBDA, Parameter.GAP);

    for (Scenario scenario : scenarios) {
      for (Parameter parameter : Parameter.values()) {
        if (scenario.parameters().get(parameter) != parameter.standard()
            || scenario.changes().stream().anyMatch(timed -> timed.change().moves(parameter))) {
          shown.add(parameter);
        }
      }
    }
    gauges = new Gauges(List.copyOf(shown), !panels.contains(Panel.NETWORK));
    captions = new Captions(styling.captions() ? scenarios : List.of());
  }

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState subject) {
    styling
        .applyTo((inner, styled) -> paintStyled(inner, styled, subject), painters.keySet())
        .paint(g, surface);
  }

  private void paintStyled(Graphics2D g, Surface surface, PaintState subject) {
    Drawing.clear(g, surface);
    double width = surface.width();
    double bottom = surface.height() - captions.height(g, surface);
    Map<Panel, Rectangle2D> places;
    if (surface.detail().isStage()) {
      StageLayout stage = StageLayout.of(painters.keySet(), overlay, width, bottom);
      places = stage.places();
      paintPart(g, surface, new NoiseSign().of(subject), stage.sign());
    } else {
      double top = overlay ? gauges.height(width) : 0;
      places =
          Arrangement.of(
              painters.keySet(), new Rectangle2D.Double(0, top, width, Math.max(1, bottom - top)));
      paintPart(g, surface, gauges.of(subject), new Rectangle2D.Double(0, 0, width, top));
    }
    painters.forEach(
        (panel, painter) ->
            paintPart(g, surface, painter.of(subject), Objects.requireNonNull(places.get(panel))));
    paintPart(
        g,
        surface,
        captions.of(subject),
        new Rectangle2D.Double(0, bottom, width, surface.height() - bottom));
    if (!surface.detail().isStage()) {
      places.values().forEach(place -> rule(g, surface.theme(), place));
    }
  }

  // On whole pixels, a painter's cached layers are copied rather than resampled.
  private static void paintPart(Graphics2D g, Surface surface, Picture picture, Rectangle2D part) {
    if (Math.min(part.getWidth(), part.getHeight()) < SMALLEST_PANEL) {
      return;
    }
    double scale = g.getTransform().getScaleX();
    Rectangle2D snapped = new Rectangle2D.Double();
    snapped.setFrameFromDiagonal(
        Math.rint(part.getMinX() * scale) / scale,
        Math.rint(part.getMinY() * scale) / scale,
        Math.rint(part.getMaxX() * scale) / scale,
        Math.rint(part.getMaxY() * scale) / scale);
    picture.paint(g, surface, snapped);
  }

  private static void rule(Graphics2D g, Theme theme, Rectangle2D place) {
    double x = place.getX();
    double y = place.getY();
    if (y > 0) {
      Drawing.line(g, theme.grid(), x, y, place.getMaxX(), y);
    }
    if (x > 0) {
      Drawing.line(g, theme.grid(), x, y, x, place.getMaxY());
    }
  }
}
