package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.network.Network;
import hubbub.network.Weighting;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChoicesTest {
  private static final String LOOP_WITH_TAIL =
      "from,to,weight\ns,a,-1\na,b,2\nb,a,3\nb,c,4\nx,y,5\n";

  private static Network open(
      String content, Direction direction, Weighting weighting, boolean largest, boolean prune) {
    NetworkChoices choices = new NetworkChoices(direction, weighting, largest, prune, null);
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
}
