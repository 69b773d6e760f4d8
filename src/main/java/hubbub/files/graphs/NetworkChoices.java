package hubbub.files.graphs;

import hubbub.network.Weighting;
import org.jspecify.annotations.Nullable;

/**
 * How a file's graph becomes a network.
 *
 * @param prune whether nodes that receive nothing are removed, again and again
 * @param influencers how many of the top senders; null for the file's own, or else the usual few
 */
public record NetworkChoices(
    Direction direction,
    Weighting weighting,
    boolean largestComponent,
    boolean prune,
    @Nullable Integer influencers) {}
