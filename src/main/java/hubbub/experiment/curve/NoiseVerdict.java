package hubbub.experiment.curve;

import hubbub.dynamics.Parameter;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How one value of q stands on a measured curve. Every sentence about the best noise comes from
 * here.
 */
public enum NoiseVerdict {
  MEASURING,
  TOO_LARGE,
  START_DECIDES,
  NO_INFLUENCERS,
  OWN_NOISE,
  NO_EFFECT,
  NEVER_IN_STEP,
  NOT_NEEDED,
  NEAR_BEST,
  TOO_LITTLE,
  TOO_MUCH;
  private static final double LEAST_EFFECT = 0.08;
  private static final double LEAST_ORDER = 0.45;

  public static NoiseVerdict of(Curve curve, double q) {
    if (!curve.isReliable()) {
      return curve.isTooLarge() ? TOO_LARGE : MEASURING;
    }
    Curve.Point here = curve.at(q);
    if (here.dependsOnStart()) {
      return START_DECIDES;
    }
    if (!curve.key().hasCommonNoise()) {
      return curve.key().network().influencers().isEmpty() ? NO_INFLUENCERS : OWN_NOISE;
    }
    if (curve.range() < LEAST_EFFECT) {
      return NO_EFFECT;
    }
    if (curve.best().mean() < LEAST_ORDER) {
      return NEVER_IN_STEP;
    }
    if (curve.isNearBest(here) || here.mean() >= curve.best().mean()) {
      return curve.noiseHelps() ? NEAR_BEST : NOT_NEEDED;
    }
    return q < curve.best().q() ? TOO_LITTLE : TOO_MUCH;
  }

  /** Where R settles at this q, and what another q would do. */
  public static String sentence(Curve curve, double q) {
    NoiseVerdict verdict = of(curve, q);
    String key = "curve.verdict." + Texts.id(verdict);
    if (!curve.isReliable()) {
      return Texts.get(key);
    }
    Curve.Point here = curve.at(q);
    if (verdict == START_DECIDES) {
      return Texts.get(key, here.low(), here.high());
    }
    return Texts.get("curve.settles", here.mean())
        + " "
        + Texts.get(key, Numbers.brief(curve.best().q()), curve.best().mean());
  }

  /** The answer to "which noise is best?", for a finished curve. */
  public static String headline(Curve curve) {
    Curve.Point best = curve.best();
    Curve.Point quiet = curve.quiet();
    return curve.noiseHelps()
        ? Texts.get(
            "curve.best",
            Numbers.brief(best.q()),
            best.mean() - quiet.mean(),
            2 * Math.hypot(best.standardError(), quiet.standardError()))
        : Texts.get("curve.best.none");
  }

  /** What the headline rests on. */
  public static String details(Curve curve) {
    List<String> details = new ArrayList<>();
    details.add(Texts.get("curve.best.quiet", curve.quiet().mean()));
    if (curve.noiseHelps()) {
      details.add(
          Texts.get("curve.best.noisy", curve.best().mean(), Numbers.brief(curve.best().q())));
      DoubleSummaryStatistics good =
          curve.points().stream()
              .filter(curve::isNearBest)
              .mapToDouble(Curve.Point::q)
              .summaryStatistics();
      if (good.getCount() > 1) {
        details.add(
            Texts.get(
                "curve.best.range", Numbers.brief(good.getMin()), Numbers.brief(good.getMax())));
      }
    }
    if (curve.dependsOnStart()) {
      details.add(Texts.get("curve.best.start"));
    }
    if (curve.key().parameters().own().values().stream()
        .anyMatch(own -> own.containsKey(Parameter.Q))) {
      details.add(Texts.get("curve.best.own"));
    }
    return String.join(" ", details);
  }
}
