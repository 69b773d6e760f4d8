package hubbub.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Moment;
import hubbub.experiment.Outlook;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.export.figure.Figures;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.picture.canvas.Disc;
import hubbub.picture.hypergraph.HyperedgeStrength;
import hubbub.picture.hypergraph.Hyperedges;
import hubbub.picture.hypergraph.HypergraphLayout;
import hubbub.picture.hypergraph.HypergraphPainter;
import hubbub.picture.plots.PredictionAxes;
import hubbub.picture.plots.PredictionPainter;
import java.awt.Color;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TheoryPaintersTest {
  private static final Surface SURFACE = new Surface(660, 420, Theme.LIGHT, false);

  private static Simulation averaged(Scenario scenario) {
    return new Simulation(scenario.with(Solver.STANDARD.with(Level.AVERAGED)));
  }

  private static PaintState state(Simulation simulation) {
    return new PaintState(
        simulation.moment(), View.STANDARD, new Layout(new float[0], new float[0]));
  }

  private static BufferedImage image(Painter painter, PaintState state) {
    return Figures.image(painter.of(state), 660, 420, 1, Theme.LIGHT);
  }

  private static int[] pixels(Painter painter, PaintState state) {
    return image(painter, state).getRGB(0, 0, 660, 420, null, 0, 660);
  }

  @Test
  void thePredictionShowsThePeakAndTheRunOnIt() {
    Simulation simulation = averaged(Preset.TWO_INFLUENCERS.scenario());
    simulation.apply(new Change.SetParameter(Parameter.LAMBDA, 0.51));
    simulation.apply(new Change.SetParameter(Parameter.Q, 0.5));
    simulation.goTo(Ticks.of(1500));
    BufferedImage image = image(new PredictionPainter(), state(simulation));
    PredictionAxes axes = new PredictionAxes(SURFACE);
    // The ideal limit is one point wide, so no pixel has its full colour.
    Color peak = new Color(image.getRGB((int) axes.x(1.19), (int) axes.y(0.7815)));
    assertThat(peak.getRed() - peak.getGreen()).isGreaterThan(80);
    assertThat(image.getRGB((int) axes.x(0.5), (int) axes.y(0.603)))
        .isEqualTo(Theme.LIGHT.ink().getRGB());
  }

  @Test
  void cachesFollowTheRun() {
    for (Supplier<Painter> kind :
        List.<Supplier<Painter>>of(HypergraphPainter::new, PredictionPainter::new)) {
      Painter used = kind.get();
      Simulation simulation = averaged(Preset.TWO_INFLUENCERS.scenario());
      int[] before = pixels(used, state(simulation));
      simulation.apply(new Change.SetParameter(Parameter.LAMBDA, 1.5));
      simulation.apply(new Change.SetInfluencers(List.of()));
      assertThat(pixels(used, state(simulation)))
          .isEqualTo(pixels(kind.get(), state(simulation)))
          .isNotEqualTo(before);
    }
  }

  @Test
  void onlyVisitsThatDifferInNoiseAloneAreShown() {
    Simulation simulation = averaged(Preset.TWO_INFLUENCERS.scenario());
    simulation.goTo(Ticks.of(150));
    simulation.apply(new Change.SetParameter(Parameter.Q, 3));
    simulation.goTo(Ticks.of(300));
    assertThat(PredictionPainter.comparable(simulation.moment()))
        .extracting(visit -> visit.parameters().q())
        .containsExactly(1.0, 3.0);
    simulation.apply(new Change.SetParameter(Parameter.LAMBDA, 1));
    assertThat(PredictionPainter.comparable(simulation.moment())).isEmpty();
  }

  @Test
  void theOutlookOwnsUpToApproximations() {
    Simulation pure = new Simulation(Preset.TWO_INFLUENCERS.scenario());
    assertThat(Outlook.of(pure.moment()).sentence()).contains("so small a frequency gap");
    pure.apply(new Change.SetParameter(Parameter.GAP, 198));
    assertThat(Outlook.of(pure.moment()).sentence()).doesNotContain("rough");
    int node = pure.moment().network().influencers().get(0);
    pure.apply(new Change.SetOwn(node, Map.of(Parameter.Q, 0.0)));
    assertThat(Outlook.of(pure.moment()).sentence()).contains("all influencers to be alike");
    Moment worm = averaged(Preset.C_ELEGANS.scenario()).moment();
    assertThat(Outlook.of(worm).sentence())
        .contains("every link joins an influencer to a follower");
  }

  @Test
  void everyHyperedgeHoldsItsPartitionsAndEveryMarkCanBeHit() {
    for (Preset preset : Preset.values()) {
      PaintState state = state(averaged(preset.scenario()));
      Network network = state.moment().network();
      HypergraphLayout layout = new HypergraphLayout(network, SURFACE);
      Map<Integer, Shape> outlines = Hyperedges.outlines(layout, network.partitions());
      layout
          .discs()
          .forEach(
              (partition, disc) -> {
                assertThat(SURFACE.bounds().contains(disc.shape().getBounds2D())).isTrue();
                assertThat(HypergraphPainter.partitionAt(state, SURFACE, disc.x(), disc.y()))
                    .isEqualTo(partition);
                assertThat(network.partitions().influencers(partition))
                    .allMatch(rank -> outlines.get(rank).contains(disc.x(), disc.y()));
              });
      Disc first = layout.hubs().get(0);
      assertThat(HypergraphPainter.influencerAt(state, SURFACE, first.x(), first.y()))
          .isEqualTo(network.influencers().get(0));
      assertThat(HypergraphPainter.partitionAt(state, SURFACE, 1, 1)).isEqualTo(-1);
      assertThat(HypergraphPainter.omissions(network, layout, View.NONE).isEmpty())
          .isEqualTo(layout.discs().size() == network.partitions().count());
    }
  }

  @Test
  void aHyperedgeIsAsStrongAsTheAveragedModelSays() {
    Simulation simulation = averaged(Preset.C_ELEGANS.scenario());
    simulation.goTo(Ticks.of(100));
    Moment moment = simulation.moment();
    for (int rank = 0; rank < 15; rank++) {
      assertThat(new HyperedgeStrength(moment.network(), rank).at(moment).abs())
          .isCloseTo(moment.snapshot().influencerMeans().abs(rank), within(1e-5));
    }
  }

  @Test
  void theMarkerIsThePresentOrderAndNotItsMean() {
    Simulation simulation = averaged(Preset.TWO_INFLUENCERS.scenario().with(Start.SYNCHRONIZED));
    simulation.goTo(Ticks.of(15));
    assertThat(simulation.moment().runningMean() - simulation.order()).isGreaterThan(0.03);
    PredictionAxes axes = new PredictionAxes(SURFACE);
    assertThat(
            image(new PredictionPainter(), state(simulation))
                .getRGB((int) axes.x(1) + 2, (int) axes.y(simulation.order())))
        .isEqualTo(Theme.LIGHT.ink().getRGB());
  }
}
