package hubbub.files.scenario;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.files.json.JsonText;
import hubbub.files.json.JsonValue;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Timed changes in JSON, such as {@code {"time": 100, "ramp": "q", "to": 1, "over": 50}}. It
 * follows who the influencers are, so that each change is checked against the network of its time.
 */
public final class ChangesJson {
  static final double LATEST = 1e9;

  private static final List<String> KINDS =
      List.of("set", "ramp", "own", "influencers", "level", "scramble", "caption");

  private final NodeNames nodes;
  private Network network;
  private List<Integer> influencers;

  private ChangesJson(Network network) {
    this.network = network;
    nodes = new NodeNames(network.graph().names());
    influencers = network.influencers();
  }

  /** A list of changes to a run that starts with this network, sorted by time. */
  public static List<Change.Timed> read(JsonValue json, Network network) {
    ChangesJson reader = new ChangesJson(network);
    List<JsonValue> items = new ArrayList<>(json.items());
    items.sort(Comparator.comparingLong(item -> ticks(item.get("time"))));
    List<Change.Timed> changes = new ArrayList<>();
    for (JsonValue item : items) {
      changes.add(new Change.Timed(ticks(item.get("time")), reader.change(item)));
    }
    return changes;
  }

  /** One change to this network, in which "time" may be left out. */
  public static Change readOne(JsonValue json, Network network) {
    return new ChangesJson(network).change(json);
  }

  /** A time or a duration, as the nearest tick. */
  public static long ticks(JsonValue json) {
    return Ticks.of(json.number(0, LATEST));
  }

  /** For {@link JsonText}. A change to an influencer or partition that is gone is left out. */
  public static List<Map<String, Object>> write(List<Change.Timed> changes, Network network) {
    ChangesJson writer = new ChangesJson(network);
    List<Map<String, Object>> items = new ArrayList<>();
    for (Change.Timed timed : changes) {
      if (writer.fits(timed.change())) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("time", Ticks.time(timed.tick()));
        writer.put(json, timed.change());
        items.add(json);
      }
    }
    return items;
  }

  private Change change(JsonValue json) {
    List<String> kinds = KINDS.stream().filter(json::has).toList();
    if (kinds.size() != 1) {
      throw json.error(
          Texts.get(
              "scenarios.change-kind", String.join(", ", KINDS), String.join(", ", json.names())));
    }
    String kind = kinds.get(0);
    JsonValue what = json.get(kind);
    if (kind.equals("own")) {
      Change own =
          new Change.SetOwn(nodes.read(what), ParametersJson.values(json, true, kind, "time"));
      if (!fits(own)) {
        throw what.error(Texts.get("scenarios.not-influencer", what.describe()));
      }
      return own;
    }
    if (kind.equals("set") || kind.equals("ramp")) {
      return move(json, kind);
    }
    json.only("time", kind);
    return switch (kind) {
      case "influencers" -> {
        influencers = nodes.readInfluencers(what);
        yield new Change.SetInfluencers(influencers);
      }
      case "level" -> new Change.SetLevel(what.choice(Level.class));
      case "scramble" -> scramble(what);
      default -> new Change.Caption(what.text());
    };
  }

  private static Change move(JsonValue json, String kind) {
    boolean ramp = kind.equals("ramp");
    json.only(ramp ? List.of("time", kind, "to", "over") : List.of("time", kind, "to"));
    Parameter parameter = json.get(kind).choice(Parameter.class);
    double value = ParametersJson.value(json.get("to"), parameter);
    return ramp
        ? new Change.Ramp(parameter, value, ticks(json.get("over")))
        : new Change.SetParameter(parameter, value);
  }

  private Change scramble(JsonValue json) {
    if (json.isText() && json.text().equals("all")) {
      return Change.Scramble.ALL;
    }
    return new Change.Scramble(partition(json, partitionCount()));
  }

  static int partition(JsonValue json, int count) {
    long partition = json.whole();
    if (partition < 0 || partition >= count) {
      throw json.error(Texts.get("scenarios.no-partition", partition, count - 1));
    }
    return (int) partition;
  }

  private boolean fits(Change change) {
    if (change instanceof Change.SetOwn own) {
      return influencers.contains(own.node());
    }
    return !(change instanceof Change.Scramble scramble)
        || scramble.equals(Change.Scramble.ALL)
        || scramble.partition() < partitionCount();
  }

  // Partitions cost a pass over all links, so they are found only for a change that names one.
  private int partitionCount() {
    if (!network.influencers().equals(influencers)) {
      network = network.withInfluencers(influencers);
    }
    return network.partitions().count();
  }

  private void put(Map<String, Object> json, Change change) {
    if (change instanceof Change.SetParameter set) {
      json.put("set", set.parameter().id());
      json.put("to", set.value());
    } else if (change instanceof Change.Ramp ramp) {
      json.put("ramp", ramp.parameter().id());
      json.put("to", ramp.value());
      json.put("over", Ticks.time(ramp.ticks()));
    } else if (change instanceof Change.SetOwn own) {
      json.put("own", nodes.write(own.node()));
      ParametersJson.putValues(json, own.values());
    } else if (change instanceof Change.SetInfluencers set) {
      influencers = set.nodes();
      json.put("influencers", nodes.write(influencers));
    } else if (change instanceof Change.SetLevel level) {
      json.put("level", Texts.id(level.level()));
    } else if (change instanceof Change.Scramble scramble) {
      json.put("scramble", scramble.equals(Change.Scramble.ALL) ? "all" : scramble.partition());
    } else if (change instanceof Change.Caption caption) {
      json.put("caption", caption.text());
    } else {
      throw new IllegalArgumentException(change.toString());
    }
  }
}
