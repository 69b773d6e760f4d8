package hubbub.files.graphs;

/** Opens a file as it states or suggests, with nothing removed. */
public final class UsualChoices {
  private UsualChoices() {}

  public static NetworkChoices of(GraphFile file) {
    return new NetworkChoices(
        file.direction(), file.weighting(), NetworkChoices.ALL_LINKS, false, false, null, null);
  }
}
