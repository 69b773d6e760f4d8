package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.Relations;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import hubbub.files.graphs.table.Rows;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads Pajek's vertices, arcs, edges, their lists and matrices, with one mode or two. */
final class PajekReader {
  private final GraphBuilder builder;
  private final Relations relations;

  /** The names that sections give to the numbers of relations. */
  private final Map<String, String> titles = new HashMap<>();

  private String section = "";
  private String relation = "1";
  private int matrices;
  private int vertices = -1;
  private int firstMode;
  private long entries;

  PajekReader(GraphBuilder builder) {
    this.builder = builder;
    this.relations = new Relations(builder);
  }

  void read(TextReader text) throws IOException {
    while (text.hasMore()) {
      String line = Words.trim(text.nextLine());
      if (line.isEmpty() || Rows.startsComment(line)) {
        continue;
      }
      List<String> words = Words.of(line);
      if (!line.startsWith("*")) {
        row(words);
      } else if (!begin(words)) {
        builder.report.note("pajek-rest", words.get(0));
        break;
      }
    }
    checkMatrix();
    relations.finish();
  }

  /** False at a part of a project file that is no longer the first network. */
  private boolean begin(List<String> words) {
    checkMatrix();
    section = words.get(0).toLowerCase(Locale.ROOT);
    entries = 0;
    if (section.matches("\\*((arcs|edges)(list)?|matrix)")) {
      if (vertices < 0) {
        throw builder.report.refusal("pajek-vertices");
      }
      beginRelation(words);
      return true;
    }
    if (vertices >= 0) {
      if (!section.matches(
          "\\*(network|vertices|partition|vector|permutation|cluster|hierarchy)")) {
        throw builder.report.refusal("unexpected", words.get(0));
      }
      return false;
    }
    if (section.equals("*vertices")) {
      long count = words.size() < 2 ? -1 : Words.count(words.get(1));
      if (count < 0) {
        throw builder.report.refusal("pajek-vertices");
      }
      builder.nodes.addNumbered("", count);
      vertices = (int) count;
      long first = words.size() < 3 ? 0 : Words.count(words.get(2));
      firstMode = first > 0 && first < count ? (int) first : 0;
    }
    return true;
  }

  /** As in {@code *Arcs :2 "rail"}. Matrices are different relations even without numbers. */
  private void beginRelation(List<String> words) {
    matrices += section.equals("*matrix") ? 1 : 0;
    boolean numbered = words.size() > 1 && words.get(1).startsWith(":");
    relation =
        numbered
            ? words.get(1).substring(1)
            : Integer.toString(section.equals("*matrix") ? matrices : 1);
    if (numbered && words.size() > 2) {
      titles.putIfAbsent(relation, String.join(" ", words.subList(2, words.size())));
    }
  }

  private boolean isWanted(String number) {
    return relations.takes(titles.computeIfAbsent(number, untitled -> untitled));
  }

  /** A link may name its own relation, as in "2: 5 7". */
  private void row(List<String> line) {
    boolean listed = section.startsWith("*arcs") || section.startsWith("*edges");
    boolean own = listed && line.size() > 1 && line.get(0).endsWith(":");
    if (listed && !isWanted(own ? line.get(0).replace(":", "") : relation)) {
      return;
    }
    List<String> words = line.subList(own ? 1 : 0, line.size());
    Directedness directedness = section.startsWith("*arcs") ? Directedness.ONE : Directedness.BOTH;
    switch (section) {
      case "*vertices" -> {
        int node = vertex(words.get(0));
        builder.nodes.describe(node, "label", words.size() > 1 ? words.get(1) : "");
        if (words.size() > 3) {
          builder.nodes.places.setOnScreen(node, words.get(2), words.get(3));
        }
      }
      case "*arcs", "*edges" -> {
        if (words.size() < 2) {
          throw builder.report.refusal("no-target", words.get(0));
        }
        // A word in third place begins the drawing's parameters, as in "c Blue".
        String third = words.size() > 2 ? words.get(2) : "";
        boolean drawing = third.matches("[a-zA-Z]\\w?|%.*|\\[.*") && !Decimals.isUndefined(third);
        builder.link(
            vertex(words.get(0)), vertex(words.get(1)), drawing ? "" : third, directedness);
      }
      case "*arcslist", "*edgeslist" -> {
        int source = vertex(words.get(0));
        words.stream()
            .skip(1)
            .forEach(word -> builder.link(source, vertex(word), "", directedness));
      }
      case "*matrix" -> words.forEach(this::entry);
      default -> builder.report.note("titles", String.join(" ", words));
    }
  }

  private void entry(String word) {
    if (entries == matrixSize()) {
      throw builder.report.refusal("more-entries", matrixSize());
    }
    int columns = vertices - firstMode;
    if (isWanted(relation)) {
      builder.convention = GraphBuilder.Convention.MATRIX;
      builder.entry(
          (int) (entries / columns),
          firstMode + (int) (entries % columns),
          builder.entryValue(word),
          firstMode > 0 ? Directedness.BOTH : Directedness.UNSTATED);
    }
    entries++;
  }

  private long matrixSize() {
    return (long) (firstMode > 0 ? firstMode : vertices) * (vertices - firstMode);
  }

  private void checkMatrix() {
    if (section.equals("*matrix") && entries < matrixSize()) {
      throw builder.report.refusal("fewer-entries", entries, matrixSize());
    }
  }

  private int vertex(String word) {
    long number = Words.count(word);
    if (number < 1 || number > vertices) {
      throw builder.report.refusal("index", word, vertices);
    }
    return (int) number - 1;
  }
}
