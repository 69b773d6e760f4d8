package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.TextReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphstream.stream.SinkAdapter;
import org.graphstream.stream.file.FileSourceDGS;
import org.graphstream.stream.file.dgs.DGSParser;
import org.graphstream.util.parser.ParseException;
import org.jspecify.annotations.Nullable;

/** Plays GraphStream's events with its own parser, and keeps the graph as it stands at the end. */
final class DgsReader extends SinkAdapter {
  private final GraphBuilder builder;
  private final Map<String, Item> nodes = new LinkedHashMap<>();
  private final Map<String, Item> edges = new LinkedHashMap<>();

  /** A node, or a link with its two ends. One that is removed and added again is another. */
  private static final class Item {
    final String id;
    final long line;
    final List<Item> ends;
    final Map<String, String> values = new LinkedHashMap<>(2);
    boolean directed;

    Item(String id, long line, List<Item> ends) {
      this.id = id;
      this.line = line;
      this.ends = ends;
    }
  }

  DgsReader(GraphBuilder builder) {
    this.builder = builder;
  }

  void read(TextReader text) throws IOException {
    text.skipSpace();
    FileSourceDGS events = new FileSourceDGS();
    events.addSink(this);
    try {
      new Guarded(events, text).all();
    } catch (ParseException | IllegalArgumentException e) {
      throw builder.report.refusal("dgs");
    }
    for (Item node : nodes.values()) {
      int number = builder.nodes.number(node.id);
      node.values.forEach((name, value) -> builder.nodes.describe(number, name, value));
    }
    for (Item edge : edges.values()) {
      if (edge.ends.stream().allMatch(end -> end.equals(nodes.get(end.id)))) {
        builder.report.at(edge.line);
        builder.link(
            builder.nodes.number(edge.ends.get(0).id),
            builder.nodes.number(edge.ends.get(1).id),
            edge.values,
            edge.directed ? Directedness.ONE : Directedness.BOTH);
      }
    }
  }

  private Item node(String id) {
    builder.nodes.checkRoom(nodes.size());
    return nodes.computeIfAbsent(id, unused -> new Item(id, 0, List.of()));
  }

  @Override
  public void nodeAdded(String source, long time, String id) {
    node(id);
  }

  @Override
  public void edgeAdded(
      String source, long time, String id, String from, String to, boolean directed) {
    builder.checkRoom(edges.size() + 1L);
    Item edge = new Item(id, builder.report.line(), List.of(node(from), node(to)));
    edge.directed = directed;
    Item old = edges.put(id, edge);
    if (old != null && old.ends.stream().allMatch(end -> end.equals(nodes.get(end.id)))) {
      throw builder.report.refusal("dgs-id", id);
    }
  }

  @Override
  public void nodeRemoved(String source, long time, String id) {
    remove(nodes, id);
  }

  @Override
  public void edgeRemoved(String source, long time, String id) {
    remove(edges, id);
  }

  private void remove(Map<String, Item> items, String id) {
    items.remove(id);
    builder.report.note("final-state");
  }

  @Override
  public void graphCleared(String source, long time) {
    nodes.clear();
    edges.clear();
    builder.report.note("final-state");
  }

  @Override
  public void nodeAttributeAdded(String source, long time, String id, String name, Object value) {
    set(nodes.get(id), name, value);
  }

  @Override
  public void nodeAttributeChanged(
      String source, long time, String id, String name, Object old, Object value) {
    set(nodes.get(id), name, value);
  }

  @Override
  public void edgeAttributeAdded(String source, long time, String id, String name, Object value) {
    set(edges.get(id), name, value);
  }

  @Override
  public void edgeAttributeChanged(
      String source, long time, String id, String name, Object old, Object value) {
    set(edges.get(id), name, value);
  }

  @Override
  public void edgeAttributeRemoved(String source, long time, String id, String name) {
    set(edges.get(id), name, "");
  }

  private static void set(@Nullable Item item, String name, Object value) {
    if (item != null) {
      item.values.put(
          name.replaceFirst("^ui\\.", ""),
          value instanceof Object[] list ? Arrays.toString(list) : String.valueOf(value));
    }
  }

  /** Keeps the report at the event's line, and holds values to the limits on length and nesting. */
  private final class Guarded extends DGSParser {
    private long lines;
    private long column;
    private int depth;

    Guarded(FileSourceDGS events, TextReader text) {
      super(events, text);
      lines = text.line();
      builder.report.at(lines);
    }

    @Override
    protected int nextChar() throws IOException {
      int next = super.nextChar();
      column = next == '\n' ? 0 : column + 1;
      lines += next == '\n' ? 1 : 0;
      if (next > ' ') {
        builder.report.at(lines);
      }
      if (column > builder.limits.lineLength()) {
        throw builder.report.refusal("too-long", builder.limits.lineLength());
      }
      return next;
    }

    @Override
    protected void pushback(int c) throws IOException {
      lines -= c == '\n' ? 1 : 0;
      super.pushback(c);
    }

    @Override
    protected String id() throws IOException, ParseException {
      String id = super.id();
      if (id == null) {
        throw builder.report.refusal("dgs");
      }
      return id;
    }

    @Override
    protected Object value(boolean array) throws IOException, ParseException {
      builder.checkDepth(++depth);
      Object value = super.value(array);
      depth--;
      return value;
    }
  }
}
