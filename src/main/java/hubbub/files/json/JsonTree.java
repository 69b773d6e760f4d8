package hubbub.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns Jackson's tokens into a tree that keeps each value's line. */
final class JsonTree {
  private static final int DEEPEST = 32;

  /** What Jackson says at the 5 of {@code "q": 0,5}. */
  private static final Pattern DIGIT_FOR_NAME =
      Pattern.compile("^Unexpected character \\('\\d'.*field name");

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final JsonParser parser;
  private final String source;

  /** The value is a String, Long, Double, Boolean, {@link Fields}, {@link JsonItems} or null. */
  record Node(@Nullable Object value, int line) {}

  record Fields(Map<String, Node> byName) {}

  private JsonTree(JsonParser parser, String source) {
    this.parser = parser;
    this.source = source;
  }

  static Node parse(InputStream in, String source) throws IOException {
    try (JsonParser parser = FACTORY.createParser(in)) {
      return new JsonTree(parser, source).document();
    } catch (CharConversionException e) {
      throw new BadInputException(
          Texts.get("json.at-line", source, 1, Texts.get("json.encoding")), e);
    }
  }

  static Node parse(String json, String source) {
    try (JsonParser parser =
        FACTORY.createParser(json.startsWith("\ufeff") ? json.substring(1) : json)) {
      return new JsonTree(parser, source).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a double is a whole number small enough to be exact. */
  static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53;
  }

  private Node document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw refusal(Texts.get("json.empty"));
      }
      Node root = value(0);
      if (parser.nextToken() != null) {
        throw refusal(Texts.get("json.trailing"));
      }
      return root;
    } catch (JsonProcessingException e) {
      throw refusal(cause(e));
    }
  }

  static String cause(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof JsonEOFException || message.contains("end-of-input")) {
      return Texts.get("json.cut-short");
    }
    if (e instanceof StreamConstraintsException) {
      return Texts.get("json.too-long");
    }
    if (message.contains("UTF-8")) {
      return Texts.get("json.encoding");
    }
    if (DIGIT_FOR_NAME.matcher(message).find()) {
      return Texts.get("json.decimal-comma");
    }
    // Jackson's advice to programmers is of no use to someone mending a file.
    return Texts.get(
        "json.syntax",
        message
            .replaceAll("(?s)(: enable `| \\(for \\w+ starting at| \\(consider enabling).*", "")
            .replaceAll(" \\(code [^)]*\\)", ""));
  }

  private Node value(int depth) throws IOException {
    if (depth > DEEPEST) {
      throw refusal(Texts.get("json.too-deep", DEEPEST));
    }
    int line = parser.currentTokenLocation().getLineNr();
    @Nullable Object value =
        switch (parser.currentToken()) {
          case START_OBJECT -> fields(depth);
          case START_ARRAY -> items(depth);
          case VALUE_STRING -> parser.getText();
          case VALUE_NUMBER_INT -> whole();
          case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          default -> null;
        };
    return new Node(value, line);
  }

  private Object whole() throws IOException {
    if (parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      return parser.getDoubleValue();
    }
    return parser.getLongValue();
  }

  private Fields fields(int depth) throws IOException {
    Map<String, Node> fields = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      Node earlier = fields.get(name);
      if (earlier != null) {
        throw refusal(Texts.get("json.repeated", JsonValue.shortened(name), earlier.line()));
      }
      parser.nextToken();
      fields.put(name, value(depth + 1));
    }
    return new Fields(fields);
  }

  private JsonItems items(int depth) throws IOException {
    JsonItems items = new JsonItems();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return items;
  }

  private BadInputException refusal(String cause) {
    return Texts.refusal("json.at-line", source, parser.currentLocation().getLineNr(), cause);
  }
}
