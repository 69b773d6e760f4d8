package hubbub.theory;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tables computed independently of Hubbub, from the paper's ₀F₁ ratio in 40 digits. */
final class Expected {
  record Row(List<String> cells) {
    double number(int column) {
      return Double.parseDouble(cells.get(column));
    }
  }

  private Expected() {}

  static List<Row> rows(String name) {
    try (InputStream in = Expected.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> new Row(List.of(line.split(","))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
