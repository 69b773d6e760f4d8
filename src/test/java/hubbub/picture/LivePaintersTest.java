package hubbub.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.network.Graph;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import hubbub.network.Network;
import hubbub.picture.canvas.Disc;
import hubbub.picture.hypergraph.HypergraphLayout;
import hubbub.picture.hypergraph.HypergraphPainter;
import hubbub.picture.network.NetworkGeometry;
import hubbub.picture.phase.PhaseColours;
import hubbub.picture.plots.OrderPainter;
import hubbub.picture.plots.TimeAxis;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LivePaintersTest {
  private static final Surface SURFACE = new Surface(640, 400, Theme.LIGHT, false);

  private final Simulation simulation = new Simulation(Preset.TWO_INFLUENCERS.scenario());
  private final Layout layout = Layouts.finished(simulation.scenario().network());

  private PaintState at(double time, View view) {
    simulation.goTo(Ticks.of(time));
    return new PaintState(simulation.moment(), view, layout);
  }

  private static BufferedImage painted(Picture picture) {
    BufferedImage image = new BufferedImage(1280, 800, BufferedImage.TYPE_INT_RGB);
    picture.paint(image, 2, Theme.LIGHT);
    return image;
  }

  private static int[] pixels(Picture picture) {
    return painted(picture).getRGB(0, 0, 1280, 800, null, 0, 1280);
  }

  private static double distance(Color a, Color b) {
    return Math.abs(a.getRed() - b.getRed())
        + Math.abs(a.getGreen() - b.getGreen())
        + Math.abs(a.getBlue() - b.getBlue());
  }

  @Test
  void eachFollowerHasTheColourOfItsPhase() {
    PaintState state = at(5, View.STANDARD);
    BufferedImage image = painted(Panel.NETWORK.painter().of(state));
    NetworkGeometry geometry = new NetworkGeometry(state, SURFACE);
    for (int node = 0; node < layout.nodeCount(); node++) {
      assertThat(geometry.nodeAt(geometry.x(node), geometry.y(node))).isEqualTo(node);
      if (!state.moment().network().isInfluencer(node)) {
        double phase = state.moment().snapshot().nodes().phase(node);
        // Opposite the hand that larger nodes carry.
        double away = geometry.followerRadius() / 3;
        int x = (int) (2 * (geometry.x(node) - away * Math.cos(phase)));
        int y = (int) (2 * (geometry.y(node) + away * Math.sin(phase)));
        assertThat(distance(new Color(image.getRGB(x, y)), PhaseColours.of(phase))).isLessThan(20);
      }
    }
  }

  @Test
  void theCurveOfREndsAtThePresentValue() {
    PaintState state = at(200, View.STANDARD);
    TimeAxis axis = TimeAxis.of(state, SURFACE);
    int x = (int) (2 * (axis.area().getX() + 0.4 * axis.area().getWidth()));
    int y =
        (int)
            (2
                * (axis.area().getMaxY()
                    - state.moment().snapshot().order() * axis.area().getHeight()));
    Color found = new Color(painted(new OrderPainter().of(state)).getRGB(x - 3, y + 3));
    assertThat(distance(found, Theme.LIGHT.ink())).isLessThan(20);
  }

  @ParameterizedTest
  @EnumSource(Panel.class)
  void cachesNeverShowThroughInALaterPicture(Panel panel) {
    Painter used = panel.painter();
    List<View> views =
        List.of(
            View.STANDARD,
            View.STANDARD.withHighlighted(1),
            View.STANDARD.withTurning(true).withSpeed(0.5),
            View.STANDARD.with(View.Style.PARTITIONS).withTimeSpan(5),
            View.STANDARD.with(new View.Camera(3, 0.2, 0.1)).withMoved(5, new Layout.Point(0, 0)),
            View.STANDARD.with(View.Style.HYPERGRAPH));
    for (int step = 0; step < views.size(); step++) {
      PaintState state = at(10 * step, views.get(step));
      assertThat(Arrays.mismatch(pixels(used.of(state)), pixels(panel.painter().of(state))))
          .isEqualTo(-1);
      simulation.apply(new Change.SetParameter(Parameter.LAMBDA, 0.3 * step));
    }
  }

  @Test
  void zoomingKeepsThePointUnderThePointer() {
    NetworkGeometry before = new NetworkGeometry(at(0, View.STANDARD), SURFACE);
    View zoomed = View.STANDARD.with(before.zoomed(5, before.x(40), before.y(40)));
    NetworkGeometry after = new NetworkGeometry(at(0, zoomed), SURFACE);
    assertThat(after.x(40)).isCloseTo(before.x(40), within(1e-6));
    assertThat(after.y(40)).isCloseTo(before.y(40), within(1e-6));
    assertThat(after.x(41) - after.x(40))
        .isCloseTo(5 * (before.x(41) - before.x(40)), within(1e-3));
  }

  @Test
  void thePhaseColoursCloseWithoutASeam() {
    for (int degree = 0; degree < 360; degree++) {
      Color here = PhaseColours.of(Math.toRadians(degree));
      assertThat(distance(here, PhaseColours.of(Math.toRadians(degree + 1)))).isLessThan(25);
      assertThat(distance(here, PhaseColours.of(Math.toRadians(degree + 90)))).isGreaterThan(80);
    }
  }

  @Test
  void theHypergraphZoomsAboutThePointerToo() {
    View fitted = View.STANDARD.with(View.Style.HYPERGRAPH);
    PaintState before = at(0, fitted);
    Map<Integer, Disc> discs = new HypergraphLayout(before.moment().network(), SURFACE).discs();
    Disc disc = discs.get(0);
    PaintState after =
        at(0, fitted.with(new NetworkGeometry(before, SURFACE).zoomed(3, disc.x(), disc.y())));
    double y = disc.y() - 2.5 * disc.radius();
    assertThat(HypergraphPainter.partitionAt(before, SURFACE, disc.x(), y)).isEqualTo(-1);
    assertThat(HypergraphPainter.partitionAt(after, SURFACE, disc.x(), y)).isZero();
    assertThat(
            painted(Panel.NETWORK.painter().of(after)).getRGB((int) (2 * disc.x()), (int) (2 * y)))
        .isNotEqualTo(Color.WHITE.getRGB());
  }

  @ParameterizedTest
  @EnumSource(Detail.class)
  void influencersAtTheEdgeOfTheLayoutAreDrawnWhole(Detail detail) {
    Graph.Builder links = new Graph.Builder();
    for (int node = 0; node < 5; node++) {
      links.link(node, (node + 1) % 5, 1);
    }
    Graph ring = links.build(List.of("a", "b", "c", "d", "e"), false);
    Network network =
        new Network(ring, List.of(0, 1, 2, 3), Preset.C_ELEGANS.scenario().network().weighting());
    Simulation run = new Simulation(Scenario.of("Ring", network));
    PaintState state = new PaintState(run.moment(), View.STANDARD, Layouts.finished(network));
    Surface square = new Surface(400, 400, Theme.LIGHT, false).with(detail);
    NetworkGeometry geometry = new NetworkGeometry(state, square);
    for (int node : network.influencers()) {
      // A disc of radius 18, with spikes of 17 at strong noise.
      assertThat(geometry.x(node)).isBetween(35.0, 365.0);
      assertThat(geometry.y(node)).isBetween(35.0, 365.0);
    }
  }
}
