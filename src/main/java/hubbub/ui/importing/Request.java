package hubbub.ui.importing;

import hubbub.files.graphs.Direction;
import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.NetworkChoices;
import hubbub.files.graphs.ReadOptions;
import hubbub.network.Centrality;
import hubbub.network.Weighting;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the user has chosen in the preview. What is null follows the file, however it is read. */
record Request(
    ReadOptions options,
    @Nullable Direction direction,
    @Nullable Weighting weighting,
    double strongest,
    boolean largestComponent,
    boolean prune,
    @Nullable Integer influencers,
    @Nullable Centrality ranking) {

  NetworkChoices choicesFor(GraphFile file) {
    return new NetworkChoices(
        file.canBeDirected()
            ? Objects.requireNonNullElse(direction, file.direction())
            : Direction.UNDIRECTED,
        Objects.requireNonNullElse(weighting, file.weighting()),
        strongest,
        largestComponent,
        prune,
        influencers,
        ranking);
  }
}
