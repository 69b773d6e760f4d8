package hubbub.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hubbub.cli.options.ReadingOptions;
import hubbub.files.graphs.DenseWeights;
import hubbub.files.graphs.Direction;
import hubbub.files.graphs.GraphFile;
import hubbub.network.Graph;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hubbub info}: what a network file holds, and how it was read. */
@Command(name = "info", resourceBundle = "hubbub.texts.reading")
final class InfoCommand implements Runnable {
  @Parameters(paramLabel = "FILE", descriptionKey = "info-file")
  Path path = Path.of("");

  @Option(names = "--json", descriptionKey = "info-json")
  boolean json;

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  public void run() {
    GraphFile file = reading.read(path);
    Direction direction = reading.direction(file);
    Graph graph = file.graph(direction);
    List<String> notes =
        Stream.concat(
                file.notes(direction, graph).stream().map(ReadingOptions::told),
                DenseWeights.in(graph).stream().map(ReadingOptions::told))
            .toList();
    double total =
        IntStream.range(0, graph.linkCount())
            .mapToDouble(graph::weight)
            .filter(Double::isFinite)
            .sum();
    if (json) {
      ObjectNode result =
          Json.object()
              .put("nodes", graph.nodeCount())
              .put("links", graph.linkCount())
              .put("totalWeight", total)
              .put("directed", graph.directed())
              .put("weighted", file.isWeighted())
              .put("format", Texts.id(file.format()));
      notes.forEach(result.putArray("notes")::add);
      if (file.parts().size() > 1) {
        file.parts().forEach(result.putArray("parts")::add);
      }
      Json.print(result);
      return;
    }
    String kind = Texts.get(graph.directed() ? "reading.directed" : "reading.undirected");
    System.out.println(
        Texts.get(
            "reading.info",
            file.format().title(),
            kind,
            graph.nodeCount(),
            graph.linkCount(),
            Numbers.significant(total, 10)));
    notes.forEach(note -> System.out.println("- " + note));
  }
}
