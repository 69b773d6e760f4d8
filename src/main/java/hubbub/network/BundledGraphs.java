package hubbub.network;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The real networks under {@code networks/}, which keep to one strict form of Pajek. */
public final class BundledGraphs {
  private BundledGraphs() {}

  public static Graph read(String id) {
    InputStream stream = BundledGraphs.class.getResourceAsStream("/hubbub/networks/" + id + ".net");
    if (stream == null) {
      throw new IllegalArgumentException("No bundled network " + id);
    }
    try (var lines = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
      int nodes = Integer.parseInt(lines.readLine().substring("*Vertices ".length()));
      List<String> names = new ArrayList<>(nodes);
      while (names.size() < nodes) {
        String line = lines.readLine();
        names.add(line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')));
      }
      boolean directed = lines.readLine().equals("*Arcs");
      Graph.Builder links = new Graph.Builder();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        int space = line.indexOf(' ');
        int source = Integer.parseInt(line, 0, space, 10);
        int target = Integer.parseInt(line, space + 1, line.length(), 10);
        links.link(source - 1, target - 1, 1);
      }
      return links.build(names, directed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
