package hubbub.files.graphs.formats;

import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import java.io.IOException;

/** The tokens of the DOT language, with one of look-ahead. */
final class DotTokens {
  private final TextReader text;
  private final ReadReport report;
  private Kind kind = Kind.END;
  private String value = "";
  private long line = 1;

  private enum Kind {
    WORD,
    STRING,
    SIGN,
    END
  }

  DotTokens(TextReader text, ReadReport report) throws IOException {
    this.text = text;
    this.report = report;
    advance();
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  /** Whether this sign or keyword is next. In quotes, it is a name instead. */
  boolean at(String token) {
    return kind != Kind.STRING && value.equalsIgnoreCase(token);
  }

  boolean take(String token) throws IOException {
    boolean found = at(token);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String token) throws IOException {
    if (!take(token)) {
      throw unexpected();
    }
  }

  String id() throws IOException {
    if (kind != Kind.WORD && kind != Kind.STRING) {
      throw unexpected();
    }
    String id = value;
    advance();
    if (!at("+")) {
      return id;
    }
    StringBuilder joined = new StringBuilder(id);
    while (take("+")) {
      text.checkLength(joined.append(value));
      advance();
    }
    return joined.toString();
  }

  GraphFileException unexpected() {
    report.at(line);
    return atEnd() ? report.refusal("ends-early") : report.refusal("unexpected", value);
  }

  private void advance() throws IOException {
    long taken = line;
    int first = firstCharacter();
    StringBuilder token = new StringBuilder();
    if (first == TextReader.END) {
      kind = Kind.END;
    } else if (first == '"' || first == '<') {
      kind = Kind.STRING;
      enclosed(token, first);
    } else if (first == '-' && (text.peek() == '-' || text.peek() == '>')) {
      kind = Kind.SIGN;
      token.append('-').append((char) text.next());
    } else {
      kind = first == '-' || isWordPart(first) ? Kind.WORD : Kind.SIGN;
      token.append((char) first);
      while (kind == Kind.WORD && (isWordPart(text.peek()) || isExponentSign(token))) {
        text.checkLength(token.append((char) text.next()));
      }
    }
    value = token.toString();
    report.at(taken);
  }

  /** Not DOT, but programs write weights such as 1e-05 without quotes. */
  private boolean isExponentSign(StringBuilder token) throws IOException {
    return (text.peek() == '-' || text.peek() == '+')
        && value.equals("=")
        && token.toString().matches("-?[\\d.]+[eE]");
  }

  private static boolean isWordPart(int c) {
    return (c > 127 && !Words.isSpace((char) c))
        || c == '_'
        || c == '.'
        || (c > 0 && Character.isLetterOrDigit(c));
  }

  private int firstCharacter() throws IOException {
    while (true) {
      text.skipSpace();
      line = text.hasMore() ? text.line() : line;
      report.at(line);
      int first = text.next();
      if (first == '#' || (first == '/' && text.peek() == '/')) {
        text.nextLine();
      } else if (first == '/' && text.peek() == '*') {
        text.next();
        int previous = 0;
        for (int c = inside(); previous != '*' || c != '/'; c = inside()) {
          previous = c;
        }
      } else {
        return first;
      }
    }
  }

  /** A string in quotes, or an HTML label in angle brackets. */
  private void enclosed(StringBuilder token, int opening) throws IOException {
    int depth = 1;
    while (true) {
      int c = inside();
      if (opening == '"' && c == '\\') {
        c = inside();
        token.append(c == '"' || c == '\n' ? "" : "\\").append(c == '\n' ? "" : (char) c);
        continue;
      }
      depth += opening == '<' && c == '<' ? 1 : 0;
      if (c == (opening == '<' ? '>' : '"') && --depth == 0) {
        return;
      }
      text.checkLength(token.append((char) c));
    }
  }

  private int inside() throws IOException {
    if (!text.hasMore()) {
      throw report.refusal("open-quote");
    }
    return text.next();
  }
}
