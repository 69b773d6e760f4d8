package hubbub.files.graphs;

import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.files.graphs.input.ReadReport;
import hubbub.network.Graph;
import hubbub.network.GraphOperations;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A file made into a network.
 *
 * @param notes all that was assumed, merged, dropped or removed on the way
 */
public record OpenedNetwork(String title, Network network, List<Note> notes) {
  private static final int USUAL_INFLUENCERS = 5;

  public OpenedNetwork {
    notes = List.copyOf(notes);
  }

  public static OpenedNetwork of(GraphFile file, NetworkChoices choices) {
    Graph whole = file.graph(choices.direction());
    List<Note> notes = new ArrayList<>(file.notes(choices.direction(), whole));
    Graph graph = whole;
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
    List<Integer> influencers = influencers(file, choices, graph, notes);
    String name = String.valueOf(file.path().getFileName());
    String title = name.replaceFirst("(?i)(?<=.)(\\.\\w{1,8})?(\\.gz)?$", "");
    return new OpenedNetwork(title, new Network(graph, influencers, choices.weighting()), notes);
  }

  /** With the standard parameters, and no notices. */
  public Experiment experiment() {
    return new Experiment(Scenario.of(title, network), View.STANDARD, 0, List.of());
  }

  private static Graph noted(Graph before, Graph after, String key, List<Note> notes) {
    notes.add(
        Note.of(
            key, before.nodeCount() - after.nodeCount(), before.linkCount() - after.linkCount()));
    return after;
  }

  private static List<Integer> influencers(
      GraphFile file, NetworkChoices choices, Graph graph, List<Note> notes) {
    Integer count = choices.influencers();
    if (count != null) {
      return Network.topSenders(graph, count);
    }
    if (file.influencers().isPresent()) {
      List<Integer> kept = surviving(file.influencers().get(), file.names(), graph);
      if (kept.size() < graph.nodeCount()) {
        notes.add(Note.of("own-influencers", kept.size()));
        return kept;
      }
    }
    // R of a single follower is always 1, so a tiny network keeps at least two.
    return Network.topSenders(
        graph, Math.max(1, Math.min(USUAL_INFLUENCERS, graph.nodeCount() - 2)));
  }

  /** Removing nodes keeps the order of the others, so one walk pairs old numbers with new. */
  private static List<Integer> surviving(List<Integer> nodes, List<String> before, Graph after) {
    Map<Integer, Integer> renumbered = new HashMap<>();
    for (int old = 0; old < before.size() && renumbered.size() < after.nodeCount(); old++) {
      if (before.get(old).equals(after.name(renumbered.size()))) {
        renumbered.put(old, renumbered.size());
      }
    }
    return nodes.stream().map(renumbered::get).filter(Objects::nonNull).toList();
  }
}
