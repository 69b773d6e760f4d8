package hubbub.experiment.sweep;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Start;
import hubbub.experiment.Scenario;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Looks for the {@link BestNoise}: a survey, then a check. One thread polls it to move it on. */
public final class NoiseSearch implements AutoCloseable {
  private static final Axis SURVEYED = Axis.standard(Parameter.Q, 11);
  private static final double SETTLING = 300;
  private static final double SURVEY_TIME = 1000;
  private static final double CHECK_TIME = 4000;
  private static final double SURVEY_SHARE =
      1 / (1 + 2 * (SETTLING + CHECK_TIME) / (SURVEYED.points() * (SETTLING + SURVEY_TIME)));

  private final long began = System.nanoTime();
  private final Scenario scenario;
  private final Sweeper survey;
  private @Nullable Sweeper check;

  /** Begins at once, from a random start: noise should create order, not merely keep it. */
  public NoiseSearch(Scenario given) {
    scenario = given.with(Start.RANDOM);
    survey = start(new Sweep(scenario, new SweepPath.Line(SURVEYED), SETTLING, SURVEY_TIME));
  }

  private static Sweeper start(Sweep sweep) {
    return Sweeper.start(SweepResult.empty(sweep), Sweeper.Order.TOGETHER, Sweeper.cores());
  }

  public SweepResult survey() {
    return survey.result();
  }

  public boolean isChecking() {
    return check != null;
  }

  public SweepProgress progress() {
    double fraction =
        SURVEY_SHARE * survey.progress().fraction()
            + (1 - SURVEY_SHARE) * (check == null ? 0 : check.progress().fraction());
    return new SweepProgress(fraction, Duration.ofNanos(System.nanoTime() - began));
  }

  /** The answer, once there is one. */
  public Optional<BestNoise> poll() {
    if (check == null) {
      if (!survey().isComplete()) {
        return Optional.empty();
      }
      SweepPath pair =
          new SweepPath.Line(new Axis(Parameter.Q, 0, BestNoise.bestValue(survey()), 2));
      check = start(new Sweep(scenario.withSeed(scenario.seed() + 1), pair, SETTLING, CHECK_TIME));
    }
    SortedMap<Integer, Measurement> checked = check.result().finished();
    if (checked.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        new BestNoise(
            survey(),
            Objects.requireNonNull(checked.get(0)),
            Objects.requireNonNull(checked.get(1))));
  }

  @Override
  public void close() {
    survey.close();
    if (check != null) {
      check.close();
    }
  }
}
