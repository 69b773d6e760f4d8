package hubbub.files.graphs.export;

import hubbub.files.SafeFiles;
import hubbub.files.csv.CsvTable;
import hubbub.network.Graph;
import hubbub.network.traversal.Cancellation;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes a network with its roles, partitions, positions and phases, so that it reads back. */
public enum GraphExport {
  GRAPHML,
  GEXF,
  /** The links, and beside them a table of the nodes. */
  CSV;

  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][\\w .-]*(?<! )|0|[1-9]\\d*");

  public String extension() {
    return Texts.id(this);
  }

  /** Returns the files written. Interrupting the thread cancels it and leaves old files alone. */
  public List<Path> write(Path file, NetworkState state, DoubleConsumer progress) {
    Graph graph = state.network().graph();
    long[] written = {0};
    Runnable step =
        () -> {
          if (written[0]++ % 1024 == 0) {
            Cancellation.check();
            progress.accept(written[0] / (graph.nodeCount() + graph.linkCount() + 1.0));
          }
        };
    if (this == CSV) {
      return writeTables(file, state, step);
    }
    SafeFiles.writeText(
        file,
        out -> {
          XmlExport xml = new XmlExport(out, state, step);
          if (this == GRAPHML) {
            xml.writeGraphMl();
          } else {
            xml.writeGexf();
          }
        });
    return List.of(file);
  }

  private static List<Path> writeTables(Path file, NetworkState state, Runnable step) {
    Graph graph = state.network().graph();
    List<String> ids = ids(graph);
    Path nodeFile = NodeTable.beside(file);
    List<String> nodeHeader = new ArrayList<>(List.of(NodeTable.ID, NodeTable.LABEL));
    Arrays.stream(NodeColumn.values()).map(NodeColumn::key).forEach(nodeHeader::add);
    String type = graph.directed() ? "Directed" : "Undirected";
    CsvTable.write(
        file,
        NodeTable.LINK_HEADER,
        links -> {
          for (int link = 0; link < graph.linkCount(); link++) {
            step.run();
            double weight = graph.weight(link);
            links.row(
                ids.get(graph.source(link)),
                ids.get(graph.target(link)),
                type,
                Double.isNaN(weight) ? "NaN" : weight);
          }
          // Inside the other, so that neither replaces an old file until both are written.
          CsvTable.write(nodeFile, nodeHeader, nodes -> writeNodes(nodes, state, ids, step));
        });
    return List.of(file, nodeFile);
  }

  private static void writeNodes(
      CsvTable table, NetworkState state, List<String> ids, Runnable step) {
    for (int node = 0; node < ids.size(); node++) {
      step.run();
      List<Object> cells = new ArrayList<>();
      cells.add(ids.get(node));
      cells.add(NodeTable.escaped(state.network().graph().name(node)));
      for (NodeColumn column : NodeColumn.values()) {
        cells.add(state.value(node, column).orElse(""));
      }
      table.row(cells.toArray());
    }
  }

  /** The names where any program would read them back unchanged, and else numbers. */
  private static List<String> ids(Graph graph) {
    List<String> names = graph.names();
    boolean plain =
        names.stream()
                .allMatch(
                    name ->
                        PLAIN_NAME.matcher(name).matches() && !NodeTable.LINK_HEADER.contains(name))
            && new HashSet<>(names).size() == names.size();
    return plain
        ? names
        : IntStream.rangeClosed(1, names.size()).mapToObj(Integer::toString).toList();
  }
}
