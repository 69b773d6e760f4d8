package hubbub.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpringLayoutTest {
  @Test
  void drawsTwoCliquesApartWithinTheRoom() {
    Graph.Builder links = new Graph.Builder();
    for (int pair = 0; pair < 16 * 16; pair++) {
      if (pair / 16 / 8 == pair % 16 / 8) {
        links.link(pair / 16, pair % 16, 1);
      }
    }
    links.link(7, 8, 1);
    Graph graph = links.build(IntStream.range(0, 16).mapToObj(Integer::toString).toList(), false);
    Map<Integer, Layout.Point> places =
        SpringLayout.of(graph, new Layout.Extent(-1, 1, -1, 1, 0.1), fraction -> {});
    assertThat(places.values())
        .hasSize(16)
        .allMatch(place -> Math.max(Math.abs(place.x()), Math.abs(place.y())) < 1.001);
    assertThat(meanDistance(places, 1)).isLessThan(meanDistance(places, 9) / 1.5);
  }

  private static double meanDistance(Map<Integer, Layout.Point> places, int offset) {
    return IntStream.range(0, 7)
        .mapToDouble(
            node ->
                Math.hypot(
                    places.get(node).x() - places.get(node + offset).x(),
                    places.get(node).y() - places.get(node + offset).y()))
        .average()
        .orElseThrow();
  }
}
