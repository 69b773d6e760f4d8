package hubbub.experiment.curve;

import hubbub.experiment.Moment;
import hubbub.experiment.Outlook;
import hubbub.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What has been measured beside a run, for its views to show.
 *
 * @param curves the newest first
 * @param hidden whether a lesson keeps back whatever tells where R will go
 * @param ranks by node, the place of each influencer in a search for the hubs that matter, from 1
 */
public record Findings(List<Curve> curves, boolean hidden, Map<Integer, Integer> ranks) {
  public static final Findings NONE = new Findings(List.of(), false, Map.of());

  /** Enough for the live run, the runs of a comparison, and the curve before. */
  private static final int MOST_CURVES = 6;

  public Findings {
    curves = List.copyOf(curves);
    ranks = Map.copyOf(ranks);
  }

  /** The curve for the settings in force. */
  public Optional<Curve> curve(Moment moment) {
    CurveKey key = CurveKey.of(moment);
    return shown().filter(curve -> curve.key().equals(key)).findFirst();
  }

  /** The last good curve of this graph at other settings. */
  public Optional<Curve> earlier(Moment moment) {
    CurveKey key = CurveKey.of(moment);
    return shown()
        .filter(
            curve ->
                curve.isReliable()
                    && !curve.key().equals(key)
                    && curve.key().network().graph().equals(key.network().graph()))
        .findFirst();
  }

  private Stream<Curve> shown() {
    return hidden ? Stream.empty() : curves.stream();
  }

  /** Whether the theory has to speak for a measurement, and can. */
  public boolean restsOnTheory(Moment moment) {
    return curve(moment).filter(Curve::isTooLarge).isPresent()
        && Outlook.Caveat.of(moment).isEmpty();
  }

  /** The values near which R settles at the settings in force; none while that is unknown. */
  public List<Double> levels(Moment moment) {
    return curve(moment)
        .filter(Curve::isReliable)
        .map(curve -> curve.at(moment.parameters().q()).levels())
        .orElse(List.of());
  }

  /** Where R settles, in words. It may have to find the theory's roots. */
  public String sentence(Moment moment) {
    if (hidden) {
      return "";
    }
    if (restsOnTheory(moment)) {
      return Outlook.of(moment).sentence();
    }
    return curve(moment)
        .map(curve -> NoiseVerdict.sentence(curve, moment.parameters().q()))
        .orElseGet(() -> Texts.get("curve.verdict.measuring"));
  }

  public Findings with(Curve curve) {
    Stream<Curve> others =
        curves.stream().filter(other -> other.isReliable() && !other.key().equals(curve.key()));
    return new Findings(
        Stream.concat(Stream.of(curve), others).limit(MOST_CURVES).toList(), hidden, ranks);
  }

  /** Waits until the curves for the settings in force are finished. */
  public Findings finished(List<Moment> moments) {
    Findings all = this;
    for (Moment moment : moments) {
      if (!hidden && all.curve(moment).filter(Curve::isFinished).isEmpty()) {
        all = all.with(Curves.finished(CurveKey.of(moment)));
      }
    }
    return all;
  }

  public Findings withHidden(boolean other) {
    return new Findings(curves, other, ranks);
  }

  public Findings withRanks(Map<Integer, Integer> other) {
    return new Findings(curves, hidden, other);
  }
}
