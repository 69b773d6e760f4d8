package hubbub.files.graphs;

import hubbub.files.graphs.input.Limits;
import hubbub.network.Graph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads content through a file that is gone afterwards, and spells graphs for comparison. */
public final class Scratch {
  private Scratch() {}

  public static Path resource(String name) {
    try {
      return Path.of(Scratch.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static <T> T inFolder(Function<Path, T> work) {
    try {
      Path folder = Files.createTempDirectory("hubbub-graphs");
      try {
        return work.apply(folder);
      } finally {
        try (Stream<Path> files = Files.list(folder)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static GraphFile read(String name, byte[] content, ReadOptions options, Limits limits) {
    return inFolder(
        folder -> {
          try {
            Path file = Files.write(folder.resolve(name), content);
            return GraphFile.read(file, options, fraction -> {}, limits);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  static GraphFile read(byte[] content) {
    return read("network", content, ReadOptions.DETECT, Limits.STANDARD);
  }

  static GraphFile read(String content) {
    return read(content.getBytes(StandardCharsets.UTF_8));
  }

  /** Such as "a>b=2" for a directed link of weight 2, or "a-b" for an undirected one of 1. */
  static List<String> links(Graph graph) {
    return IntStream.range(0, graph.linkCount())
        .mapToObj(
            link ->
                graph.name(graph.source(link))
                    + (graph.directed() ? ">" : "-")
                    + graph.name(graph.target(link))
                    + (graph.weight(link) == 1 ? "" : "=" + graph.weight(link))
                        .replaceFirst("\\.0$", ""))
        .toList();
  }

  static List<String> links(GraphFile file) {
    return links(file.graph(file.direction()));
  }

  static String notes(GraphFile file) {
    return file.notes(file.direction(), file.graph(file.direction())).stream()
        .map(Note::text)
        .collect(Collectors.joining("\n"));
  }
}
