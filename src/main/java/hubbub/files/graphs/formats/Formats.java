package hubbub.files.graphs.formats;

import hubbub.files.graphs.GraphFormat;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.TextFile;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import hubbub.files.graphs.table.Rows;
import hubbub.files.graphs.table.Tables;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a file's format from its content, since extensions are often wrong, and reads it. */
public final class Formats {
  static final int HEAD = 1 << 16;
  private static final Pattern XML = Pattern.compile("<(\\?xml|!--|!DOCTYPE|graph|gexf|html)");
  private static final Pattern XML_ROOT = Pattern.compile("<(?:\\w+:)?(\\w+)[\\s>/]");
  private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)%+ ?MatrixMarket\\s+matrix");
  private static final Pattern PAJEK = Pattern.compile("(?im)^\\*(vertices\\s+\\d|network\\b)");
  private static final Pattern DOT =
      Pattern.compile(
          "(?i)(strict\\s+)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{\\[,;]*+)\\s*+\\{(?!['}])");
  private static final Pattern GML = Pattern.compile("(?i)(^|\\s)graph\\s*+\\[");
  private static final Pattern JSON = Pattern.compile("\\{\\s*+[\"}]|\\[\\s*+\\{");
  private static final Pattern DL =
      Pattern.compile("(?i)dl[\\s,]++(n[rcm]?[\\s=,]++\\d|format\\b)");
  private static final Pattern DGS = Pattern.compile("DGS00\\d\\n");
  private static final Map<String, Pattern> UNSUPPORTED =
      Map.of(
          "GDF",
          Pattern.compile("(?i)nodedef>"),
          "LEDA",
          Pattern.compile("LEDA\\.GRAPH"),
          "Tulip",
          Pattern.compile("\\(tlp"),
          "Netdraw VNA",
          Pattern.compile("(?i)\\*(node|tie) data"),
          "DIMACS",
          Pattern.compile("(?m)(?:c\\b.*+\\n)*+p (edge|col|sp|max|min) \\d+ \\d"));

  private Formats() {}

  public static GraphFormat read(TextFile source, GraphBuilder builder) throws IOException {
    String head = head(source);
    if (head.isEmpty()) {
      throw builder.report.refusal("empty");
    }
    Optional<GraphFormat> format =
        builder
            .options
            .get(Setting.FORMAT, GraphFormat.class)
            .or(() -> detect(head, source.plainName(), builder.report))
            .or(
                () ->
                    Optional.of(GraphFormat.ADJACENCY_LIST)
                        .filter(
                            list ->
                                builder.options.get(Setting.COLUMNS).isEmpty()
                                    && builder.options.get(Setting.WEIGHT_COLUMN).isEmpty()
                                    && AdjacencyLists.fits(head)));
    if (format.isEmpty()
        || format.get() == GraphFormat.EDGE_LIST
        || format.get() == GraphFormat.MATRIX) {
      return Tables.read(source, builder, format);
    }
    try (TextReader text = source.open()) {
      switch (format.get()) {
        case GRAPHML -> new GraphMlReader(builder).read(text);
        case GEXF, XGMML -> new GexfReader(builder).read(text);
        case GML -> new GmlReader(text, builder).read();
        case PAJEK -> new PajekReader(builder).read(text);
        case DOT -> new DotReader(text, builder).read();
        case MATRIX_MARKET -> new MatrixMarketReader(text, builder).read();
        case JSON -> new JsonReader(builder).read(source);
        case DL -> new DlReader(text, builder).read();
        case DGS -> new DgsReader(builder).read(text);
        case SIF -> SimpleLists.readSif(text, head, builder);
        case TGF -> SimpleLists.readTgf(text, builder);
        default ->
            AdjacencyLists.read(
                text,
                head,
                source.plainName().endsWith(".adjlist")
                    || builder.options.get(Setting.FORMAT).isPresent(),
                builder);
      }
    }
    return format.get();
  }

  private static String head(TextFile source) throws IOException {
    try (TextReader text = source.open()) {
      text.skipSpace();
      StringBuilder head = new StringBuilder();
      while (head.length() < HEAD && text.hasMore()) {
        head.append((char) text.next());
      }
      return head.toString();
    }
  }

  /** Empty for a table, which may be an edge list or a matrix. */
  private static Optional<GraphFormat> detect(String head, String name, ReadReport report) {
    if (XML.matcher(head).lookingAt()) {
      return Optional.of(xml(head, report));
    }
    String code =
        head.replaceAll("(?s)/\\*.{0,4000}?\\*/", " ")
            .lines()
            .map(Words::trim)
            .filter(line -> !line.isEmpty() && !Rows.startsComment(line))
            .limit(200)
            .collect(Collectors.joining("\n"));
    if (MATRIX_MARKET.matcher(head).lookingAt()) {
      return Optional.of(GraphFormat.MATRIX_MARKET);
    } else if (JSON.matcher(code).lookingAt()) {
      return Optional.of(GraphFormat.JSON);
    } else if (DL.matcher(code).lookingAt()) {
      return Optional.of(GraphFormat.DL);
    } else if (DGS.matcher(head).lookingAt()) {
      return Optional.of(GraphFormat.DGS);
    } else if (DOT.matcher(code).lookingAt()) {
      return Optional.of(GraphFormat.DOT);
    } else if (PAJEK.matcher(code).find()) {
      return Optional.of(GraphFormat.PAJEK);
    } else if (GML.matcher(code).find()) {
      return Optional.of(GraphFormat.GML);
    }
    UNSUPPORTED.forEach(
        (title, start) -> {
          if (start.matcher(code).lookingAt()) {
            throw report.refusal(Setting.FORMAT, "unsupported", title);
          }
        });
    return byExtension(name, head, report);
  }

  /** These have no mark of their own and would pass for edge lists. */
  private static Optional<GraphFormat> byExtension(String name, String head, ReadReport report) {
    if (name.endsWith(".lgl") && head.startsWith("#")) {
      throw report.refusal(Setting.FORMAT, "unsupported", "LGL");
    } else if (name.endsWith(".sif")) {
      return Optional.of(GraphFormat.SIF);
    } else if (name.endsWith(".tgf") && (head.contains("\n#") || head.length() == HEAD)) {
      return Optional.of(GraphFormat.TGF);
    }
    boolean adjacency = name.endsWith(".adjlist") || AdjacencyLists.isMultiline(head);
    return adjacency ? Optional.of(GraphFormat.ADJACENCY_LIST) : Optional.empty();
  }

  private static GraphFormat xml(String head, ReadReport report) {
    Matcher root = XML_ROOT.matcher(head.replaceAll("(?s)<!--.*?(-->|$)", ""));
    String name = root.find() ? root.group(1) : "graphml";
    return switch (name) {
      case "graphml" -> GraphFormat.GRAPHML;
      case "gexf" -> GraphFormat.GEXF;
      case "graph" -> GraphFormat.XGMML;
      default -> throw report.refusal("other-xml", name);
    };
  }
}
