package hubbub.files.graphs;

import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.files.graphs.input.ReadReport;
import hubbub.network.Centrality;
import hubbub.network.Graph;
import hubbub.network.GraphOperations;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A file made into a network.
 *
 * @param places by node, where the file draws it; often none
 * @param dense present where the choices leave the hubs of a dense graph hidden
 * @param notes all that was assumed, merged, dropped or removed on the way
 */
public record OpenedNetwork(
    String title,
    Network network,
    Map<Integer, Layout.Point> places,
    Optional<DenseWeights> dense,
    List<Note> notes) {
  private static final int USUAL_INFLUENCERS = 5;

  public OpenedNetwork {
    places = Map.copyOf(places);
    notes = List.copyOf(notes);
  }

  public static OpenedNetwork of(GraphFile file, NetworkChoices choices) {
    Graph whole = file.graph(choices.direction());
    List<Note> notes = new ArrayList<>(file.notes(choices.direction(), whole));
    Graph graph = whole;
    if (choices.strongest() != NetworkChoices.ALL_LINKS) {
      graph = GraphOperations.strongest(whole, choices.strongest());
      notes.add(
          Note.of(
              graph.linkCount() < whole.linkCount() ? "strongest" : "none-weaker",
              graph.linkCount(),
              whole.linkCount()));
    }
    if (choices.largestComponent()) {
      graph = noted(graph, GraphOperations.largestComponent(graph), "component", notes);
    }
    if (choices.prune()) {
      graph = noted(graph, GraphOperations.withoutUnfed(graph), "pruned", notes);
      if (graph.nodeCount() == 0) {
        throw new ReadReport(file.path()).refusal("all-pruned");
      }
    }
    if (choices.weighting() instanceof Weighting.AsGiven) {
      file.checkWeights(graph);
    } else if (file.isWeighted()) {
      notes.add(Note.of("weights-unused"));
    }
    int[] origins = origins(file.names(), graph);
    List<Integer> influencers = influencers(file, choices, graph, origins, notes);
    Map<Integer, Layout.Point> places = file.places(origins);
    if (!places.isEmpty()) {
      notes.add(Note.of("places", places.size()));
    }
    boolean settled =
        choices.strongest() != NetworkChoices.ALL_LINKS
            || file.influencers().isPresent()
            || (choices.ranking() == Centrality.TOTAL_WEIGHT
                && choices.weighting() instanceof Weighting.AsGiven);
    String name = String.valueOf(file.path().getFileName());
    String title = name.replaceFirst("(?i)(?<=.)(\\.\\w{1,8})?(\\.gz|\\.bz2)?$", "");
    return new OpenedNetwork(
        title,
        new Network(graph, influencers, choices.weighting()),
        places,
        settled ? Optional.empty() : DenseWeights.in(graph),
        notes);
  }

  /** With the standard parameters, and no notices. */
  public Experiment experiment() {
    return new Experiment(
        Scenario.of(title, network), View.STANDARD.withMoved(places), 0, List.of());
  }

  private static Graph noted(Graph before, Graph after, String key, List<Note> notes) {
    notes.add(
        Note.of(
            key, before.nodeCount() - after.nodeCount(), before.linkCount() - after.linkCount()));
    return after;
  }

  private static List<Integer> influencers(
      GraphFile file, NetworkChoices choices, Graph graph, int[] origins, List<Note> notes) {
    if (choices.influencers() == null
        && choices.ranking() == null
        && file.influencers().isPresent()) {
      List<Integer> kept =
          file.influencers().get().stream()
              .map(node -> Arrays.binarySearch(origins, node))
              .filter(node -> node >= 0)
              .toList();
      if (kept.size() < graph.nodeCount()) {
        notes.add(Note.of("own-influencers", kept.size()));
        return kept;
      }
    }
    // R of a single follower is always 1, so a tiny network keeps at least two.
    int usual = Math.max(1, Math.min(USUAL_INFLUENCERS, graph.nodeCount() - 2));
    return Objects.requireNonNullElse(choices.ranking(), Centrality.DEGREE)
        .top(graph, Objects.requireNonNullElse(choices.influencers(), usual), fraction -> {});
  }

  /** Removing nodes keeps the order of the others, so one walk finds each one's old number. */
  private static int[] origins(List<String> before, Graph after) {
    int[] origins = new int[after.nodeCount()];
    int node = 0;
    for (int old = 0; old < before.size() && node < origins.length; old++) {
      if (before.get(old).equals(after.name(node))) {
        origins[node++] = old;
      }
    }
    return origins;
  }
}
