package hubbub.export.figure;

import hubbub.experiment.Experiment;
import hubbub.export.AtomicExport;
import hubbub.export.movie.FrameSize;
import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieOptions;
import hubbub.files.SafeFiles;
import hubbub.picture.Picture;
import hubbub.picture.Theme;
import hubbub.text.Texts;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Still pictures, as PNG or SVG. They need no display. */
public final class Figures {
  /** The longest side of a PNG, in pixels. */
  public static final int MOST_PIXELS = 10_000;

  private Figures() {}

  /**
   * Writes PNG or SVG, as the file's name ends.
   *
   * @param width in points, like the height
   * @param scale a PNG's pixels to a point
   */
  public static void write(
      Path file, Picture picture, double width, double height, double scale, Theme theme) {
    SafeFiles.write(file, content(file, picture, width, height, scale, theme));
  }

  /** Also writes the experiment that made the figure beside it, and returns that file. */
  public static Path write(
      Path file,
      Picture picture,
      double width,
      double height,
      double scale,
      Theme theme,
      Experiment source) {
    SafeFiles.Content content = content(file, picture, width, height, scale, theme);
    try (AtomicExport export = new AtomicExport(file, false)) {
      content.writeTo(export.temporary());
      return export.commit(List.of(source)).get(0);
    } catch (IOException e) {
      throw SafeFiles.refusal(file, e);
    }
  }

  /** Writes a movie's frame, a PNG with the movie's pixels, and returns its scenario's file. */
  public static Path write(Path file, Movie.Still still, MovieOptions options) {
    FrameSize size = options.size();
    return write(
        file,
        still.picture(),
        size.width() / size.scale(),
        size.height() / size.scale(),
        size.scale(),
        options.theme(),
        still.experiment());
  }

  /** Refuses a name that ends in neither .png nor .svg. */
  public static void checkName(Path file) {
    if (!endsIn(file, ".svg") && !endsIn(file, ".png")) {
      throw Texts.refusal("export.figure-ending", file);
    }
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static SafeFiles.Content content(
      Path file, Picture picture, double width, double height, double scale, Theme theme) {
    checkName(file);
    if (endsIn(file, ".svg")) {
      return temporary ->
          Files.writeString(
              temporary, Svg.of(picture, (int) Math.round(width), (int) Math.round(height), theme));
    }
    return temporary -> Png.write(image(picture, width, height, scale, theme), temporary);
  }

  /** The pixels that {@link #write} puts in a PNG. */
  public static BufferedImage image(
      Picture picture, double width, double height, double scale, Theme theme) {
    long across = Math.round(width * scale);
    long down = Math.round(height * scale);
    if (Math.min(across, down) < 1 || Math.max(across, down) > MOST_PIXELS) {
      throw Texts.refusal("export.figure-size", MOST_PIXELS, across, down);
    }
    BufferedImage image = new BufferedImage((int) across, (int) down, BufferedImage.TYPE_INT_RGB);
    picture.paint(image, scale, theme);
    return image;
  }
}
