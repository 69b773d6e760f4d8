package hubbub.files.graphs.formats;

import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.TextReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Streams the elements of an XML file to a subclass. It fetches nothing and expands no entity. */
abstract class XmlReader {
  private static final String XERCES = "http://apache.org/xml/";
  private static final String JDK_LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  final GraphBuilder builder;
  private final Deque<Element> open = new ArrayDeque<>();
  private final StringBuilder content = new StringBuilder();

  /**
   * An element that has begun.
   *
   * @param values what its children have said about it
   */
  record Element(
      String name,
      long line,
      Map<String, String> attributes,
      Map<String, String> values,
      @Nullable Element parent) {

    String get(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    boolean isIn(String parentName) {
      return parent != null && parent.name.equals(parentName);
    }

    /** The nearest element around this one that has one of the names. */
    Optional<Element> around(String... names) {
      Element outer = parent;
      while (outer != null && !Arrays.asList(names).contains(outer.name)) {
        outer = outer.parent;
      }
      return Optional.ofNullable(outer);
    }
  }

  XmlReader(GraphBuilder builder) {
    this.builder = builder;
  }

  abstract void begin(Element element);

  abstract void end(Element element, CharSequence text);

  void textBeforeChild(Element element, CharSequence text) {}

  final String required(Element element, String attribute) {
    if (element.get(attribute).isEmpty()) {
      throw builder.report.refusal("missing-attribute", element.name(), attribute);
    }
    return element.get(attribute);
  }

  final void link(Element edge, Directedness directedness) {
    int source = builder.nodes.number(required(edge, "source"));
    builder.link(
        source, builder.nodes.number(required(edge, "target")), edge.values(), directedness);
  }

  final void read(TextReader text) throws IOException {
    PushbackReader body = new PushbackReader(text);
    skipProlog(text, body);
    long skipped = text.line() - 1;
    try {
      parser(new Events(text, skipped)).parse(new InputSource(body));
    } catch (SAXException e) {
      if (e instanceof SAXParseException placed && placed.getLineNumber() > 0) {
        builder.report.at(skipped + placed.getLineNumber());
      }
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Keeps the document type from the parser, which would otherwise take an unknown entity in an
   * attribute for one that is declared there, and drop it without a word.
   */
  private void skipProlog(TextReader text, PushbackReader body) throws IOException {
    for (text.skipSpace(); text.peek() == '<'; text.skipSpace()) {
      builder.report.at(text.line());
      text.next();
      if (text.peek() != '?' && text.peek() != '!') {
        body.unread('<');
        return;
      }
      StringBuilder part = new StringBuilder();
      int brackets = 0;
      int last;
      do {
        last = text.next();
        if (last == TextReader.END) {
          throw builder.report.refusal("ends-early");
        }
        text.checkLength(part.append((char) last));
        brackets += last == '[' ? 1 : last == ']' ? -1 : 0;
      } while (last != '>'
          || !(isComment(part) ? part.indexOf("-->", part.length() - 3) > 0 : brackets <= 0));
      if (!isComment(part) && part.indexOf("<!ENTITY") >= 0) {
        throw builder.report.refusal("entities");
      }
    }
  }

  private static boolean isComment(StringBuilder part) {
    return part.charAt(1) == '-';
  }

  private GraphFileException refusal(String message) {
    if (message.contains("must start and end within") || message.contains("Premature end")) {
      return builder.report.refusal("ends-early");
    }
    return builder.report.refusal("xml", ReadReport.whole(message.replaceFirst("\\.$", "")));
  }

  private static XMLReader parser(DefaultHandler events) {
    try {
      XMLReader parser = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      // The parser's messages are quoted and matched, so they must not follow the user's language.
      parser.setProperty(XERCES + "properties/locale", Locale.ROOT);
      parser.setFeature(XERCES + "features/disallow-doctype-decl", true);
      // With no entities to expand, these limits would count only the likes of &amp; in names.
      parser.setProperty(JDK_LIMITS + "totalEntitySizeLimit", "0");
      parser.setProperty(JDK_LIMITS + "maxGeneralEntitySizeLimit", "0");
      parser.setContentHandler(events);
      parser.setErrorHandler(events);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }

  private final class Events extends DefaultHandler {
    private final TextReader text;
    private final long skippedLines;
    private Locator locator = new LocatorImpl();

    Events(TextReader text, long skippedLines) {
      this.text = text;
      this.skippedLines = skippedLines;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
      builder.report.at(skippedLines + locator.getLineNumber());
      Map<String, String> attributes = new HashMap<>(8);
      for (int index = 0; index < given.getLength(); index++) {
        attributes.put(local(given.getQName(index)), given.getValue(index));
      }
      if (!open.isEmpty()) {
        textBeforeChild(open.element(), content);
      }
      open.push(
          new Element(
              local(name), builder.report.line(), attributes, new LinkedHashMap<>(4), open.peek()));
      builder.checkDepth(open.size());
      content.setLength(0);
      begin(open.element());
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      builder.report.at(skippedLines + locator.getLineNumber());
      text.checkLength(content.append(characters, start, length));
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      builder.report.at(open.element().line());
      end(open.pop(), content);
      content.setLength(0);
    }
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
