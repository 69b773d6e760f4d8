package hubbub.export.encode;

import hubbub.export.movie.FrameSize;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A looping GIF in which each frame holds only what has changed, in colours of its own. */
public final class GifEncoder implements Encoder {
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageWriteParam settings = writer.getDefaultWriteParam();
  private final OutputStream file;
  private final ImageOutputStream stream;
  private final GifScreen screen;
  private final int rate;
  private long frames;

  public GifEncoder(Path path, FrameSize size, int rate, Quality quality) throws IOException {
    this.rate = rate;
    screen = new GifScreen(size, quality);
    file = Files.newOutputStream(path);
    stream = new MemoryCacheImageOutputStream(file);
    settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  @Override
  public void add(BufferedImage frame) throws IOException {
    GifScreen.Patch patch = screen.update(Pixels.of(frame));
    writer.writeToSequence(new IIOImage(patch.image(), null, describe(patch)), settings);
    stream.flush();
    frames++;
  }

  private IIOMetadata describe(GifScreen.Patch patch) throws IIOException {
    BufferedImage image = patch.image();
    Point corner = patch.corner();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode root = new IIOMetadataNode(format);

    IIOMetadataNode place = child(root, "ImageDescriptor");
    place.setAttribute("imageLeftPosition", Integer.toString(corner.x));
    place.setAttribute("imageTopPosition", Integer.toString(corner.y));
    place.setAttribute("imageWidth", Integer.toString(image.getWidth()));
    place.setAttribute("imageHeight", Integer.toString(image.getHeight()));
    place.setAttribute("interlaceFlag", "FALSE");

    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", frames == 0 ? "FALSE" : "TRUE");
    control.setAttribute("transparentColorIndex", Integer.toString(GifScreen.UNCHANGED));
    control.setAttribute("delayTime", Long.toString(hundredths(frames + 1) - hundredths(frames)));

    if (frames == 0) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
    }
    metadata.mergeTree(format, root);
    return metadata;
  }

  // GIF counts in hundredths of a second. Rounding each frame's start, not its length, keeps time.
  private long hundredths(long frame) {
    return Math.round(100.0 * (double) frame / rate);
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }

  @Override
  public void finish() throws IOException {
    writer.endWriteSequence();
    stream.close();
  }

  @Override
  public void close() throws IOException {
    writer.dispose();
    file.close();
  }

  @Override
  public long bytes() {
    return stream.getFlushedPosition();
  }
}
