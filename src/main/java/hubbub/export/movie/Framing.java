package hubbub.export.movie;

import hubbub.experiment.View;
import hubbub.network.Layout;
import org.jspecify.annotations.Nullable;

/**
 * How a run looks on screen.
 *
 * @param layout the one that the user saw; null for the network's usual one
 */
public record Framing(View view, @Nullable Layout layout) {}
