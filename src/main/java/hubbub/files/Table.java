package hubbub.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** A CSV file being written: UTF-8, commas and decimal points, whatever the locale. */
public final class Table {
  private final CsvWriter writer;

  private Table(CsvWriter writer) {
    this.writer = writer;
  }

  public static void write(Path file, List<String> header, Consumer<Table> rows) {
    SafeFiles.write(
        file,
        temporary -> {
          try (CsvWriter writer =
              CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(temporary)) {
            Table table = new Table(writer);
            table.row(header.toArray());
            rows.accept(table);
          } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
          }
        });
  }

  /** Numbers are written in full and NaN as an empty cell; anything else is text. */
  public void row(Object... cells) {
    writer.writeRecord(Arrays.stream(cells).map(Table::cell).toList());
  }

  private static String cell(Object value) {
    if (value instanceof Number number) {
      return Double.isNaN(number.doubleValue()) ? "" : number.toString();
    }
    String text = value.toString();
    // The apostrophe keeps a spreadsheet from running a name as a formula.
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    return formula && !text.matches("[+-]\\d+") ? "'" + text : text;
  }
}
