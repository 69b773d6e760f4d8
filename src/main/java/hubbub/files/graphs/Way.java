package hubbub.files.graphs;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a file says of a link's direction. */
enum Way {
  ONE,
  BOTH,
  UNSTATED;

  /** From the words that GraphML, GEXF and tables use for a direction or for "is directed". */
  static Way named(@Nullable String word) {
    return switch (word == null ? "" : word.strip().toLowerCase(Locale.ROOT)) {
      case "directed", "true", "1", "->" -> ONE;
      case "undirected", "mutual", "false", "0", "--", "<->" -> BOTH;
      default -> UNSTATED;
    };
  }

  Way or(Way other) {
    return this == UNSTATED ? other : this;
  }
}
