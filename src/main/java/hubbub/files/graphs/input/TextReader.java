package hubbub.files.graphs.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;

/** A file's characters, with every line ending made {@code \n} and no byte-order mark. */
public final class TextReader extends Reader {
  public static final int END = -1;

  /** Stands for bytes that do not decode; no text holds it. */
  public static final char UNDECODABLE = '\uffff';

  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final char DOS_END_OF_FILE = 0x1a;

  private final Reader in;
  private final ReadReport report;
  private final int longest;
  private final char[] buffer = new char[1 << 15];
  private int position;
  private int end;
  private boolean afterReturn;
  private long line = 1;

  TextReader(InputStream bytes, Charset charset, ReadReport report, Limits limits) {
    this.in = decoding(bytes, charset);
    this.report = report;
    this.longest = limits.lineLength();
  }

  static Reader decoding(InputStream bytes, Charset charset) {
    return new InputStreamReader(
        bytes,
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(UNDECODABLE)));
  }

  /** The line of the next character. */
  public long line() {
    return line;
  }

  public int peek() throws IOException {
    return position < end || fill() ? buffer[position] : END;
  }

  public int next() throws IOException {
    int next = peek();
    position += next == END ? 0 : 1;
    line += next == '\n' ? 1 : 0;
    return next;
  }

  public void skipSpace() throws IOException {
    while (peek() != END && Words.isSpace((char) peek())) {
      next();
    }
  }

  public boolean hasMore() throws IOException {
    return peek() != END;
  }

  /** The rest of the line, which becomes the report's place. */
  public String nextLine() throws IOException {
    report.at(line);
    StringBuilder text = new StringBuilder();
    while (hasMore()) {
      int start = position;
      while (position < end && buffer[position] != '\n') {
        position++;
      }
      checkLength(text.append(buffer, start, position - start));
      if (position < end) {
        next();
        break;
      }
    }
    return text.toString();
  }

  public void checkLength(CharSequence value) {
    if (value.length() > longest) {
      throw report.refusal("too-long", longest);
    }
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!hasMore()) {
      return END;
    }
    int count = Math.min(length, end - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  private boolean fill() throws IOException {
    position = 0;
    end = 0;
    while (end == 0) {
      int count = in.read(buffer);
      if (count < 0) {
        return false;
      }
      for (int index = 0; index < count; index++) {
        char c = buffer[index];
        if (c != BYTE_ORDER_MARK && c != DOS_END_OF_FILE && !(c == '\n' && afterReturn)) {
          buffer[end++] = c == '\r' ? '\n' : c;
        }
        afterReturn = c == '\r';
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
