package hubbub.files.graphs.containers;

import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import hubbub.network.traversal.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheets of an .xlsx workbook. A formula gives the value that was saved with it. */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;
  private static final Pattern THREE_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private Workbook() {}

  /** Refuses the spreadsheets of other kinds by name. */
  static boolean isOne(Set<String> members, ReadReport report) {
    if (members.contains("xl/workbook.bin")
        || members.containsAll(List.of("mimetype", "content.xml"))) {
      throw report.refusal("other-workbook");
    }
    return members.contains("[Content_Types].xml")
        && members.stream().anyMatch(name -> name.startsWith("xl/"));
  }

  static ReadableWorkbook open(Source source, Map<String, Source> members, GraphBuilder builder)
      throws IOException {
    for (Map.Entry<String, Source> member : members.entrySet()) {
      survey(member.getValue(), member.getKey().matches("(?i).*\\.(xml|rels)"), builder);
    }
    try (InputStream in = source.open(builder.report)) {
      return new ReadableWorkbook(in);
    } catch (RuntimeException e) {
      throw Containers.damaged(e, builder.report);
    }
  }

  /**
   * The library knows no limits, so each member's size, nesting and longest value is seen first.
   */
  private static void survey(Source member, boolean xml, GraphBuilder builder) throws IOException {
    int depth = 0;
    long run = 0;
    byte previous = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = member.open(builder.report)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int index = 0; xml && index < count; index++) {
          byte next = buffer[index];
          if (previous == '<') {
            run = 0;
            depth += next == '/' ? -1 : next == '?' || next == '!' ? 0 : 1;
            builder.checkDepth(depth);
          } else if (previous == '/' && next == '>') {
            depth--;
          } else if (++run > builder.limits.lineLength()) {
            throw builder.report.refusal("too-long", builder.limits.lineLength());
          }
          previous = next;
        }
      }
    }
  }

  /** Hidden sheets come last. */
  static List<Part> parts(ReadableWorkbook book, Source source) {
    return book.getSheets()
        .sorted(Comparator.comparing(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE))
        .map(
            sheet ->
                new Part(
                    String.valueOf(sheet.getName()),
                    Part.Kind.SHEET,
                    true,
                    report -> table(sheet, source, report),
                    null))
        .toList();
  }

  private static Source table(Sheet sheet, Source source, ReadReport report) {
    Cells table = new Cells(source, report);
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEach(
          row -> {
            Cancellation.check();
            while (table.rowCount() < Math.min(MOST_ROWS, row.getRowNum() - 1)) {
              table.add(List.of());
            }
            List<String> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(cell == null ? "" : text(cell.getValue())));
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
              cells.remove(cells.size() - 1);
            }
            table.add(cells);
          });
    } catch (IOException | RuntimeException e) {
      throw Containers.damaged(e, report);
    }
    return table.source();
  }

  private static String text(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      String digits = number.toString();
      // A fourth decimal keeps the point from being taken for a thousands separator.
      return THREE_DECIMALS.matcher(digits).matches() ? digits + "0" : digits;
    }
    return Objects.toString(value, "");
  }
}
