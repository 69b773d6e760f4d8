package hubbub.export.movie;

import hubbub.export.encode.Encoder;
import hubbub.export.encode.GifEncoder;
import hubbub.export.encode.Mp4Encoder;
import hubbub.export.encode.PngEncoder;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The kinds of movie. */
public enum MovieFormat {
  MP4(".mp4", 120),
  /** Browsers slow a faster GIF down to ten frames a second. */
  GIF(".gif", 50),
  /** Numbered PNGs in a folder. */
  FRAMES("", 120);

  private final String ending;
  private final int fastest;

  MovieFormat(String ending, int fastest) {
    this.ending = ending;
    this.fastest = fastest;
  }

  /** The kind that a name asks for. Another kind of file is refused, not taken for a folder. */
  public static MovieFormat of(Path target) {
    String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
    for (MovieFormat format : values()) {
      if (format != FRAMES && name.endsWith(format.ending)) {
        return format;
      }
    }
    if (name.matches(".+\\.[a-z][a-z0-9]{2,3}") && !Files.isDirectory(target)) {
      throw Texts.refusal("export.movie-ending", target);
    }
    return FRAMES;
  }

  public String ending() {
    return ending;
  }

  /** The nearest options that players of this format take. */
  public MovieOptions fit(MovieOptions wanted) {
    return wanted.with(wanted.size().even(), Math.min(wanted.rate(), fastest));
  }

  /** What {@link #fit} changes, in words. */
  public List<String> adjustments(MovieOptions wanted) {
    MovieOptions fitted = fit(wanted);
    List<String> notices = new ArrayList<>();
    if (!fitted.size().equals(wanted.size())) {
      notices.add(Texts.get("export.made-even", wanted.size(), fitted.size()));
    }
    if (fitted.rate() != wanted.rate()) {
      notices.add(Texts.get("export.slowed", fitted.rate(), wanted.rate()));
    }
    return List.copyOf(notices);
  }

  public Encoder open(Path path, MovieOptions options) throws IOException {
    return switch (this) {
      case MP4 -> Mp4Encoder.open(path, options.size(), options.rate(), options.quality());
      case GIF -> new GifEncoder(path, options.size(), options.rate(), options.quality());
      case FRAMES -> new PngEncoder(path);
    };
  }
}
