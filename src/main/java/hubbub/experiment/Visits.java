package hubbub.experiment;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import java.util.ArrayList;
import java.util.List;

/** Averages R over each stretch in which nothing was changed. Immutable. */
record Visits(List<Visit> finished, double sum, long samples) {
  static final Visits NONE = new Visits(List.of(), 0, 0);

  /** R relaxes within about this time at the standard parameters. */
  static final long SETTLING = Ticks.of(100);

  private static final double SHORTEST = 20;
  private static final int MOST = 64;

  Visits plus(double order) {
    return new Visits(finished, sum + order, samples + 1);
  }

  Visits closed(Parameters parameters, Level level) {
    return new Visits(all(parameters, level), 0, 0);
  }

  /** The finished visits and the present one, pooled with an earlier one at the same values. */
  List<Visit> all(Parameters parameters, Level level) {
    double duration = History.time(samples);
    if (duration < SHORTEST) {
      return finished;
    }
    double weighted = sum / (double) samples * duration;
    List<Visit> all = new ArrayList<>();
    for (Visit visit : finished) {
      if (visit.level() == level && visit.parameters().equals(parameters)) {
        weighted += visit.meanOrder() * visit.duration();
        duration += visit.duration();
      } else {
        all.add(visit);
      }
    }
    all.add(new Visit(parameters, level, weighted / duration, duration));
    return List.copyOf(all.subList(Math.max(0, all.size() - MOST), all.size()));
  }
}
