package hubbub.experiment;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;

/**
 * The mean R measured while the parameters stood still, after time to settle.
 *
 * @param duration the time that the mean covers
 */
public record Visit(Parameters parameters, Level level, double meanOrder, double duration) {}
