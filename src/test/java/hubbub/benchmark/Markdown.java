package hubbub.benchmark;

import hubbub.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints tables row by row, as their results come in. */
final class Markdown {
  private Markdown() {}

  /** The columns are separated by " | ". */
  static void table(String title, String columns) {
    System.out.println("\n### " + title + "\n");
    System.out.println("| " + columns + " |");
    System.out.println("|" + "---|".repeat(columns.split(" \\| ").length));
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double number ? Numbers.brief(number) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
