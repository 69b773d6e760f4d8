package hubbub.ui.resonance;

import hubbub.dynamics.Parameter;
import hubbub.experiment.sweep.BestNoise;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** The outcome of a search for the best noise, in words. */
record Verdict(String headline, String details) {
  static Verdict of(BestNoise best) {
    String q = Numbers.significant(best.q(), 2);
    List<String> details = new ArrayList<>();
    details.add(
        Texts.get(
                "resonance.best.gain",
                best.quiet().mean(),
                best.noisy().mean(),
                q,
                best.gain(),
                best.margin())
            .replace('-', '−'));
    if (best.isSignificant() && best.lowestAsGood() < best.highestAsGood()) {
      details.add(
          Texts.get(
              "resonance.best.range",
              Numbers.significant(best.lowestAsGood(), 2),
              Numbers.significant(best.highestAsGood(), 2)));
    }
    if (best.isSignificant() && best.isAtEdge()) {
      details.add(Texts.get("resonance.best.edge"));
    }
    if (best.survey().sweep().scenario().parameters().own().values().stream()
        .anyMatch(own -> own.containsKey(Parameter.Q))) {
      details.add(Texts.get("resonance.best.own"));
    }
    details.add(Texts.get("resonance.best.method"));
    return new Verdict(
        best.isSignificant()
            ? Texts.get("resonance.best.found", q, best.gain(), best.margin())
            : Texts.get("resonance.best.none"),
        String.join(" ", details));
  }
}
