package hubbub.picture.network;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import hubbub.picture.PaintState;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlashesTest {
  private static final int RATE = 30;
  private static final int SECONDS = 6;

  /** Each frame's glows, with the noise q, once the run has settled. */
  private static List<float[]> film(double q, double speed, Start start) {
    Scenario preset = Preset.TWO_INFLUENCERS.scenario();
    Simulation simulation =
        new Simulation(
            new Scenario(
                "",
                preset.network(),
                preset.parameters().with(Parameter.Q, q),
                preset.solver(),
                start,
                1,
                List.of()));
    Layout layout = Layouts.finished(preset.network());
    View view = View.STANDARD.withSpeed(speed);
    Flashes flashes = new Flashes();
    List<float[]> frames = new ArrayList<>();
    for (int frame = 0; frame < RATE * SECONDS; frame++) {
      simulation.goTo(Ticks.of(frame * speed / RATE));
      flashes.advance(new PaintState(simulation.moment(), view, layout));
      float[] glows = new float[layout.nodeCount()];
      for (int node = 0; node < glows.length; node++) {
        glows[node] = flashes.glow(node);
      }
      frames.add(glows);
    }
    return frames;
  }

  private static int flashesOf(List<float[]> frames, int node) {
    int count = 0;
    for (int frame = 1; frame < frames.size(); frame++) {
      count += frames.get(frame - 1)[node] < 0.5 && frames.get(frame)[node] >= 0.5 ? 1 : 0;
    }
    return count;
  }

  /** How far the brightness of the whole picture swings. */
  private static double pulse(List<float[]> frames) {
    DoubleSummaryStatistics light =
        frames.stream()
            .mapToDouble(
                glows ->
                    IntStream.range(0, glows.length)
                        .mapToDouble(node -> glows[node])
                        .average()
                        .orElseThrow())
            .summaryStatistics();
    return light.getMax() - light.getMin();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 20, 300})
  void nothingFlashesThreeTimesInASecond(double speed) {
    List<float[]> frames = film(10, speed, Start.RANDOM);
    for (int node = 0; node < frames.get(0).length; node++) {
      for (int first = 0; first + RATE <= frames.size(); first += 5) {
        assertThat(flashesOf(frames.subList(first, first + RATE), node)).isLessThan(3);
      }
    }
  }

  @Test
  void synchronyPulsesOnceInTwoSecondsAndDisorderOnlyTwinkles() {
    List<float[]> together = film(1, 0.5, Start.SYNCHRONIZED);
    assertThat(pulse(together)).isGreaterThan(0.8);
    assertThat(flashesOf(together, 50)).isBetween(SECONDS / 2 - 1, SECONDS / 2 + 1);
    assertThat(pulse(film(0, 0.5, Start.RANDOM))).isLessThan(0.25);
  }
}
