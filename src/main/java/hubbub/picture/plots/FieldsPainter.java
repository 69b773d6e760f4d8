package hubbub.picture.plots;

import hubbub.dynamics.Phasors;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.network.Network;
import hubbub.network.Partitions;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.canvas.Layers;
import hubbub.picture.canvas.Sketch;
import hubbub.picture.phase.PhaseWheel;
import hubbub.picture.phase.ShownPhases;
import hubbub.text.Texts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The mean-fields on the complex plane, with fading trails, and the influencers on the rim. */
public final class FieldsPainter implements Painter {
  private static final int TRAIL_BANDS = 6;
  private static final int SAMPLES_PER_BAND = 10;
  private static final int MOST_NAMES = 5;
  private static final int MOST_ON_RIM = 1000;
  private static final double LEGEND_WIDTH = 86;
  private static final double LEGEND_HEIGHT = 56;

  private final Layers layers = new Layers();

  /** The unit circle on a surface, turned by the angle whose cosine and sine are given. */
  private record Plane(double x, double y, double radius, double cos, double sin) {
    static Plane of(Surface surface, PaintState state) {
      double turn = new ShownPhases(state).turn();
      // The legend goes beside the circle or below it, whichever leaves the circle larger.
      boolean below =
          hasLegend(surface)
              && surface.height() - 24 - LEGEND_HEIGHT > surface.width() - LEGEND_WIDTH;
      double width = surface.width() - (hasLegend(surface) && !below ? LEGEND_WIDTH : 0);
      double height = surface.height() - (below ? LEGEND_HEIGHT : 0);
      double radius = Math.max(10, Math.min(width, height - 24) / 2 - 15);
      return new Plane(width / 2 + 2, height / 2 + 11, radius, Math.cos(turn), Math.sin(turn));
    }

    double x(double re, double im) {
      return x + radius * (re * cos + im * sin);
    }

    double y(double re, double im) {
      return y - radius * (im * cos - re * sin);
    }
  }

  private static boolean hasLegend(Surface surface) {
    return surface.width() > 250;
  }

