package hubbub.files.graphs.export;

import hubbub.network.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/** Writes GraphML and GEXF, one node or link to a line. */
final class XmlExport {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

  private final Writer out;
  private final NetworkState state;
  private final Graph graph;
  private final Runnable step;

  /** {@code step} runs before each node and link. */
  XmlExport(Writer out, NetworkState state, Runnable step) {
    this.out = out;
    this.state = state;
    this.graph = state.network().graph();
    this.step = step;
  }

  void writeGraphMl() throws IOException {
    String key = "  <key id='§' for='§' attr.name='§' attr.type='§'/>\n";
    put(DECLARATION + "\n<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>\n");
    put(key, "label", "node", "label", "string");
    for (NodeColumn column : NodeColumn.values()) {
      put(key, column.key(), "node", column.key(), column.type());
    }
    put(key, "weight", "edge", "weight", "double");
    put("  <graph edgedefault='§'>\n", direction());
    for (int node = 0; node < graph.nodeCount(); node++) {
      step.run();
      put("    <node id='n§'><data key='label'>§</data>", node, graph.name(node));
      putValues("<data key='§'>§</data>", node);
      put("</node>\n");
    }
    putLinks("    <edge id='e§' source='n§' target='n§'><data key='weight'>§</data></edge>\n");
    put("  </graph>\n</graphml>\n");
  }

  void writeGexf() throws IOException {
    put(DECLARATION + "\n<gexf xmlns='http://www.gexf.net/1.2draft'");
    put(" xmlns:viz='http://www.gexf.net/1.2draft/viz' version='1.2'>\n");
    put(
        "  <graph mode='static' defaultedgetype='§'>\n    <attributes class='node'>\n",
        direction());
    for (NodeColumn column : NodeColumn.values()) {
      put(
          "      <attribute id='§' title='§' type='§'/>\n",
          column.key(),
          column.key(),
          column.type());
    }
    put("    </attributes>\n    <nodes>\n");
    for (int node = 0; node < graph.nodeCount(); node++) {
      step.run();
      put("      <node id='n§' label='§'><attvalues>", node, graph.name(node));
      putValues("<attvalue for='§' value='§'/>", node);
      put("</attvalues><viz:position x='§' y='§' z='0'/></node>\n", state.x(node), state.y(node));
    }
    put("    </nodes>\n    <edges>\n");
    putLinks("      <edge id='e§' source='n§' target='n§' weight='§'/>\n");
    put("    </edges>\n  </graph>\n</gexf>\n");
  }

  private String direction() {
    return graph.directed() ? "directed" : "undirected";
  }

  private void putValues(String template, int node) throws IOException {
    for (NodeColumn column : NodeColumn.values()) {
      Optional<Object> value = state.value(node, column);
      if (value.isPresent()) {
        put(template, column.key(), value.get());
      }
    }
  }

  private void putLinks(String template) throws IOException {
    for (int link = 0; link < graph.linkCount(); link++) {
      step.run();
      put(template, link, graph.source(link), graph.target(link), graph.weight(link));
    }
  }

  /** Writes a template with double quotes for its single ones, and a value for each §. */
  private void put(String template, Object... values) throws IOException {
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (int index = 0; index < template.length(); index++) {
      char c = template.charAt(index);
      if (c == '§') {
        values[next++].toString().codePoints().forEach(point -> escape(point, text));
      } else {
        text.append(c == '\'' ? '"' : c);
      }
    }
    out.append(text);
  }

  /** The JDK's stream writer leaves line breaks in attributes bare, where parsers lose them. */
  private static void escape(int point, StringBuilder text) {
    if ("<>&\"\t\n\r\ufeff".indexOf(point) >= 0) {
      text.append("&#").append(point).append(';');
    } else {
      boolean forbidden =
          point < ' '
              || point == 0xfffe
              || point == 0xffff
              || Character.getType(point) == Character.SURROGATE;
      text.appendCodePoint(forbidden ? 0xfffd : point);
    }
  }
}
