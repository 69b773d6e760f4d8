package hubbub.export.figure;

import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A picture as an SVG document, in which text stays text. */
final class Svg {
  private static final String FALLBACKS = "Helvetica, Arial, 'Liberation Sans', sans-serif";

  // XML has no way to write these, even escaped, and users' names may hold them.
  private static final Pattern FORBIDDEN =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private Svg() {}

  /** Batik's own number format is shared between threads, and is not safe for that. */
  private static final class Context extends SVGGeneratorContext {
    Context(Document document) {
      super(document);
      SVGGeneratorContext usual = createDefault(document);
      setIDGenerator(usual.getIDGenerator());
      setExtensionHandler(usual.getExtensionHandler());
      setImageHandler(new EmbeddedImages());
      setStyleHandler(usual.getStyleHandler());
      setErrorHandler(usual.getErrorHandler());
      decimalFormat = new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }
  }

  /** Batik's own PNG writer is in a library that Hubbub does without. */
  private static final class EmbeddedImages extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
      try {
        Png.write(image, out);
      } catch (IOException e) {
        throw new SVGGraphics2DIOException(e);
      }
    }
  }

  /** Batik measures text in whole pixels, which would shift legends from where the PNG has them. */
  private static final class Canvas extends SVGGraphics2D {
    Canvas(Context context) {
      super(context, false);
      Surface.prepare(fmg);
    }

    private Canvas(Canvas parent) {
      super(parent);
      Surface.prepare(fmg);
    }

    @Override
    public Graphics create() {
      return new Canvas(this);
    }
  }

  static String of(Picture picture, int width, int height, Theme theme) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGraphics2D g = new Canvas(new Context(document));
      g.setSVGCanvasSize(new Dimension(width, height));
      Surface.prepare(g);
      picture.paint(g, new Surface(width, height, theme, true));
      Element root = g.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      makePortable(root);
      return written(root);
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void makePortable(Node node) {
    if (node instanceof Element element && element.hasAttribute("font-family")) {
      element.setAttribute("font-family", element.getAttribute("font-family") + ", " + FALLBACKS);
    } else if (node.getNodeType() == Node.TEXT_NODE) {
      node.setNodeValue(FORBIDDEN.matcher(node.getNodeValue()).replaceAll("\uFFFD"));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      makePortable(child);
    }
  }

  // Batik's own writer adds a document type, which some readers try to fetch.
  private static String written(Element root) throws TransformerException {
    StringWriter text = new StringWriter().append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
    writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    writer.transform(new DOMSource(root), new StreamResult(text));
    return text + "\n";
  }
}