  /** The partition whose dot lies under a point, or {@link View#NONE}. */
  public static int partitionAt(PaintState state, Surface surface, double x, double y) {
    Plane plane = Plane.of(surface, state);
    Phasors fields = state.moment().snapshot().meanFields();
    int found = View.NONE;
    double least = 14;
    for (int p = 0; p < fields.size(); p++) {
      double distance =
          Math.hypot(
                  plane.x(fields.re(p), fields.im(p)) - x, plane.y(fields.re(p), fields.im(p)) - y)
              - (p < History.PARTITIONS ? 4 : 0);
      if (distance < least) {
        least = distance;
        found = p;
      }
    }
    return found;
  }

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Plane plane = Plane.of(surface, state);
    Theme theme = surface.theme();
    boolean averaged =
        !state.moment().network().influencers().isEmpty() && !new ShownPhases(state).follows(0);
    layers.paint(
        g,
        surface,
        List.of(state.view().turning(), averaged),
        still -> frame(still.graphics(), surface, plane, state.view().turning(), averaged),
        moving -> {
          if (state.view().rim()) {
            followers(moving, theme, plane, state);
          }
          trails(moving, theme, plane, state);
          partitions(moving, theme, plane, state);
          influencers(moving, theme, plane, state);
          Complex z = state.moment().snapshot().meanField();
          double re = z.getReal();
          double im = z.getImaginary();
          Drawing.arrow(
              moving.graphics(),
              theme.ink(),
              2,
              plane.x(),
              plane.y(),
              plane.x(re, im),
              plane.y(re, im));
        });
  }

  private static void frame(
      Graphics2D g, Surface surface, Plane plane, boolean turning, boolean averaged) {
    Theme theme = surface.theme();
    double x = plane.x();
    double y = plane.y();
    double radius = plane.radius();
    Drawing.title(g, surface, Texts.get(turning ? "live.fields.turning" : "live.fields"));
    Drawing.line(g, theme.grid(), x - radius, y, x + radius, y);
    Drawing.line(g, theme.grid(), x, y - radius, x, y + radius);
    Drawing.draw(g, Drawing.circle(x, y, radius / 2), theme.grid(), Drawing.solid(1));
    PhaseWheel.ring(g, x, y, radius, 2.5);
    Font font = Fonts.regular(10.5);
    Drawing.text(g, "0.5", font, theme.muted(), x + radius / 2 - 3, y + 9, Drawing.RIGHT);
    Drawing.text(g, "1", font, theme.muted(), x + radius - 5, y + 9, Drawing.RIGHT);
    if (!hasLegend(surface)) {
      return;
    }
    double left = Math.min(x + radius + 24, surface.width() - LEGEND_WIDTH + 2);
    double top = surface.height() - (averaged ? 66 : 53);
    Drawing.arrow(g, theme.ink(), 2, left - 7, top, left + 7, top);
    Drawing.text(
        g, Texts.get("live.fields.all"), font, theme.muted(), left + 13, top, Drawing.LEFT);
    Drawing.fill(g, Drawing.circle(left, top + 18, 4.5), theme.partition(0));
    Drawing.text(
        g,
        Texts.get("live.fields.partition"),
        font,
        theme.muted(),
        left + 13,
        top + 18,
        Drawing.LEFT);
    Drawing.fill(g, Drawing.circle(left, top + 36, 5), ShownPhases.PLAIN);
    Drawing.draw(g, Drawing.circle(left, top + 36, 5), theme.ink(), Drawing.solid(1.5));
    Drawing.text(
        g,
        Texts.get("live.fields.influencer"),
        font,
        theme.muted(),
        left + 13,
        top + 36,
        Drawing.LEFT);
    if (averaged) {
      Drawing.text(
          g,
          Texts.get("live.fields.averaged"),
          font,
          theme.muted(),
          left + 13,
          top + 49,
          Drawing.LEFT);
    }
  }

  // Each follower keeps a depth of its own within the rim, so that a crowd looks like one.
  private static void followers(Sketch sketch, Theme theme, Plane plane, PaintState state) {
    Phasors nodes = state.moment().snapshot().nodes();
    Partitions partitions = state.moment().network().partitions();
    for (int node = 0; node < nodes.size(); node += 1 + nodes.size() / MOST_ON_RIM) {
      int partition = partitions.of(node);
      if (partition >= 0) {
        double depth = 0.97 - 0.11 * (node * 0.618034 % 1);
        double re = depth * nodes.re(node);
        double im = depth * nodes.im(node);
        sketch.dot(
            plane.x(re, im),
            plane.y(re, im),
            1.5,
            theme.partition(partition).getRGB(),
            state.highlighted() == View.NONE || state.highlighted() == partition ? 0.7 : 0.4);
      }
    }
  }

  private static void trails(Sketch sketch, Theme theme, Plane plane, PaintState state) {
    Moment moment = state.moment();
    History history = moment.history();
    Phasors fields = moment.snapshot().meanFields();
    long oldest = Math.max(history.first(), History.sampleFrom(moment.partitionsSince()));
    float[] points = new float[2 * (SAMPLES_PER_BAND + 1)];
    for (int partition : state.tracedPartitions()) {
      boolean dimmed = state.highlighted() != View.NONE && state.highlighted() != partition;
      for (int band = 0; band < TRAIL_BANDS; band++) {
        long newest = history.end() - (long) band * SAMPLES_PER_BAND;
        int count = 0;
        for (long sample = newest;
            sample >= Math.max(oldest, newest - SAMPLES_PER_BAND);
            sample--) {
          boolean now = sample == history.end();
          Plane then = now ? plane : planeAt(plane, state, sample);
          double re = now ? fields.re(partition) : history.re(sample, partition);
          double im = now ? fields.im(partition) : history.im(sample, partition);
          points[2 * count] = (float) then.x(re, im);
          points[2 * count++ + 1] = (float) then.y(re, im);
        }
        double opacity = (dimmed ? 0.35 : 0.7) * (TRAIL_BANDS - band) / TRAIL_BANDS;
        sketch.trace(points, count, 1.4, theme.partition(partition), opacity);
      }
    }
  }

  // A turning plane shows each past point against the mean phase of its own time.
  private static Plane planeAt(Plane plane, PaintState state, long sample) {
    History history = state.moment().history();
    double order = history.order(sample, History.GLOBAL);
    if (!state.view().turning() || order == 0) {
      return plane;
    }
    return new Plane(
        plane.x(),
        plane.y(),
        plane.radius(),
        history.re(sample, History.GLOBAL) / order,
        history.im(sample, History.GLOBAL) / order);
  }

  private static void partitions(Sketch sketch, Theme theme, Plane plane, PaintState state) {
    Partitions partitions = state.moment().network().partitions();
    Phasors fields = state.moment().snapshot().meanFields();
    int highlighted = state.highlighted();
    double largest = Math.min(8, 3.5 + plane.radius() / 40);
    double faint = Math.min(0.8, 9 / Math.sqrt(partitions.count()));
    int grey = theme.muted().getRGB();
    for (int p = partitions.count() - 1; p >= 0; p--) {
      double x = plane.x(fields.re(p), fields.im(p));
      double y = plane.y(fields.re(p), fields.im(p));
      double radius =
          Math.max(1.6, largest * Math.sqrt((double) partitions.size(p) / partitions.size(0)));
      double opacity = highlighted == View.NONE || highlighted == p ? 1 : 0.8;
      if (p < History.PARTITIONS) {
        sketch.dot(x, y, radius + 1, theme.background().getRGB(), opacity);
        sketch.dot(x, y, radius, theme.partition(p).getRGB(), opacity);
      } else {
        sketch.dot(x, y, 0.8 * radius, grey, opacity * faint);
      }
    }
    if (highlighted != View.NONE) {
      double x = plane.x(fields.re(highlighted), fields.im(highlighted));
      double y = plane.y(fields.re(highlighted), fields.im(highlighted));
      Drawing.draw(
          sketch.graphics(), Drawing.circle(x, y, largest + 3), theme.ink(), Drawing.solid(1.5));
    }
  }

  private static void influencers(Sketch sketch, Theme theme, Plane plane, PaintState state) {
    Network network = state.moment().network();
    ShownPhases phases = new ShownPhases(state);
    int count = network.influencers().size();
    double radius = count <= MOST_NAMES ? 7.5 : count <= 30 ? 4.5 : 2.5;
    Font font = Fonts.bold(9.5);
    for (int rank = 0; rank < count; rank++) {
      double x = plane.x() + (plane.radius() + radius / 2) * Math.cos(phases.influencerPhase(rank));
      double y = plane.y() - (plane.radius() + radius / 2) * Math.sin(phases.influencerPhase(rank));
      double opacity = 0.15 + 0.85 * phases.influencerStrength(rank);
      sketch.dot(x, y, radius, theme.ink().getRGB(), opacity);
      sketch.dot(x, y, 0.78 * radius, phases.influencerColour(rank).getRGB(), 1);
      String name = network.graph().name(network.influencers().get(rank));
      if (count <= MOST_NAMES && name.length() == 1) {
        Color ink = Theme.LIGHT.ink();
        Drawing.text(sketch.graphics(), name, font, ink, x, y - 0.5, Drawing.CENTRE);
      }
    }
  }
}
