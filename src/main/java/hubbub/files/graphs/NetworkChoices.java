package hubbub.files.graphs;

import hubbub.network.Centrality;
import hubbub.network.Weighting;
import org.jspecify.annotations.Nullable;

/**
 * How a file's graph becomes a network.
 *
 * @param strongest the percentage of links that is kept, by weight
 * @param prune whether nodes that receive nothing are removed, again and again
 * @param influencers how many; null for the file's own, or else the usual few
 * @param ranking what they are chosen by; null for the file's own, or else by degree
 */
public record NetworkChoices(
    Direction direction,
    Weighting weighting,
    double strongest,
    boolean largestComponent,
    boolean prune,
    @Nullable Integer influencers,
    @Nullable Centrality ranking) {
  public static final double ALL_LINKS = 100;
}
