package hubbub.export.movie;

import hubbub.experiment.Change;
import hubbub.experiment.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Notes where a live run goes, so that it can be rendered afterwards; it holds no pictures. A
 * restart, a rewind or another network ends one take and begins the next. A pause leaves no trace,
 * since no simulated time passes.
 */
public final class Recording {
  private final List<Take> finished = new ArrayList<>();
  private final NavigableMap<Long, Framing> framings = new TreeMap<>();
  private Scenario scenario;
  private long from;
  private long to;

  public Recording(Scenario scenario, long tick, Framing framing) {
    this.scenario = scenario;
    from = tick;
    to = tick;
    framings.put(tick, framing);
  }

  /** The run has played on to here, or has been replaced by another that is now here. */
  public void playedTo(Scenario now, long tick, Framing framing) {
    if (tick < to || !continues(now)) {
      jumpedTo(now, tick, framing);
      return;
    }
    scenario = now;
    to = tick;
    if (!framing.equals(framings.lastEntry().getValue())) {
      framings.put(tick, framing);
    }
  }

  /** The run has been put here without showing what lies between. */
  public void jumpedTo(Scenario now, long tick, Framing framing) {
    if (to > from) {
      finished.add(new Take(scenario, from, to, framings));
    }
    scenario = now;
    from = tick;
    to = tick;
    framings.clear();
    framings.put(tick, framing);
  }

  public long ticks() {
    return to - from + finished.stream().mapToLong(Take::ticks).sum();
  }

  /** Everything so far. If no time has passed, that is one still picture. */
  public RunFootage footage() {
    List<Take> takes = new ArrayList<>(finished);
    if (to > from || takes.isEmpty()) {
      takes.add(new Take(scenario, from, to, framings));
    }
    return new RunFootage(takes);
  }

  /** Whether the scenario gives the same trajectory as far as this take has come. */
  @SuppressWarnings("ReferenceEquality") // Spares the comparison on nearly every frame.
  private boolean continues(Scenario now) {
    return now == scenario || past(now).equals(past(scenario));
  }

  private Scenario past(Scenario whole) {
    List<Change.Timed> made = whole.changes().stream().filter(timed -> timed.tick() < to).toList();
    return whole.withChanges(made);
  }
}
