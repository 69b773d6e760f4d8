package hubbub.export.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordingTest {
  private static final Scenario RUN = Preset.SINGLE_INFLUENCER.scenario();
  private static final Framing VIEW = new Framing(View.STANDARD, null);

  private final Recording recording = new Recording(RUN, 100, VIEW);

  private static Scenario moved(long tick, double q) {
    return RUN.plus(tick, new Change.SetParameter(Parameter.Q, q));
  }

  private List<Take> takes() {
    return recording.footage().takes();
  }

  @Test
  void sliderMovesAndPausesStayInOneTake() {
    recording.playedTo(RUN, 200, VIEW);
    recording.playedTo(moved(200, 3), 200, VIEW);
    recording.playedTo(moved(200, 5), 200, VIEW);
    recording.playedTo(moved(200, 5), 400, VIEW);
    assertThat(takes()).containsExactly(Take.of(moved(200, 5), 100, 400, VIEW));
  }

  @Test
  void rewindCutsAndTheFirstTakeKeepsTheChangeThatWasUndone() {
    recording.playedTo(moved(300, 5), 400, VIEW);
    recording.playedTo(moved(300, 5), 250, VIEW);
    recording.playedTo(moved(300, 5), 150, VIEW);
    recording.playedTo(moved(150, 9), 500, VIEW);
    assertThat(takes())
        .containsExactly(
            Take.of(moved(300, 5), 100, 400, VIEW), Take.of(moved(150, 9), 150, 500, VIEW));
    assertThat(recording.ticks()).isEqualTo(650);
    assertThat(recording.footage().scenarios(310, 20))
        .extracting(Experiment::length)
        .containsExactly(400L, 160L);
    assertThat(recording.footage().scenarios(300, 20)).hasSize(1);
  }

  @Test
  void anotherRunCutsEvenIfItsClockIsAhead() {
    recording.playedTo(RUN, 200, VIEW);
    recording.playedTo(RUN.withSeed(2), 300, VIEW);
    recording.playedTo(RUN.withSeed(2), 350, VIEW);
    recording.jumpedTo(RUN.withSeed(2), 900, VIEW);
    recording.playedTo(RUN.withSeed(2), 950, VIEW);
    assertThat(takes())
        .extracting(Take::from, Take::to)
        .containsExactly(tuple(100L, 200L), tuple(300L, 350L), tuple(900L, 950L));
  }

  @Test
  void viewChangesHoldFromTheirTick() {
    Framing zoomed = new Framing(View.STANDARD.with(new View.Camera(3, 0, 0)), null);
    recording.playedTo(RUN, 200, zoomed);
    recording.playedTo(RUN, 300, zoomed);
    assertThat(takes().get(0).framingAt(199)).isEqualTo(VIEW);
    assertThat(takes().get(0).framingAt(200)).isEqualTo(zoomed);
  }

  @Test
  void withNoTimePassedThereIsOneFrame() {
    assertThat(Movie.of(recording.footage(), MovieOptions.STANDARD).frames()).isEqualTo(1);
  }
}
