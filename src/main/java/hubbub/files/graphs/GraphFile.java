package hubbub.files.graphs;

import hubbub.files.SafeFiles;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.Links;
import hubbub.files.graphs.formats.Formats;
import hubbub.files.graphs.input.Bytes;
import hubbub.files.graphs.input.Limits;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.TextFile;
import hubbub.network.Graph;
import hubbub.network.GraphOperations;
import hubbub.network.Weighting;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.zip.ZipException;

/** A network file that has been read, ready to be taken in any direction. Immutable. */
public final class GraphFile {
  private final Path path;
  private final GraphFormat format;
  private final Links links;
  private final List<String> names;
  private final boolean weighted;
  private final List<String> numericColumns;
  private final Optional<GraphFileException> badWeight;
  private final Optional<List<Integer>> influencers;
  private final Weighting weighting;
  private final List<Note> notes;
  private final GraphBuilder.Convention convention;
  private final Graph usual;

  private GraphFile(GraphFormat format, GraphBuilder builder) {
    this.path = builder.report.file();
    this.format = format;
    this.links = builder.links;
    this.names = builder.nodes.names();
    this.weighted = builder.isWeighted();
    this.numericColumns = List.copyOf(builder.numericColumns);
    this.badWeight = builder.badWeight();
    this.influencers = builder.nodes.influencers();
    this.weighting = builder.nodes.weighting().orElse(Weighting.PAPER);
    this.notes = builder.report.notes();
    this.convention = builder.convention;
    this.usual = usualGraph();
  }

  public static GraphFile read(Path file, ReadOptions options) {
    return read(file, options, fraction -> {});
  }

  /**
   * Refuses with a {@link GraphFileException}, and throws a {@code CancellationException} when its
   * thread is interrupted.
   */
  public static GraphFile read(Path file, ReadOptions options, DoubleConsumer progress) {
    return read(file, options, progress, Limits.STANDARD);
  }

  static GraphFile read(Path file, ReadOptions options, DoubleConsumer progress, Limits limits) {
    ReadReport report = new ReadReport(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw report.refusal(Files.isDirectory(file) ? "folder" : "not-a-file");
    }
    try {
      TextFile source = new TextFile(report, options, limits, progress);
      GraphBuilder builder = new GraphBuilder(report, options, limits);
      GraphFormat format = Formats.read(source, builder);
      builder.finish();
      return new GraphFile(format, builder);
    } catch (EOFException | ZipException e) {
      throw report.at(0).refusal("damaged-gzip");
    } catch (IOException e) {
      Bytes.checkCancelled();
      throw report.at(0).refusal("unreadable", SafeFiles.cause(e));
    } catch (OutOfMemoryError e) {
      throw report.refusal("memory", Runtime.getRuntime().maxMemory() >> 20);
    }
  }

  private Graph usualGraph() {
    if (links.statesDirection()) {
      return links.graph(names, links.twoWayCount() < links.count());
    }
    return switch (convention) {
      case UNDIRECTED -> links.graph(names, false);
      case MATRIX -> links.graph(names, !links.isSymmetric());
      case LIST -> {
        Graph undirected = links.graph(names, false);
        if (undirected.linkCount() == links.count()) {
          yield undirected;
        }
        Graph directed = links.graph(names, true);
        yield directed.linkCount() > undirected.linkCount() ? directed : undirected;
      }
    };
  }

  public Path path() {
    return path;
  }

  public GraphFormat format() {
    return format;
  }

  public boolean isWeighted() {
    return weighted;
  }

  /** The columns or link attributes that hold numbers. */
  public List<String> numericColumns() {
    return numericColumns;
  }

  /** The direction that the file states or suggests. */
  public Direction direction() {
    return usual.directed() ? Direction.AS_GIVEN : Direction.UNDIRECTED;
  }

  /** False where the file itself says that every link runs both ways. */
  public boolean canBeDirected() {
    return links.twoWayCount() < links.count();
  }

  /** The paper's rule, unless the file is an export that used another. */
  public Weighting weighting() {
    return weighting;
  }

  /** The influencers that the file names, if it gives roles. */
  Optional<List<Integer>> influencers() {
    return influencers;
  }

  /** The distinct nodes and links, without self-loops. */
  public Graph graph(Direction direction) {
    boolean directed = direction != Direction.UNDIRECTED && canBeDirected();
    Graph graph = directed == usual.directed() ? usual : links.graph(names, directed);
    return directed && direction == Direction.REVERSED ? GraphOperations.reversed(graph) : graph;
  }

  /** What was assumed, merged or dropped on the way to {@code graph(direction)}. */
  public List<Note> notes(Direction direction, Graph graph) {
    List<Note> all = new ArrayList<>(directionNotes(direction, graph.directed()));
    boolean mirrored = convention == GraphBuilder.Convention.MATRIX && !usual.directed();
    int doubled = graph.directed() ? links.twoWayCount() : 0;
    int listed = links.count() + doubled;
    int merged = listed - graph.linkCount();
    if (mirrored && !graph.directed() && !links.statesDirection()) {
      merged -= graph.linkCount();
    }
    if (doubled > 0) {
      all.add(Note.of("mixed", doubled));
    }
    if (merged > 0) {
      all.add(Note.of(weighted ? "repeats-weighted" : "repeats", merged));
    }
    all.addAll(notes);
    return all;
  }

  private List<Note> directionNotes(Direction direction, boolean directed) {
    List<Note> all = new ArrayList<>();
    String kind = convention == GraphBuilder.Convention.MATRIX ? "matrix" : "list";
    if (links.statesDirection()) {
      all.add(Note.of(usual.directed() ? "stated-directed" : "stated-undirected"));
    } else if (direction == direction()) {
      String ground = convention == GraphBuilder.Convention.UNDIRECTED ? "format" : kind;
      all.add(Note.of(ground + (directed ? "-directed" : "-undirected")));
    }
    if (directed) {
      all.add(Note.of(kind + (direction == Direction.REVERSED ? "-backward" : "-forward")));
    } else if (usual.directed()) {
      all.add(Note.of("made-undirected"));
    }
    return all;
  }

  List<String> names() {
    return names;
  }

  /** Refuses, naming the line of the first unusable weight, if any such is left in the graph. */
  void checkWeights(Graph graph) {
    if (badWeight.isPresent()
        && IntStream.range(0, graph.linkCount())
            .mapToDouble(graph::weight)
            .anyMatch(weight -> weight < 0 || !Double.isFinite(weight))) {
      throw badWeight.get();
    }
  }
}
