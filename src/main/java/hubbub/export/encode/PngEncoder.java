package hubbub.export.encode;

import hubbub.export.figure.Png;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** One numbered PNG for each frame. */
public final class PngEncoder implements Encoder {
  private static final Pattern NAME = Pattern.compile("frame-\\d{5,}\\.png");

  private final Path folder;
  private long frames;
  private long bytes;

  public PngEncoder(Path folder) {
    this.folder = folder;
  }

  public static String name(long number) {
    return String.format(Locale.ROOT, "frame-%05d.png", number);
  }

  public static boolean isFrame(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  @Override
  public void add(BufferedImage frame) throws IOException {
    Path file = folder.resolve(name(++frames));
    Png.write(frame, file);
    bytes += Files.size(file);
  }

  @Override
  public void finish() {}

  @Override
  public void close() {}

  @Override
  public long bytes() {
    return bytes;
  }
}
