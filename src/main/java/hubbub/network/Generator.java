package hubbub.network;

import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The kinds of network that a user can make, each with the bounded settings that it asks for. */
public enum Generator {
  PARTITIONS,
  SCALE_FREE,
  RANDOM_INFLUENCERS,
  PREFERENTIAL,
  RANDOM,
  SMALL_WORLD;

  private static final Setting LEADERS = Setting.count("leaders", 1, 6, 3);
  private static final Setting NODES = Setting.count("nodes", 20, 100_000, 500);
  private static final Setting TOP = Setting.count("top", 1, 1000, 5);
  private static final Setting POOL = Setting.count("pool", 1, 1000, 12);
  private static final Setting FOLLOWED = Setting.real("followed", 1, 10, 1.5);
  private static final Setting EXPONENT = Setting.real("exponent", 1, 10, 2);
  private static final Setting LEAST_DEGREE = Setting.count("least-degree", 1, 10, 1);
  private static final Setting NEW_LINKS = Setting.count("new-links", 1, 10, 2);
  private static final Setting MEAN_DEGREE = Setting.real("mean-degree", 1, 12, 4);
  private static final Setting EACH_SIDE = Setting.count("each-side", 1, 6, 2);
  private static final Setting REWIRED = Setting.real("rewired", 0, 1, 0.05);

  /** The one setting that is an identifier and not a quantity. */
  public static final Setting SEED = Setting.count("seed", 0, 999_999_999, 1);

  public String title() {
    return Texts.get("networks." + Texts.id(this) + ".title");
  }

  public String description() {
    return Texts.get("networks." + Texts.id(this) + ".description");
  }

  /** What it asks for, given what has been chosen so far. */
  public List<Setting> settings(Map<Setting, Double> chosen) {
    return switch (this) {
      case PARTITIONS -> {
        List<Setting> settings = new ArrayList<>(List.of(LEADERS));
        int influencers = count(LEADERS, chosen);
        for (int shared = 1; shared <= influencers; shared++) {
          for (int members = 1; members < 1 << influencers; members++) {
            if (Integer.bitCount(members) == shared) {
              settings.add(size(members, influencers));
            }
          }
        }
        yield settings;
      }
      case SCALE_FREE -> List.of(NODES, EXPONENT, LEAST_DEGREE, TOP, SEED);
      case RANDOM_INFLUENCERS -> List.of(NODES, POOL, FOLLOWED, SEED);
      case PREFERENTIAL -> List.of(NODES, NEW_LINKS, TOP, SEED);
      case RANDOM -> List.of(NODES, MEAN_DEGREE, TOP, SEED);
      case SMALL_WORLD -> List.of(NODES, EACH_SIDE, REWIRED, TOP, SEED);
    };
  }

  /** The network; a setting that was not chosen has its default. */
  public Network generate(Map<Setting, Double> chosen) {
    if (this == PARTITIONS) {
      return partitioned(chosen);
    }
    int nodes = count(NODES, chosen);
    int seed = count(SEED, chosen);
    if (this == RANDOM_INFLUENCERS) {
      int influencers = fewerThan(nodes, count(POOL, chosen));
      return Generators.randomInfluencers(nodes, influencers, value(FOLLOWED, chosen), seed);
    }
    Graph graph =
        switch (this) {
          case SCALE_FREE ->
              Generators.scaleFree(
                  nodes, value(EXPONENT, chosen), count(LEAST_DEGREE, chosen), seed);
          case PREFERENTIAL -> Generators.preferential(nodes, count(NEW_LINKS, chosen), seed);
          case RANDOM -> HublessGraphs.random(nodes, value(MEAN_DEGREE, chosen), seed);
          default ->
              HublessGraphs.smallWorld(
                  nodes, count(EACH_SIDE, chosen), value(REWIRED, chosen), seed);
        };
    int influencers = fewerThan(graph.nodeCount(), count(TOP, chosen));
    return new Network(graph, Network.topSenders(graph, influencers), Weighting.PAPER);
  }

  private static Network partitioned(Map<Setting, Double> chosen) {
    int influencers = count(LEADERS, chosen);
    return Generators.partitioned(
        IntStream.range(1, 1 << influencers)
            .mapToObj(members -> count(size(members, influencers), chosen))
            .toList());
  }

  private static Setting size(int members, int influencers) {
    String names =
        IntStream.range(0, influencers)
            .filter(rank -> (members >> rank & 1) == 1)
            .mapToObj(rank -> Character.toString('a' + rank))
            .collect(Collectors.joining(" + "));
    int shared = Integer.bitCount(members);
    int standard = influencers <= 3 || shared == 1 ? 100 : shared == 2 ? 30 : 0;
    String name = Texts.get("networks.setting.size", names);
    String explanation = Texts.get("networks.setting.size.explanation", names);
    return new Setting(name, explanation, 0, 10_000, standard, true);
  }

  private static int fewerThan(int nodes, int influencers) {
    if (influencers >= nodes) {
      throw Texts.refusal("networks.too-many-influencers", nodes, influencers);
    }
    return influencers;
  }

  private static double value(Setting setting, Map<Setting, Double> chosen) {
    return setting.checked(chosen.getOrDefault(setting, setting.standard()));
  }

  private static int count(Setting setting, Map<Setting, Double> chosen) {
    return (int) value(setting, chosen);
  }
}
