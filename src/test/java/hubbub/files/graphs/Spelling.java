package hubbub.files.graphs;

import hubbub.network.Graph;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a graph in each format, apart from the product's own writers. Names need no escapes. */
public enum Spelling {
  CSV,
  SEMICOLONS,
  SPACES,
  MATRIX,
  GRAPHML,
  GEXF,
  GML,
  PAJEK,
  DOT,
  MATRIX_MARKET;

  /** The templates' arguments are a node's number and name, or a link's ends, weight and names. */
  public String of(Graph graph) {
    String directedness = graph.directed() ? "directed" : "undirected";
    int size = graph.nodeCount();
    return switch (this) {
      case CSV -> "# " + directedness + "\nsource,target,weight\n" + links(graph, "%4$s,%5$s,%3$s");
      case SEMICOLONS ->
          "Weight;To;From;Type\n"
              + links(graph, "%3$s;\"%5$s\";%4$s;" + directedness).replace('.', ',');
      case SPACES -> "% " + directedness + "\n" + links(graph, "%4$s \t%5$s %3$s");
      case MATRIX ->
          "# "
              + directedness
              + "\n,"
              + String.join(",", graph.names())
              + "\n"
              + lines(size, row -> matrixRow(graph, row));
      case GRAPHML ->
          "<graphml><key id='w' for='edge' attr.name='weight'/><graph edgedefault='"
              + directedness
              + "'>\n"
              + nodes(graph, "<node id='%2$s'/>")
              + links(graph, "<edge source='%4$s' target='%5$s'><data key='w'>%3$s</data></edge>")
              + "</graph></graphml>";
      case GEXF ->
          "<gexf><graph defaultedgetype='"
              + directedness
              + "'><nodes>\n"
              + nodes(graph, "<node id='%d' label='%s'/>")
              + "</nodes><edges>"
              + links(graph, "<edge source='%d' target='%d' weight='%s'/>")
              + "</edges></graph></gexf>";
      case GML ->
          "graph [ directed "
              + (graph.directed() ? 1 : 0)
              + "\n"
              + nodes(graph, "node [ id %d label \"%s\" ]")
              + links(graph, "edge [ source %d target %d weight %s ]")
              + "]";
      case PAJEK ->
          "*Vertices "
              + size
              + "\n"
              + nodes(graph, "%d \"%s\"")
              + (graph.directed() ? "*Arcs\n" : "*Edges\n")
              + links(graph, "%d %d %s");
      case DOT ->
          (graph.directed() ? "digraph {\n" : "graph {\n")
              + nodes(graph, "%2$s;")
              + links(graph, "%4$s " + (graph.directed() ? "->" : "--") + " \"%5$s\" [weight=%3$s]")
              + "}";
      case MATRIX_MARKET ->
          "%%MatrixMarket matrix coordinate real "
              + (graph.directed() ? "general\n" : "symmetric\n")
              + size
              + " "
              + size
              + " "
              + graph.linkCount()
              + "\n"
              + links(graph, "%d %d %s");
    };
  }

  private static String matrixRow(Graph graph, int row) {
    double[] entries = new double[graph.nodeCount()];
    for (int link = 0; link < graph.linkCount(); link++) {
      if (graph.source(link) == row || (!graph.directed() && graph.target(link) == row)) {
        entries[graph.source(link) + graph.target(link) - row] = graph.weight(link);
      }
    }
    return graph.name(row)
        + Arrays.stream(entries).mapToObj(entry -> "," + entry).collect(Collectors.joining());
  }

  private static String nodes(Graph graph, String template) {
    return lines(
        graph.nodeCount(),
        node -> String.format(Locale.ROOT, template, node + 1, graph.name(node)));
  }

  private static String links(Graph graph, String template) {
    return lines(
        graph.linkCount(),
        link ->
            String.format(
                Locale.ROOT,
                template,
                graph.source(link) + 1,
                graph.target(link) + 1,
                graph.weight(link),
                graph.name(graph.source(link)),
                graph.name(graph.target(link))));
  }

  private static String lines(int count, IntFunction<String> line) {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, count).forEach(index -> text.append(line.apply(index)).append('\n'));
    return text.toString();
  }
}
