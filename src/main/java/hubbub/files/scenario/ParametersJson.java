package hubbub.files.scenario;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.files.json.JsonText;
import hubbub.files.json.JsonValue;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parameters in JSON: {@code {"q": 1, "lambda": "10/18", "own": [{"node": "a", "q": 0}]}}. */
public final class ParametersJson {
  private ParametersJson() {}

  /** What is left out keeps its value in {@code defaults}. */
  public static Parameters read(JsonValue json, Parameters defaults, Network network) {
    Parameters parameters = defaults;
    for (Map.Entry<Parameter, Double> value : values(json, false, "own").entrySet()) {
      parameters = parameters.with(value.getKey(), value.getValue());
    }
    NodeNames nodes = new NodeNames(network.graph().names());
    Set<Integer> seen = new HashSet<>();
    for (JsonValue own : json.find("own").map(JsonValue::items).orElse(List.of())) {
      Map<Parameter, Double> values = values(own, true, "node");
      JsonValue name = own.get("node");
      int node = nodes.read(name);
      if (!network.isInfluencer(node)) {
        throw name.error(Texts.get("scenarios.not-influencer", name.describe()));
      }
      if (!seen.add(node)) {
        throw name.error(Texts.get("scenarios.node-twice", name.describe()));
      }
      parameters = parameters.withOwn(node, values);
    }
    return parameters;
  }

  /** For {@link JsonText}. */
  public static Map<String, Object> write(Parameters parameters, Network network) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (Parameter parameter : Parameter.values()) {
      json.put(parameter.id(), parameters.get(parameter));
    }
    NodeNames nodes = new NodeNames(network.graph().names());
    List<Object> own = new ArrayList<>();
    for (int node : network.influencers()) {
      Map<Parameter, Double> values = parameters.own().get(node);
      if (values != null) {
        Map<String, Object> one = new LinkedHashMap<>();
        one.put("node", nodes.write(node));
        putValues(one, values);
        own.add(one);
      }
    }
    if (!own.isEmpty()) {
      json.put("own", own);
    }
    return json;
  }

  /** One value, within the parameter's range. */
  public static double value(JsonValue json, Parameter parameter) {
    double value = json.number();
    return json.checked(() -> parameter.checked(value));
  }

  /**
   * The parameters among an object's fields. Any further field must be one of the {@code others}.
   */
  static Map<Parameter, Double> values(JsonValue json, boolean own, String... others) {
    List<Parameter> allowed =
        Arrays.stream(Parameter.values()).filter(each -> !own || each.isPerInfluencer()).toList();
    List<String> names = new ArrayList<>(allowed.stream().map(Parameter::id).toList());
    names.addAll(List.of(others));
    json.only(names);
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Parameter parameter : allowed) {
      json.find(parameter.id()).ifPresent(field -> values.put(parameter, value(field, parameter)));
    }
    return values;
  }

  static void putValues(Map<String, Object> json, Map<Parameter, Double> values) {
    values.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(value -> json.put(value.getKey().id(), value.getValue()));
  }
}
