package hubbub.picture.movie;

import hubbub.picture.Detail;
import hubbub.picture.Panel;
import hubbub.picture.Picture;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.Set;

/**
 * Whom a frame is laid out for.
 *
 * @param textSize how many times larger than usual its text and lines are
 * @param captions whether the captions are drawn
 */
public record Styling(Detail detail, double textSize, boolean captions) {
  public static final double SMALLEST_TEXT = 0.5;
  public static final double LARGEST_TEXT = 1.5;
  public static final Styling FULL = new Styling(Detail.FULL, 1, true);
  public static final Styling STAGE = new Styling(Detail.PLAIN, 1, true);

  public Styling {
    checkedTextSize(textSize);
  }

  public static double checkedTextSize(double size) {
    if (!(size >= SMALLEST_TEXT && size <= LARGEST_TEXT)) {
      throw Texts.refusal(
          "export.text-range",
          Numbers.brief(SMALLEST_TEXT),
          Numbers.brief(LARGEST_TEXT),
          Numbers.significant(size, 9));
    }
    return size;
  }

  /** The views that the layout shows unless others are chosen. */
  public Set<Panel> usualPanels() {
    return detail.isStage() ? StageLayout.PANELS : Panel.STANDARD;
  }

  /** A picture in this style, on a frame of about 960 by 540 points. */
  public Picture applyTo(Picture picture, Set<Panel> panels) {
    return picture
        .with(detail)
        .magnified(textSize * (detail.isStage() ? StageLayout.magnification(panels) : 1));
  }
}
