package hubbub.picture;

/** How much a view shows beside its main subject. */
public enum Detail {
  /** Everything, for someone at a desk. */
  FULL,
  /** For an audience, with the partitions' curves and the legends. */
  LEGENDS,
  /** For an audience: the main subject alone. */
  PLAIN;

  public boolean isStage() {
    return this != FULL;
  }

  public boolean hasLegends() {
    return this != PLAIN;
  }
}
