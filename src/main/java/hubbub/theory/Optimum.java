package hubbub.theory;

/** The noise q that gives the largest stable R, and that R. */
public record Optimum(double q, double order) {}
