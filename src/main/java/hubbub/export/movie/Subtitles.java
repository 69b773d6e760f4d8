package hubbub.export.movie;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Scenario;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;

/** A movie's captions in the SubRip format (.srt). */
final class Subtitles {
  private Subtitles() {}

  /** For the movie's first so many frames. It is empty if they have no caption. */
  static String of(Movie movie, long frames) {
    double speed = movie.options().speed();
    double end = (double) frames / movie.options().rate();
    NavigableMap<Long, String> captions = movie.footage().captions();
    StringBuilder text = new StringBuilder();
    int count = 0;
    for (Map.Entry<Long, String> caption : captions.entrySet()) {
      Long next = captions.higherKey(caption.getKey());
      double from = Ticks.time(caption.getKey()) / speed;
      double to = next == null ? end : Math.min(end, Ticks.time(next) / speed);
      if (from < to && !caption.getValue().isBlank()) {
        text.append(++count)
            .append('\n')
            .append(clock(from))
            .append(" --> ")
            .append(clock(to))
            .append('\n');
        // An empty line would end the entry.
        caption
            .getValue()
            .lines()
            .filter(line -> !line.isBlank())
            .forEach(line -> text.append(literal(line.strip())).append('\n'));
        text.append('\n');
      }
    }
    return text.toString();
  }

  /** Adds the captions that a run shows between two ticks, the first of which is at an offset. */
  static void collect(
      Scenario scenario, long from, long to, long offset, NavigableMap<Long, String> captions) {
    captions.put(offset, "");
    for (Change.Timed timed : scenario.changes()) {
      if (timed.change() instanceof Change.Caption caption
          && (timed.tick() < to || timed.tick() == from)) {
        captions.put(offset + Math.max(0, timed.tick() - from), caption.text());
      }
    }
  }

  // The format has no escapes. An invisible joiner keeps players from seeing a tag or a time.
  private static String literal(String line) {
    return line.replaceAll("<(?=[A-Za-z/])|\\{(?=\\\\)|--(?=>)", "$0\u2060");
  }

  private static String clock(double seconds) {
    long millis = Math.round(1000 * seconds);
    return String.format(
        Locale.ROOT,
        "%02d:%02d:%02d,%03d",
        millis / 3_600_000,
        millis / 60_000 % 60,
        millis / 1000 % 60,
        millis % 1000);
  }
}
