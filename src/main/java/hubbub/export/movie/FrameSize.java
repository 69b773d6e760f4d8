package hubbub.export.movie;

import hubbub.text.Texts;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A movie's size in pixels. */
public record FrameSize(int width, int height) {
  private static final int SHORTEST = 64;
  private static final int LONGEST = 4096;

  /** The largest frame of H.264's level 5.2 is the longest side by this. */
  private static final int LONGEST_OTHER = 2304;

  private static final Pattern PAIR = Pattern.compile("(\\d{1,9})\\s*[x×*]\\s*(\\d{1,9})");

  /** Frames are laid out on about this many points, whatever their pixels. */
  private static final double POINTS = 960 * 540;

  /** The sizes that have a name. */
  public enum Named {
    HD("720p", 1280, 720),
    FULL_HD("1080p", 1920, 1080),
    ULTRA_HD("4K", 3840, 2160),
    SQUARE("square", 1080, 1080),
    PORTRAIT("portrait", 1080, 1920);

    private final String word;
    private final int width;
    private final int height;

    Named(String word, int width, int height) {
      this.word = word;
      this.width = width;
      this.height = height;
    }

    public String word() {
      return word;
    }

    public FrameSize size() {
      return new FrameSize(width, height);
    }
  }

  public FrameSize {
    if (Math.min(width, height) < SHORTEST
        || Math.max(width, height) > LONGEST
        || Math.min(width, height) > LONGEST_OTHER) {
      throw Texts.refusal(
          "export.size-range", SHORTEST, SHORTEST, LONGEST, LONGEST_OTHER, width, height);
    }
  }

  /** Reads {@code 1280x720}, or a name such as {@code 4K}. */
  public static FrameSize parse(String text) {
    for (Named named : Named.values()) {
      if (named.word.equalsIgnoreCase(text.strip())) {
        return named.size();
      }
    }
    Matcher pair = PAIR.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!pair.matches()) {
      throw Texts.refusal("export.not-a-size", text);
    }
    return new FrameSize(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)));
  }

  /** Players need both sides even. */
  FrameSize even() {
    return new FrameSize(width & ~1, height & ~1);
  }

  /** Pixels to a point. */
  public double scale() {
    return Math.sqrt(width * (double) height / POINTS);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }

  /** The width in whole points. */
  public int pointsAcross() {
    return (int) Math.round(width / scale());
  }

  public int pointsDown() {
    return (int) Math.round(height / scale());
  }
}
