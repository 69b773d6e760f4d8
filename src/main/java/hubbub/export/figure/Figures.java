package hubbub.export.figure;

import hubbub.experiment.Experiment;
import hubbub.export.AtomicExport;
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
      Path file, Picture picture, int width, int height, double scale, Theme theme) {
    SafeFiles.write(file, content(file, picture, width, height, scale, theme));
  }

  /** Also writes the experiment that made the figure beside it, and returns that file. */
  public static Path write(
      Path file,
      Picture picture,
      int width,
      int height,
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

  private static SafeFiles.Content content(
      Path file, Picture picture, int width, int height, double scale, Theme theme) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      return temporary -> Files.writeString(temporary, Svg.of(picture, width, height, theme));
    }
    if (name.endsWith(".png")) {
      return temporary -> Png.write(image(picture, width, height, scale, theme), temporary);
    }
    throw Texts.refusal("export.figure-ending", file);
  }

  /** The pixels that {@link #write} puts in a PNG. */
  public static BufferedImage image(
      Picture picture, int width, int height, double scale, Theme theme) {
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
