package hubbub.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.text.BadInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final List<String> NAMES = List.of("a", "b", "x", "y", "z", "lost");

  /** a feeds x, y and z; b feeds z; z feeds the last node, which feeds a. */
  private static Graph graph(double lastWeight) {
    Graph.Builder links = new Graph.Builder();
    for (int[] link : new int[][] {{0, 2}, {0, 3}, {0, 4}, {1, 4}, {4, 5}, {0, 2}, {3, 3}}) {
      links.link(link[0], link[1], 2);
    }
    links.link(5, 0, lastWeight);
    return links.build(NAMES, true);
  }

  @Test
  void groupsFollowersByTheInfluencersTheyReceiveFrom() {
    Network network = new Network(graph(1), List.of(0, 1), Weighting.PAPER);
    assertThat(IntStream.range(0, 6).map(network.partitions()::of))
        .containsExactly(-1, -1, 0, 0, 2, 1);
    assertThat(IntStream.range(0, 3).mapToObj(network::partitionName))
        .containsExactly("a", "no influencer", "a + b");
    assertThat(network.isPure()).isFalse();
  }

  @Test
  void weighsLinksByTheRolesOfTheirEnds() {
    Inputs inputs = new Network(graph(7), List.of(0, 1), Weighting.PAPER).inputs();
    assertThat(inputs.count()).isEqualTo(6);
    assertThat(inputs.weight(inputs.start(0))).isEqualTo(1);
    assertThat(inputs.weight(inputs.start(5))).isEqualTo(0.01);
  }

  @Test
  void refusesABadWeightOnlyWhenItWouldBeUsed() {
    assertThat(new Network(graph(-1), List.of(0), Weighting.PAPER).inputs().count()).isEqualTo(6);
    assertThatThrownBy(() -> new Network(graph(-1), List.of(0), new Weighting.AsGiven()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\"lost\" to \"a\"");
  }

  @Property(seed = "1")
  void keepsEachLinkOnce(
      @ForAll List<@IntRange(max = 35) Integer> pairs, @ForAll boolean directed) {
    Graph.Builder links = new Graph.Builder();
    Set<Object> distinct = new HashSet<>();
    for (int pair : pairs) {
      links.link(pair / 6, pair % 6, 1);
      if (pair / 6 != pair % 6) {
        distinct.add(directed ? pair : Set.of(pair / 6, pair % 6));
      }
    }
    assertThat(links.build(NAMES, directed).linkCount()).isEqualTo(distinct.size());
  }
}
