package hubbub.files.graphs;

import hubbub.files.SafeFiles;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.Links;
import hubbub.files.graphs.builder.Places;
import hubbub.files.graphs.containers.Containers;
import hubbub.files.graphs.input.Limits;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import hubbub.network.Graph;
import hubbub.network.GraphOperations;
import hubbub.network.Layout;
import hubbub.network.Weighting;
import hubbub.network.traversal.Cancellation;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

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
  private final List<String> parts;
  private final Places places;
  private final boolean exported;
  private final boolean summing;
  private final boolean mirrored;
  private final Graph usual;

  private GraphFile(GraphBuilder builder) {
    this.path = builder.report.file();
    this.format = builder.format;
    this.links = builder.links;
    this.names = builder.nodes.names();
    this.weighted = builder.isWeighted();
    this.numericColumns = List.copyOf(builder.numericColumns);
    this.badWeight = builder.badWeight();
    this.influencers = builder.nodes.influencers();
    this.weighting = builder.nodes.weighting().orElse(Weighting.PAPER);
    this.notes = builder.report.notes();
    this.convention = builder.convention;
    this.parts = List.copyOf(builder.parts);
    this.places = builder.nodes.places;
    this.exported = builder.nodes.weighting().isPresent();
    this.summing = builder.options.get(Setting.REPEATS).filter("sum"::equals).isPresent();
    this.mirrored =
        convention == GraphBuilder.Convention.MATRIX
            && !links.statesDirection()
            && links.isSymmetric();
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
      return new GraphFile(
          new Containers(progress)
              .read(Source.of(file, limits), new GraphBuilder(report, options, limits)));
    } catch (IOException e) {
      Cancellation.check();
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
      case MATRIX -> links.graph(names, !mirrored && !(mayBeHalf() && links.isTriangular()));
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

  /** Added up, repeats give weights to links that had none. */
  public boolean isWeighted() {
    return weighted || (summing && merged(usual) > 0);
  }

  /** The file's sheets, arrays, members or relations, as values of {@link Setting#PART}. */
  public List<String> parts() {
    return parts;
  }

  /** Where the file puts these of its nodes, by their place in the array; often nowhere. */
  Map<Integer, Layout.Point> places(int[] nodes) {
    return places.isEmpty() ? Map.of() : places.of(nodes, exported);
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
    if (summing) {
      Graph sums = links.summed(mirrored && !directed ? links.graph(names, true) : graph);
      // The two halves of a symmetric matrix are the same links, and are not added.
      graph = directed ? sums : GraphOperations.undirected(sums);
    }
    return directed && direction == Direction.REVERSED ? GraphOperations.reversed(graph) : graph;
  }

  /** What was assumed, merged or dropped on the way to {@code graph(direction)}. */
  public List<Note> notes(Direction direction, Graph graph) {
    List<Note> all = new ArrayList<>(directionNotes(direction, graph.directed()));
    int doubled = graph.directed() ? links.twoWayCount() : 0;
    int merged = merged(graph);
    if (doubled > 0) {
      all.add(Note.of("mixed", doubled));
    }
    if (merged > 0) {
      String kind = summing ? "summed" : weighted ? "weighted" : "plain";
      all.add(new Note(Texts.get("reading.note.repeats-" + kind, merged), Setting.REPEATS));
    }
    all.addAll(notes);
    return all;
  }

  private int merged(Graph graph) {
    if (graph.directed()) {
      return links.count() + links.twoWayCount() - graph.linkCount();
    }
    return links.count() - (mirrored ? 2 : 1) * graph.linkCount();
  }

  private List<Note> directionNotes(Direction direction, boolean directed) {
    List<Note> all = new ArrayList<>();
    String kind = convention == GraphBuilder.Convention.MATRIX ? "matrix" : "list";
    if (links.statesDirection()) {
      all.add(Note.of(usual.directed() ? "stated-directed" : "stated-undirected"));
    } else if (direction == direction()) {
      String ground =
          convention == GraphBuilder.Convention.UNDIRECTED
              ? "format"
              : kind.equals("matrix") && links.isTriangular() ? "triangle" : kind;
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

  /** Matrix Market and Pajek have ways of their own to list half of a symmetric matrix. */
  private boolean mayBeHalf() {
    return format != GraphFormat.MATRIX_MARKET && format != GraphFormat.PAJEK;
  }
}
