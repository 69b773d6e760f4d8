package hubbub.files.graphs.formats;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the small line formats that look like edge lists and are not. */
final class SimpleLists {
  private static final Pattern TAB = Pattern.compile("\t");

  private SimpleLists() {}

  /**
   * Cytoscape's simple interactions: a node, a kind of link, and its targets. Where any line has a
   * tab, names may hold spaces.
   */
  static void readSif(TextReader text, String head, GraphBuilder builder) throws IOException {
    boolean tabs = head.contains("\t");
    while (text.hasMore()) {
      String line = text.nextLine();
      tabs |= line.contains("\t");
      List<String> words =
          tabs
              ? TAB.splitAsStream(line).map(Words::trim).filter(word -> !word.isEmpty()).toList()
              : Words.of(line);
      if (words.size() == 2) {
        throw builder.report.refusal(Setting.FORMAT, "no-target", words.get(0));
      }
      fan(words, 2, builder);
    }
  }

  /** yEd's trivial format: nodes with their labels, a line with #, and then the links. */
  static void readTgf(TextReader text, GraphBuilder builder) throws IOException {
    boolean links = false;
    while (text.hasMore()) {
      String line = Words.trim(text.nextLine());
      List<String> words = Words.of(line);
      if (line.startsWith("#")) {
        links = true;
      } else if (links && words.size() == 1) {
        throw builder.report.refusal("no-target", line);
      } else if (links && !words.isEmpty()) {
        String label = words.size() == 3 && Decimals.isNumber(words.get(2)) ? words.get(2) : "";
        int source = builder.nodes.number(words.get(0));
        builder.link(
            source,
            builder.nodes.number(words.get(1)),
            Map.of("label", label),
            Directedness.UNSTATED);
      } else if (!words.isEmpty()) {
        String label = String.join(" ", words.subList(1, words.size()));
        builder.nodes.describe(builder.nodes.declare(words.get(0)), "label", label);
      }
    }
  }

  static void fan(List<String> words, int firstTarget, GraphBuilder builder) {
    if (!words.isEmpty()) {
      int source = builder.nodes.number(words.get(0));
      for (int index = firstTarget; index < words.size(); index++) {
        builder.link(source, builder.nodes.number(words.get(index)), "", Directedness.UNSTATED);
      }
    }
  }
}
