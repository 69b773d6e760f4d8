package hubbub.theory;

/**
 * A value of R at which dR/dt is zero.
 *
 * @param stable whether it attracts nearby values; a neutral point does not
 */
public record FixedPoint(double order, boolean stable) {}
