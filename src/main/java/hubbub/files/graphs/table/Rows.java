package hubbub.files.graphs.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a table, without comments, empty rows and rules. */
public final class Rows {
  private static final int MOST_COMMENTS = 100;
  private static final Pattern RULE = Pattern.compile("[-=_+:| ]{3,}");

  /**
   * A marker after the last line. FastCSV accepts an unclosed quote, which shows as this marker
   * missing.
   */
  private static final String LAST = String.valueOf(TextReader.UNDECODABLE);

  private final TextReader text;
  private final ReadReport report;
  private final boolean hashtags;
  private final Notation notation;
  private final @Nullable Iterator<CsvRecord> records;
  private final List<String> preamble = new ArrayList<>();
  private boolean begun;
  private long lastLine;

  /** With {@code hashtags}, a # before a letter begins a name and not a comment. */
  Rows(
      TextReader text,
      Separator separator,
      Notation notation,
      boolean hashtags,
      GraphBuilder builder) {
    this.text = text;
    this.report = builder.report;
    this.hashtags = hashtags;
    this.notation = notation;
    int longest = builder.limits.lineLength();
    this.records =
        separator == Separator.SPACE
            ? null
            : CsvReader.builder()
                .fieldSeparator(separator.sign())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .build(
                    CsvRecordHandler.of(
                        handler -> handler.maxFields(longest).maxFieldSize(longest)),
                    new Uncommented())
                .iterator();
  }

  public static boolean startsComment(String line) {
    return line.startsWith("#")
        || line.startsWith("%")
        || line.startsWith("//")
        || line.startsWith("```");
  }

  static boolean startsHashtag(String text) {
    return text.length() > 1 && text.charAt(0) == '#' && Character.isLetterOrDigit(text.charAt(1));
  }

  /** The comments above the first row. */
  List<String> preamble() {
    return preamble;
  }

  /** Null at the end. */
  @Nullable Row next() throws IOException {
    while (true) {
      Row row = records == null ? nextWords() : nextRecord(records);
      if (row == null || (row.width() > 0 && !isRule(row))) {
        return row;
      }
    }
  }

  private static boolean isRule(Row row) {
    String first = row.cell(0);
    return !first.isEmpty()
        && "-=_+:".indexOf(first.charAt(0)) >= 0
        && RULE.matcher(row.text()).matches();
  }

  private @Nullable Row nextWords() throws IOException {
    if (!text.hasMore()) {
      return null;
    }
    List<String> words = Words.of(nextLine());
    for (int index = 2; index < words.size(); index++) {
      if (startsComment(words.get(index)) && !Decimals.isUndefined(words.get(index))) {
        return new Row(report.line(), words.subList(0, index));
      }
    }
    return new Row(report.line(), words);
  }

  private @Nullable Row nextRecord(Iterator<CsvRecord> csv) throws IOException {
    CsvRecord record;
    try {
      if (!csv.hasNext()) {
        return null;
      }
      record = csv.next();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause());
    } catch (CsvParseException e) {
      if (e.getCause() instanceof GraphFileException
          || e.getCause() instanceof CancellationException) {
        throw (RuntimeException) e.getCause();
      }
      throw report.at(lastLine + 1).refusal("bad-quote");
    }
    lastLine = record.getStartingLineNumber();
    if (record.getField(0).equals(LAST)) {
      return null;
    }
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int index = 0; index < record.getFieldCount(); index++) {
      cells.add(Words.trim(record.getField(index)));
    }
    if (cells.get(cells.size() - 1).endsWith(LAST)) {
      throw report.at(lastLine).refusal("open-quote");
    }
    return new Row(lastLine, cells);
  }

  /** Empty in place of a comment. */
  private String nextLine() throws IOException {
    String line = text.nextLine();
    String plain = Words.trim(line);
    if (!begun && Separator.announced(line).isPresent()) {
      return "";
    }
    if (!startsComment(plain) || (hashtags && startsHashtag(plain))) {
      begun |= !plain.isEmpty();
      return notation.plain(line);
    }
    if (begun) {
      report.note("comments", plain);
    } else if (preamble.size() < MOST_COMMENTS) {
      preamble.add(plain);
    }
    return "";
  }

  /** Hands FastCSV the lines with comments left blank, so that line numbers hold. */
  private final class Uncommented extends Reader {
    private String line = "";
    private int position;
    private boolean ended;

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      if (position == line.length()) {
        if (ended) {
          return -1;
        }
        ended = !text.hasMore();
        line = (ended ? LAST : nextLine()) + "\n";
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, target, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
