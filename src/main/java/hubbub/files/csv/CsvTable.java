package hubbub.files.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import hubbub.files.SafeFiles;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** A CSV file being written, in UTF-8. The machine's locale plays no part. */
public final class CsvTable {
  private final CsvWriter writer;
  private final Style style;

  public enum Style {
    /** Commas and decimal points, as pandas and R's read.csv expect. */
    DECIMAL_POINT,
    /**
     * Semicolons, decimal commas and a byte-order mark, as a spreadsheet expects where 0,5 is a
     * half. R reads it with read.csv2.
     */
    DECIMAL_COMMA
  }

  private CsvTable(CsvWriter writer, Style style) {
    this.writer = writer;
    this.style = style;
  }

  public static void write(Path file, List<String> header, Consumer<CsvTable> rows) {
    write(file, Style.DECIMAL_POINT, header, rows);
  }

  public static void write(Path file, Style style, List<String> header, Consumer<CsvTable> rows) {
    SafeFiles.writeText(
        file,
        out -> {
          try (CsvWriter writer =
              CsvWriter.builder()
                  .fieldSeparator(style == Style.DECIMAL_COMMA ? ';' : ',')
                  .lineDelimiter(LineDelimiter.LF)
                  .build(out)) {
            if (style == Style.DECIMAL_COMMA) {
              out.write('\ufeff');
            }
            CsvTable table = new CsvTable(writer, style);
            table.row(header.toArray());
            rows.accept(table);
          } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
          }
        });
  }

  /** Numbers are written in full and NaN as an empty cell; anything else is text. */
  public void row(Object... cells) {
    writer.writeRecord(Arrays.stream(cells).map(this::cell).toList());
  }

  private String cell(Object value) {
    if (value instanceof Number number) {
      String digits = Double.isNaN(number.doubleValue()) ? "" : number.toString();
      return style == Style.DECIMAL_COMMA ? digits.replace('.', ',') : digits;
    }
    String text = value.toString();
    // The apostrophe keeps a spreadsheet from running a name as a formula.
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    return formula && !text.matches("[+-]\\d+") ? "'" + text : text;
  }
}
