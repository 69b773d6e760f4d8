package hubbub.export.movie;

import hubbub.experiment.View;
import hubbub.export.encode.Quality;
import hubbub.picture.Panel;
import hubbub.picture.Theme;
import hubbub.picture.movie.StageLayout;
import hubbub.picture.movie.Styling;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.Set;

/**
 * How a movie looks.
 *
 * @param rate frames a second
 * @param speed time units to a second of the movie
 * @param overlay whether time and parameters are shown
 * @param subtitles whether the captions are written to an .srt file
 */
public record MovieOptions(
    Set<Panel> panels,
    FrameSize size,
    int rate,
    double speed,
    Theme theme,
    boolean overlay,
    Styling styling,
    Quality quality,
    boolean subtitles) {

  public static final int FASTEST_RATE = 120;
  public static final double SLOWEST_SPEED = 0.01;
  public static final double FASTEST_SPEED = 10_000;

  public static final MovieOptions STANDARD =
      new MovieOptions(
          Panel.STANDARD,
          FrameSize.Named.HD.size(),
          30,
          View.STANDARD.speed(),
          Theme.LIGHT,
          true,
          Styling.FULL,
          Quality.BEST,
          false);

  /** What the window suggests. */
  public static final MovieOptions STAGE =
      new MovieOptions(
          StageLayout.PANELS,
          STANDARD.size,
          STANDARD.rate,
          STANDARD.speed,
          STANDARD.theme,
          true,
          Styling.STAGE,
          Quality.GOOD,
          false);

  public MovieOptions {
    panels = Set.copyOf(panels);
    if (panels.isEmpty()) {
      throw Texts.refusal("export.no-panel");
    }
    checkedRate(rate);
    checkedSpeed(speed);
  }

  public static int checkedRate(double rate) {
    if (!(rate >= 1 && rate <= FASTEST_RATE) || rate != Math.rint(rate)) {
      throw Texts.refusal("export.rate-range", FASTEST_RATE, Numbers.significant(rate, 9));
    }
    return (int) rate;
  }

  public static double checkedSpeed(double speed) {
    if (!(speed >= SLOWEST_SPEED && speed <= FASTEST_SPEED)) {
      throw Texts.refusal(
          "export.speed-range",
          Numbers.brief(SLOWEST_SPEED),
          Numbers.brief(FASTEST_SPEED),
          Numbers.significant(speed, 9));
    }
    return speed;
  }

  /** The speed at which a view plays, or the standard speed if the view is set to flat out. */
  public static double speedOf(View view) {
    return Double.isFinite(view.speed())
        ? Math.max(SLOWEST_SPEED, Math.min(FASTEST_SPEED, view.speed()))
        : View.STANDARD.speed();
  }

  public MovieOptions with(FrameSize otherSize, int otherRate) {
    return new MovieOptions(
        panels, otherSize, otherRate, speed, theme, overlay, styling, quality, subtitles);
  }

  public MovieOptions with(double otherSpeed, Theme otherTheme) {
    return new MovieOptions(
        panels, size, rate, otherSpeed, otherTheme, overlay, styling, quality, subtitles);
  }
}
