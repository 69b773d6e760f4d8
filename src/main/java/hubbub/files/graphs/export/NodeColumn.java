package hubbub.files.graphs.export;

import hubbub.files.graphs.input.Decimals;
import hubbub.network.Weighting;
import java.util.Locale;
import java.util.Optional;

/** What an export says about each node besides its name. The reader knows them again. */
public enum NodeColumn {
  ROLE("string"),
  INFLUENCER_RANK("long"),
  PARTITION("long"),
  PARTITION_NAME("string"),
  X("double"),
  Y("double"),
  PHASE("double"),
  WEIGHTING("string"),
  HUBBUB_VERSION("long");

  public static final String INFLUENCER = "influencer";
  static final String FOLLOWER = "follower";

  /** Of the exported attributes, not of the program. */
  public static final int VERSION = 1;

  private static final String AS_GIVEN = "as-given";
  private static final String BY_ROLE = "by-role ";

  private final String type;

  NodeColumn(String type) {
    this.type = type;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In the words that GraphML and GEXF share. */
  String type() {
    return type;
  }

  static String text(Weighting weighting) {
    return weighting instanceof Weighting.ByRole rule ? BY_ROLE + rule.followerWeight() : AS_GIVEN;
  }

  public static Optional<Weighting> weighting(String text) {
    if (!text.startsWith(BY_ROLE)) {
      return text.equals(AS_GIVEN) ? Optional.of(new Weighting.AsGiven()) : Optional.empty();
    }
    double weight = Decimals.parse(text.substring(BY_ROLE.length())).orElse(-1);
    return weight >= 0 && weight <= 1
        ? Optional.of(new Weighting.ByRole(weight))
        : Optional.empty();
  }
}
