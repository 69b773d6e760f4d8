package hubbub.files.graphs.containers;

import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes rows of cells as a table in memory, so that sheets and arrays are read as a CSV is. */
final class Cells {
  private final Source container;
  private final ReadReport report;
  private final List<String> lines = new ArrayList<>();
  private final IntStream.Builder widths = IntStream.builder();
  private long characters;
  private int widest;

  Cells(Source container, ReadReport report) {
    this.container = container;
    this.report = report;
  }

  int rowCount() {
    return lines.size();
  }

  void add(List<String> cells) {
    String line = cells.stream().map(Cells::quoted).collect(Collectors.joining("\t"));
    lines.add(line);
    widths.add(cells.size());
    widest = Math.max(widest, cells.size());
    characters += line.length() + 1;
    container.allowance().checkHeld(Math.max(characters, (long) widest * lines.size()), report);
  }

  /** Stays on one line, so that a line's number is its row's. */
  private static String quoted(String cell) {
    boolean plain = cell.chars().noneMatch(c -> c < ' ' || c == '"');
    return plain ? cell : '"' + cell.replaceAll("\\p{Cc}+", " ").replace("\"", "\"\"") + '"';
  }

  /** All rows come out equally wide, as a spreadsheet saves them. */
  Source source() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int[] filled = widths.build().toArray();
    for (int row = 0; row < filled.length; row++) {
      String padding = filled[row] == 0 ? "" : "\t".repeat(widest - filled[row]);
      out.writeBytes((lines.get(row) + padding + "\n").getBytes(StandardCharsets.UTF_8));
    }
    byte[] bytes = out.toByteArray();
    return container.inner("", bytes.length, () -> new ByteArrayInputStream(bytes));
  }

  /** An array of texts, which may name the nodes. */
  static Part names(String name, Source container, Names names) {
    return new Part(
        name,
        Part.Kind.ARRAY,
        false,
        report -> {
          Cells cells = new Cells(container, report);
          names.forEach(text -> cells.add(List.of(text)));
          return cells.source();
        },
        null);
  }

  @FunctionalInterface
  interface Names {
    void forEach(Consumer<String> action) throws IOException;
  }
}
