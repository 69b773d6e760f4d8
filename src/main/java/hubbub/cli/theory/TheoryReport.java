package hubbub.cli.theory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hubbub.cli.Json;
import hubbub.dynamics.Parameters;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Diffusion;
import hubbub.theory.FixedPoint;
import hubbub.theory.FixedPoints;
import hubbub.theory.Laboratory;
import hubbub.theory.Optimum;
import hubbub.theory.Resonance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the {@code theory} command prints. */
final class TheoryReport {
  private final Parameters at;
  private final Optional<Laboratory> laboratory;
  private final List<FixedPoint> points;
  private final double threshold;
  private final Optional<Optimum> best;

  TheoryReport(Parameters at, Optional<Laboratory> laboratory) {
    this.at = at;
    this.laboratory = laboratory;
    Resonance resonance = new Resonance(at.lambda(), at.alpha());
    points = FixedPoints.of(at.lambda(), at.q(), at.totalSpread(), at.alpha());
    threshold = resonance.threshold();
    best = resonance.best(at.totalSpread());
  }

  ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put("q", at.q())
            .put("lambda", at.lambda())
            .put("spread", at.totalSpread())
            .put("alpha", at.alpha())
            .put("gap", at.gap());
    ArrayNode list = json.putArray("fixedPoints");
    points.forEach(point -> list.addObject().put("R", point.order()).put("stable", point.stable()));
    json.put("bestQ", best.map(Optimum::q).orElse(null))
        .put("bestR", best.map(Optimum::order).orElse(0.0))
        .put("thresholdSpread", threshold)
        .put("effectiveDiffusion", Diffusion.effective(at.q(), at.gap()));
    laboratory.ifPresent(
        units ->
            json.put("bestD", units.noiseAt(1))
                .put("peakD", best.map(optimum -> units.noiseAt(optimum.q())).orElse(null)));
    return json;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(line("at", at.q(), at.lambda(), at.totalSpread(), at.alpha(), at.gap()));
    lines.add("");
    lines.add(Texts.get("theory.report.points"));
    for (FixedPoint point : points) {
      String kind = Texts.get(point.stable() ? "theory.stable" : "theory.not-stable");
      lines.add("  R = " + Numbers.fixed(point.order(), 6) + "  " + kind);
    }
    lines.add("");
    lines.add(
        best.map(optimum -> line("best", optimum.q(), optimum.order())).orElse(line("no-best")));
    lines.add(threshold > 0 ? line("threshold", threshold) : line("no-threshold"));
    lines.add(line("diffusion", Diffusion.effective(at.q(), at.gap())));
    if (laboratory.isPresent()) {
      lines.add(line("best-d", laboratory.get().noiseAt(1)));
      best.ifPresent(optimum -> lines.add(line("peak-d", laboratory.get().noiseAt(optimum.q()))));
    }
    return lines;
  }

  private static String line(String key, double... values) {
    Object[] shown = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      shown[i] = Numbers.significant(values[i], 4);
    }
    return Texts.get("theory.report." + key, shown);
  }
}
