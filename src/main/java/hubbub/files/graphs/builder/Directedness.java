package hubbub.files.graphs.builder;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a file says of a link's direction. */
public enum Directedness {
  ONE,
  BOTH,
  UNSTATED;

  /** From the words that GraphML, GEXF and tables use for a direction or for "is directed". */
  public static Directedness named(@Nullable String word) {
    return switch (word == null ? "" : word.strip().toLowerCase(Locale.ROOT)) {
      case "directed", "true", "1", "->" -> ONE;
      case "undirected", "mutual", "false", "0", "--", "<->" -> BOTH;
      default -> UNSTATED;
    };
  }

  public Directedness or(Directedness other) {
    return this == UNSTATED ? other : this;
  }
}
