package hubbub.files.graphs.formats;

import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.TextReader;
import hubbub.text.Texts;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the elements of an XML file to a subclass. It fetches nothing and expands no entity. */
abstract class XmlReader {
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
      XMLStreamReader xml = factory().createXMLStreamReader(body);
      while (xml.hasNext()) {
        int event = xml.next();
        builder.report.at(skipped + xml.getLocation().getLineNumber());
        handle(event, xml);
        text.checkLength(content);
      }
    } catch (XMLStreamException e) {
      if (e.getLocation() != null && e.getLocation().getLineNumber() > 0) {
        builder.report.at(skipped + e.getLocation().getLineNumber());
      }
      throw refusal(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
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
    String cause = Texts.get("reading.cause.xml", message.replaceAll("\\p{Cc}|\\.$", ""));
    return new GraphFileException(builder.report.file(), builder.report.line(), cause, null);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // With no entities to expand, these limits would count only the likes of &amp; in names.
    factory.setProperty(JDK_LIMITS + "totalEntitySizeLimit", "0");
    factory.setProperty(JDK_LIMITS + "maxGeneralEntitySizeLimit", "0");
    return factory;
  }

  private void handle(int event, XMLStreamReader xml) {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        Map<String, String> attributes = new HashMap<>(8);
        for (int index = 0; index < xml.getAttributeCount(); index++) {
          attributes.put(local(xml.getAttributeLocalName(index)), xml.getAttributeValue(index));
        }
        String name = local(xml.getLocalName());
        if (!open.isEmpty()) {
          textBeforeChild(open.element(), content);
        }
        open.push(
            new Element(
                name, builder.report.line(), attributes, new LinkedHashMap<>(4), open.peek()));
        builder.checkDepth(open.size());
        content.setLength(0);
        begin(open.element());
      }
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
          content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      case XMLStreamConstants.END_ELEMENT -> {
        builder.report.at(open.element().line());
        end(open.pop(), content);
        content.setLength(0);
      }

      default -> {}
    }
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
