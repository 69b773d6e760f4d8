package hubbub.picture;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.files.scenario.ScenarioFile;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java 17 cannot check that a chain of instanceof covers a sealed type, so these tests do. */
class EveryChangeTest {
  private static final Scenario PLAIN = Preset.TWO_INFLUENCERS.scenario();
  private static final Layout LAYOUT = Layouts.finished(PLAIN.network());

  static List<Change> samples() {
    return List.of(
        new Change.SetParameter(Parameter.Q, 3),
        new Change.Ramp(Parameter.Q, 3, 5),
        new Change.SetOwn(PLAIN.network().influencers().get(0), Map.of(Parameter.Q, 3.0)),
        new Change.SetInfluencers(List.of(5)),
        new Change.SetLevel(Level.MEAN_FIELD),
        Change.Scramble.ALL,
        new Change.Caption("Look"));
  }

  /**
   * A new kind needs a sample. If it alters a setting, also teach it to Change.appliedTo,
   * StepProgress and Session.apply; if it names nodes, to Scenario.withInfluencers.
   */
  @Test
  void everyKindHasASample() {
    assertThat(samples())
        .<Class<?>>extracting(Change::getClass)
        .containsExactlyInAnyOrder(Change.class.getPermittedSubclasses());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void isPlayedAndMarkedOnThePlot(Change change) {
    int[] plain = plot(PLAIN);
    boolean marked = !Arrays.equals(plain, plot(PLAIN.plus(10, change)));
    assertThat(marked).isEqualTo(!(change instanceof Change.Caption));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void isSavedAndReadBack(Change change, @TempDir Path folder) {
    Path file = folder.resolve("changed.json");
    ScenarioFile.write(file, Experiment.of(PLAIN.plus(10, change)));
    assertThat(ScenarioFile.read(file).scenario().changes()).contains(new Change.Timed(10, change));
  }

  private static int[] plot(Scenario scenario) {
    Simulation simulation = new Simulation(scenario);
    simulation.goTo(20);
    BufferedImage image = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
    PaintState state = new PaintState(simulation.moment(), View.STANDARD, LAYOUT);
    Panel.ORDER.painter().of(state).paint(image, 1, Theme.LIGHT);
    return image.getRGB(0, 0, 400, 200, null, 0, 400);
  }
}
