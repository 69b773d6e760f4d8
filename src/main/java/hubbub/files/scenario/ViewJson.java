package hubbub.files.scenario;

import hubbub.experiment.View;
import hubbub.files.json.JsonValue;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A view in JSON. What is written is kept within the limits of what is read. */
final class ViewJson {
  private static final String FLAT_OUT = "flat-out";
  private static final Limits ZOOM = new Limits(0.01, 1e4);
  private static final Limits PLACE = new Limits(-1e4, 1e4);
  private static final Limits TIME_SPAN = new Limits(1, 1e5);
  private static final Limits SPEED = new Limits(0.001, 1e6);

  private ViewJson() {}

  private record Limits(double min, double max) {
    double read(JsonValue json) {
      return json.number(min, max);
    }

    double clamp(double value) {
      return Math.max(min, Math.min(max, value));
    }
  }

  static View read(JsonValue json, Network network) {
    json.only(
        "style",
        "turning",
        "highlighted",
        "zoom",
        "centre",
        "time-span",
        "speed",
        "moved",
        "hub",
        "rim");
    View usual = View.STANDARD;
    Layout.Point centre = json.find("centre").map(ViewJson::point).orElse(new Layout.Point(0, 0));
    NodeNames nodes = new NodeNames(network.graph().names());
    Map<Integer, Layout.Point> moved = new HashMap<>();
    for (JsonValue item : json.find("moved").map(JsonValue::items).orElse(List.of())) {
      JsonValue node = item.only("node", "to").get("node");
      if (moved.put(nodes.read(node), point(item.get("to"))) != null) {
        throw node.error(Texts.get("scenarios.node-twice", node.describe()));
      }
    }
    return new View(
        json.find("style").map(style -> style.choice(View.Style.class)).orElse(usual.style()),
        json.find("turning").map(JsonValue::flag).orElse(usual.turning()),
        json.find("highlighted")
            .map(partition -> ChangesJson.partition(partition, network.partitions().count()))
            .orElse(View.NONE),
        new View.Camera(json.find("zoom").map(ZOOM::read).orElse(1.0), centre.x(), centre.y()),
        json.find("time-span").map(TIME_SPAN::read).orElse(usual.timeSpan()),
        json.find("speed").map(ViewJson::speed).orElse(usual.speed()),
        moved,
        json.find("hub").map(nodes::read).orElse(View.NONE),
        json.find("rim").map(JsonValue::flag).orElse(false));
  }

  private static double speed(JsonValue json) {
    return json.isText() && json.text().equals(FLAT_OUT)
        ? Double.POSITIVE_INFINITY
        : SPEED.read(json);
  }

  private static Layout.Point point(JsonValue json) {
    List<JsonValue> parts = StartJson.exactly(json, 2, "scenarios.point");
    return new Layout.Point(PLACE.read(parts.get(0)), PLACE.read(parts.get(1)));
  }

  static Map<String, Object> write(View view, Network network) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("style", Texts.id(view.style()));
    json.put("turning", view.turning());
    // A saved run opens at its start, where a later partition does not yet exist.
    if (view.highlighted() >= 0 && view.highlighted() < network.partitions().count()) {
      json.put("highlighted", view.highlighted());
    }
    json.put("zoom", ZOOM.clamp(view.camera().zoom()));
    json.put("centre", pair(view.camera().x(), view.camera().y()));
    json.put("time-span", TIME_SPAN.clamp(view.timeSpan()));
    json.put("speed", Double.isInfinite(view.speed()) ? FLAT_OUT : SPEED.clamp(view.speed()));
    NodeNames nodes = new NodeNames(network.graph().names());
    if (view.hub() >= 0 && view.hub() < network.nodeCount()) {
      json.put("hub", nodes.write(view.hub()));
    }
    if (view.rim()) {
      json.put("rim", true);
    }
    List<Object> moved = new ArrayList<>();
    new TreeMap<>(view.moved())
        .headMap(network.nodeCount())
        .forEach(
            (node, point) ->
                moved.add(
                    new TreeMap<>(
                        Map.of("node", nodes.write(node), "to", pair(point.x(), point.y())))));
    if (!moved.isEmpty()) {
      json.put("moved", moved);
    }
    return json;
  }

  private static List<Double> pair(double x, double y) {
    return List.of(PLACE.clamp(x), PLACE.clamp(y));
  }
}
