package hubbub.picture;

import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.network.Layout;

/**
 * What the live painters draw.
 *
 * @param layout as computed; the painters add the nodes that the view has moved
 */
public record Subject(Moment moment, View view, Layout layout) {}
