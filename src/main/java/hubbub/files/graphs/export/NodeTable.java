package hubbub.files.graphs.export;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.ReadReport;
import hubbub.network.traversal.Cancellation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The table of nodes that goes beside an exported edge list, with their names and roles. */
public final class NodeTable {
  static final List<String> LINK_HEADER = List.of("Source", "Target", "Type", "Weight");
  static final String ID = "Id";
  static final String LABEL = "Label";

  /** A name behind the apostrophe that keeps a spreadsheet from running it as a formula. */
  private static final Pattern GUARDED = Pattern.compile("'++[=+\\-@\t\r]");

  private NodeTable() {}

  /** For links.csv, links.nodes.csv. */
  static Path beside(Path links) {
    return links.resolveSibling(
        String.valueOf(links.getFileName()).replaceFirst("(?i)(\\.csv)?$", ".nodes.csv"));
  }

  /** Keeps a name's own apostrophe apart from the one that a table adds. */
  static String escaped(String name) {
    return GUARDED.matcher(name).lookingAt() ? "'" + name : name;
  }

  /** Reads it if the edge list has an export's header and the table is there. */
  public static void readBeside(GraphBuilder builder, List<String> linkHeader) throws IOException {
    Path file = beside(builder.report.file());
    if (!linkHeader.equals(LINK_HEADER) || !Files.isRegularFile(file)) {
      return;
    }
    ReadReport report = new ReadReport(file);
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(file)) {
      for (NamedCsvRecord row : rows) {
        Cancellation.check();
        report.at(row.getStartingLineNumber());
        int node =
            builder.nodes.declare(
                row.findField(ID).orElseThrow(() -> report.refusal("no-such-column", ID)));
        row.getFieldsAsMap()
            .forEach(
                (name, value) ->
                    builder.nodes.describe(
                        node,
                        name,
                        GUARDED.matcher(value).lookingAt() ? value.substring(1) : value));
      }
    } catch (CsvParseException | UncheckedIOException e) {
      throw report.at(report.line() + 1).refusal("node-table");
    }
    builder.report.note("node-table", String.valueOf(file.getFileName()));
  }
}
