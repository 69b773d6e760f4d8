package hubbub.network.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.network.Graph;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
  /** A ring in which each node is linked to two on either side, then one pair and one lone node. */
  private static Graph lattice(boolean directed) {
    Graph.Builder links = new Graph.Builder();
    for (int node = 0; node < 101; node++) {
      links.link(node, (node + 1) % 101, 1);
      links.link((node + 2) % 101, node, 3);
    }
    links.link(101, 102, 1);
    links.link(102, 101, 1);
    return links.build(IntStream.range(0, 104).mapToObj(Integer::toString).toList(), directed);
  }

  // In the ring, half of a node's pairs of neighbours are linked, and four nodes are at each
  // distance from 1 to 25.
  private static final double CLUSTERING = 0.5 * 101 / 104;
  private static final double PATH_LENGTH = (101 * 100 * 13.0 + 2) / (101 * 100 + 2);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesTheFiguresOfARingLattice(boolean directed) {
    Structure structure = Structure.of(lattice(directed));
    assertThat(structure.components()).isEqualTo(3);
    assertThat(structure.largest()).isEqualTo(101);
    assertThat(structure.clustering().orElseThrow().value()).isCloseTo(CLUSTERING, within(1e-12));
    assertThat(structure.pathLength()).contains(new Structure.Figure(PATH_LENGTH, false));
  }

  @Test
  void samplesWhereTheWorkIsTooMuch() {
    Structure structure = Structure.of(lattice(false), 1000, 10);
    // Four standard errors of 100,000 trials.
    assertThat(structure.clustering().orElseThrow().value()).isCloseTo(CLUSTERING, within(0.0064));
    assertThat(structure.pathLength().orElseThrow().value()).isCloseTo(PATH_LENGTH, within(0.01));
    assertThat(structure.clustering().orElseThrow().sampled()).isTrue();
    assertThat(structure.pathLength().orElseThrow().sampled()).isTrue();
  }

  @Test
  void countsOnlyTheComponentsOfAHugeGraph() {
    assertThat(Structure.of(lattice(true), 10, 10))
        .isEqualTo(new Structure(3, 101, Optional.empty(), Optional.empty()));
  }
}
