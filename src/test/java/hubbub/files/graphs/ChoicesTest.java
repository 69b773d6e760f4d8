package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hubbub.network.Centrality;
import hubbub.network.GraphOperations;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChoicesTest {
  private static final String LOOP_WITH_TAIL =
      "from,to,weight\ns,a,-1\na,b,2\nb,a,3\nb,c,4\nx,y,5\n";

  private static Network open(
      String content, Direction direction, Weighting weighting, boolean largest, boolean prune) {
    NetworkChoices choices =
        new NetworkChoices(
            direction, weighting, NetworkChoices.ALL_LINKS, largest, prune, null, null);
    return OpenedNetwork.of(Scratch.read(content), choices).network();
  }

  @Test
  void takesAListInAnyDirection() {
    GraphFile file = Scratch.read("a,b\nb,c\n");
    assertThat(Scratch.links(file.graph(Direction.UNDIRECTED))).containsExactly("a-b", "b-c");
    assertThat(Scratch.links(file.graph(Direction.AS_GIVEN))).containsExactly("a>b", "b>c");
    assertThat(Scratch.links(file.graph(Direction.REVERSED))).containsExactly("b>a", "c>b");
  }

  @Test
  void doesNotCallTheMirrorHalfOfAMatrixRepeats() {
    assertThat(Scratch.notes(Scratch.read(",a,b\na,0,1\nb,1,0\n")))
        .contains("symmetric")
        .doesNotContain("merged");
  }

  @Test
  void keepsTheLargestComponentOrPrunes() {
    assertThat(
            open(LOOP_WITH_TAIL, Direction.AS_GIVEN, Weighting.PAPER, true, false).graph().names())
        .containsExactly("s", "a", "b", "c");
    assertThat(
            open(LOOP_WITH_TAIL, Direction.REVERSED, Weighting.PAPER, false, true).graph().names())
        .containsExactly("s", "a", "b");
    assertThatThrownBy(() -> open("a,b\nb,c\n", Direction.AS_GIVEN, Weighting.PAPER, false, true))
        .hasMessageContaining("leaves none");
  }

  @Test
  void refusesANegativeWeightOnlyWhereItWouldBeUsed() {
    Weighting own = new Weighting.AsGiven();
    assertThatThrownBy(() -> open(LOOP_WITH_TAIL, Direction.AS_GIVEN, own, false, false))
        .hasMessageContaining("line 2: the weight -1.0 is negative");
    assertThat(Scratch.links(open(LOOP_WITH_TAIL, Direction.AS_GIVEN, own, false, true).graph()))
        .containsExactly("a>b=2", "b>a=3", "b>c=4");
  }

  @Test
  void choosesFiveInfluencersOrFewerInATinyNetwork() {
    assertThat(
            open(
                    "1 2\n3 2\n3 4\n4 5\n5 6\n6 7\n7 8\n",
                    Direction.UNDIRECTED,
                    Weighting.PAPER,
                    false,
                    false)
                .influencers())
        .isEqualTo(List.of(1, 2, 3, 4, 5));
    assertThat(
            open("a,b\nb,c\n", Direction.UNDIRECTED, Weighting.PAPER, false, false).influencers())
        .containsExactly(1);
  }

  @Test
  void keepsAFilesOwnInfluencersWhenNodesAreRemoved() {
    String gml =
        "graph [ node [ id 1 role \"influencer\" ] node [ id 2 ] node [ id 3 role \"influencer\" ] edge [ source 2 target 3 ] ]";
    Network network = open(gml, Direction.UNDIRECTED, Weighting.PAPER, true, false);
    assertThat(network.influencers().stream().map(network.graph()::name)).containsExactly("3");
  }

  /** Every pair is linked, and a link's weight is the sum of its ends' numbers. */
  private static GraphFile dense() {
    return Scratch.read(
        IntStream.range(0, 144)
            .filter(cell -> cell / 12 < cell % 12)
            .mapToObj(cell -> cell / 12 + "," + cell % 12 + "," + (cell / 12 + cell % 12))
            .collect(Collectors.joining("\n")));
  }

  @Test
  void noticesADenseWeightedNetworkAndFindsItsHubsByWeight() {
    GraphFile file = dense();
    OpenedNetwork usual = OpenedNetwork.of(file, UsualChoices.of(file));
    assertThat(usual.dense()).contains(new DenseWeights(100, 27));
    assertThat(usual.network().influencers()).containsExactly(0, 1, 2, 3, 4);
    OpenedNetwork thin =
        OpenedNetwork.of(
            file,
            new NetworkChoices(
                Direction.UNDIRECTED,
                Weighting.PAPER,
                5,
                false,
                false,
                2,
                Centrality.TOTAL_WEIGHT));
    // 5% of 66 links is 3, and a fourth is as strong as the third.
    assertThat(Scratch.links(thin.network().graph()))
        .containsExactly("8-11=19", "9-10=19", "9-11=20", "10-11=21");
    assertThat(thin.network().influencers()).containsExactly(11, 10);
    assertThat(thin.dense()).isEmpty();
    assertThatThrownBy(() -> GraphOperations.strongest(thin.network().graph(), 0))
        .hasMessageContaining("above 0");
  }

  @Test
  void keepsEachNodesPositionWhenOthersAreRemoved() {
    GraphFile file =
        Scratch.read("*Vertices 3\n1 a 0.9 0.9\n2 b 0.1 0.2\n3 c 0.5 0.3\n*Edges\n2 3\n");
    Map<Integer, Layout.Point> places =
        OpenedNetwork.of(
                file,
                new NetworkChoices(
                    Direction.UNDIRECTED, Weighting.PAPER, 100, true, false, null, null))
            .experiment()
            .view()
            .moved();
    // Pajek's y runs down.
    assertThat(places.get(0).x()).isCloseTo(-1, within(1e-9));
    assertThat(places.get(0).y()).isCloseTo(0.25, within(1e-9));
    assertThat(places.get(1).y()).isCloseTo(-0.25, within(1e-9));
  }
}
