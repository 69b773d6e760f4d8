package hubbub.export.movie;

import hubbub.text.Texts;
import java.util.Locale;

/**
 * How far a movie has come.
 *
 * @param fraction of the frames, from 0 to 1
 * @param words fit to show
 */
public record MovieProgress(double fraction, String words) {
  static MovieProgress ofFrames(long done, long total, double secondsPerFrame) {
    String words =
        Double.isNaN(secondsPerFrame)
            ? Texts.get("export.progress", done, total)
            : Texts.get(
                "export.progress-timed",
                done,
                total,
                clock(Math.ceil(secondsPerFrame * (double) (total - done))));
    return new MovieProgress((double) done / (double) total, words);
  }

  /** Seconds as 0:07 or 1:02:03. */
  public static String clock(double seconds) {
    long whole = (long) seconds;
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
