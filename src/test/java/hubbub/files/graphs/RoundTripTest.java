package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.files.graphs.export.GraphExport;
import hubbub.files.graphs.export.NetworkState;
import hubbub.network.Graph;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphstream.graph.implementations.MultiGraph;
import org.graphstream.stream.file.FileSource;
import org.graphstream.stream.file.FileSourceGEXF;
import org.graphstream.stream.file.FileSourceGraphML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "a,b",
          "a;b",
          "\"quoted\"",
          "=1+1",
          "'=1",
          "'-5",
          "-5",
          "@home",
          "#tag",
          "% x",
          " padded ",
          "two\nlines",
          "cr\rlf\r\n",
          "\ttab",
          "<a & b>",
          "]]>",
          "§",
          "Zürich",
          "Zu\u0308rich",
          "東京",
          "😀",
          "1.0",
          "1",
          "01",
          "NA",
          "Source",
          "Target",
          "twin",
          "twin",
          "back\\slash");

  /** Its first link has no twin that runs back, so that even a matrix shows its direction. */
  private static Graph randomGraph(Random random, List<String> names) {
    Graph.Builder links = new Graph.Builder();
    links.link(0, 1, 99.5);
    for (int link = random.nextInt(4 * names.size()); link > 0; link--) {
      links.link(
          random.nextInt(names.size()),
          random.nextInt(names.size()),
          (1 + random.nextInt(300)) / 4.0);
    }
    return links.build(names, random.nextBoolean());
  }

  private static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  @Property(seed = "5", tries = 400)
  void everyFormatReadsAnyGraphInAnyEncoding(@ForAll long seed, @ForAll Spelling spelling) {
    Random random = new Random(seed);
    String prefix = spelling == Spelling.MATRIX_MARKET || random.nextBoolean() ? "" : "né";
    Graph graph =
        randomGraph(random, numbers(2 + random.nextInt(12)).stream().map(prefix::concat).toList());
    String text =
        spelling.of(graph).replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    String charset = List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252").get(random.nextInt(4));
    GraphFile file = Scratch.read(text.getBytes(Charset.forName(charset)));
    assertThat(canonical(file.graph(file.direction()))).as(text).isEqualTo(canonical(graph));
  }

  private static List<String> canonical(Graph graph) {
    return IntStream.range(0, graph.linkCount())
        .mapToObj(
            link -> {
              List<String> ends =
                  new ArrayList<>(
                      List.of(graph.name(graph.source(link)), graph.name(graph.target(link))));
              if (!graph.directed()) {
                Collections.sort(ends);
              }
              return ends + " " + graph.directed() + " " + graph.weight(link);
            })
        .sorted()
        .toList();
  }

  @Property(seed = "6", tries = 150)
  void anExportReadsBackAsTheSameNetwork(@ForAll long seed, @ForAll GraphExport format) {
    Random random = new Random(seed);
    List<String> names = new ArrayList<>(random.nextInt(3) == 0 ? numbers(9) : AWKWARD);
    Collections.shuffle(names, random);
    Graph graph = randomGraph(random, names.subList(0, 2 + random.nextInt(names.size() - 1)));
    List<Integer> influencers =
        random
            .ints(0, graph.nodeCount())
            .distinct()
            .limit(random.nextInt(graph.nodeCount()))
            .boxed()
            .toList();
    Weighting weighting =
        random.nextBoolean() ? new Weighting.AsGiven() : new Weighting.ByRole(random.nextDouble());
    Network network = new Network(graph, influencers, weighting);
    Network back = Scratch.inFolder(folder -> open(export(format, network, folder)));
    assertThat(back.graph().names()).isEqualTo(graph.names());
    assertThat(back).isEqualTo(network);
  }

  private static Network star() {
    Graph.Builder links = new Graph.Builder();
    links.link(1, 0, 2);
    links.link(1, 2, 0.5);
    return new Network(
        links.build(List.of("a", "hub", "b", "alone"), true),
        List.of(1),
        new Weighting.ByRole(0.25));
  }

  @ParameterizedTest
  @EnumSource(GraphExport.class)
  void readsTheFirstVersionOfEachExport(GraphExport format) {
    assertThat(open(Scratch.resource("exports/version-1." + format.extension()))).isEqualTo(star());
  }

  @Test
  void theTableOfNodesHoldsRolesPartitionsPositionsAndPhases(@TempDir Path folder)
      throws IOException {
    export(GraphExport.CSV, star(), folder);
    assertThat(Files.readAllLines(folder.resolve("star.nodes.csv")))
        .contains(
            "hub,hub,influencer,1,,,125.0,-250.0,0.5,by-role 0.25,1",
            "b,b,follower,,1,hub,250.0,-250.0,1.0,by-role 0.25,1");
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPHML", "GEXF"})
  void anotherLibraryReadsTheExport(GraphExport format, @TempDir Path folder) throws IOException {
    MultiGraph other = new MultiGraph("other");
    FileSource source = format == GraphExport.GEXF ? new FileSourceGEXF() : new FileSourceGraphML();
    source.addSink(other);
    // GraphStream needs the JDK's parser, and would find the one that reads workbooks.
    String parser = XMLInputFactory.class.getName();
    System.setProperty(parser, XMLInputFactory.newDefaultFactory().getClass().getName());
    try {
      source.readAll(export(format, star(), folder).toString());
    } finally {
      System.clearProperty(parser);
    }
    assertThat(other.getNodeCount()).isEqualTo(4);
    assertThat(other.getEdgeCount()).isEqualTo(2);
    assertThat(other.getNode("n1").getAttribute("role")).isEqualTo("influencer");
    assertThat(other.getNode("n2").getNumber("phase")).isEqualTo(1);
    assertThat(other.getNode("n2").getNumber("x")).isEqualTo(250);
  }

  private static Path export(GraphExport format, Network network, Path folder) {
    float[] xs = new float[network.nodeCount()];
    float[] ys = new float[xs.length];
    for (int node = 0; node < xs.length; node++) {
      xs[node] = node / 8f;
      ys[node] = -0.25f;
    }
    NetworkState state = new NetworkState(network, new Layout(xs, ys), node -> node / 2.0);
    return format.write(folder.resolve("star." + format.extension()), state, fraction -> {}).get(0);
  }

  private static Network open(Path path) {
    GraphFile file = GraphFile.read(path, ReadOptions.DETECT);
    return OpenedNetwork.of(file, UsualChoices.of(file)).network();
  }

  @ParameterizedTest
  @EnumSource(GraphExport.class)
  void anExportedLayoutComesBack(GraphExport format, @TempDir Path folder) {
    GraphFile file = GraphFile.read(export(format, star(), folder), ReadOptions.DETECT);
    assertThat(OpenedNetwork.of(file, UsualChoices.of(file)).places())
        .hasSize(4)
        .containsEntry(3, new Layout.Point(0.375, -0.25));
  }
}
