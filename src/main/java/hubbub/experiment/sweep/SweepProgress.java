package hubbub.experiment.sweep;

import hubbub.text.Texts;
import java.time.Duration;

/** How much of some work is done, from 0 to 1, and how long that took. */
public record SweepProgress(double fraction, Duration elapsed) {
  /** Such as "35%, about 20 s left". The first second is too unsteady to predict from. */
  public String inWords() {
    int percent = (int) (100 * fraction);
    if (fraction <= 0 || fraction >= 1 || elapsed.toSeconds() < 1) {
      return Texts.get("sweep.progress", percent);
    }
    double left = (double) elapsed.toMillis() / 1000 * (1 - fraction) / fraction;
    return Texts.get("sweep.progress-left", percent, span(left));
  }

  private static String span(double seconds) {
    if (seconds < 90) {
      return Texts.get("sweep.seconds", (long) Math.ceil(seconds));
    }
    return seconds < 90 * 60
        ? Texts.get("sweep.minutes", Math.round(seconds / 60))
        : Texts.get("sweep.hours", Math.round(seconds / 3600));
  }
}
