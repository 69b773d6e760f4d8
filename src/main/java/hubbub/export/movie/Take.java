package hubbub.export.movie;

import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * An unbroken stretch of one run, between two ticks.
 *
 * @param framings each by the tick from which it holds
 */
public record Take(Scenario scenario, long from, long to, NavigableMap<Long, Framing> framings) {
  public Take {
    framings = Collections.unmodifiableNavigableMap(new TreeMap<>(framings));
  }

  static Take of(Scenario scenario, long from, long to, Framing framing) {
    return new Take(scenario, from, to, new TreeMap<>(Map.of(from, framing)));
  }

  long ticks() {
    return to - from;
  }

  Framing framingAt(long tick) {
    return Objects.requireNonNullElse(framings.floorEntry(tick), framings.firstEntry()).getValue();
  }

  Experiment upTo(long tick, double speed) {
    return new Experiment(scenario, framingAt(from).view().withSpeed(speed), tick, List.of());
  }
}
