package hubbub.experiment;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;
import hubbub.network.Network;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Coupling;
import hubbub.theory.FixedPoint;
import hubbub.theory.FixedPoints;
import hubbub.theory.Flow;
import hubbub.theory.Optimum;
import hubbub.theory.Resonance;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** Where the theory expects R to go from here, and why. */
public final class Outlook {
  /** The theory holds in the limit of a large gap. From this gap on, no warning is shown. */
  private static final double WIDE_GAP = 100;

  private static final double NEAR_BEST = 0.95;
  private static final double LOCKED_STRENGTH = 0.85;

  /** A reason why the theory is only approximate for a run. */
  public enum Caveat {
    NO_INFLUENCERS,
    INFLUENCERS_DIFFER,
    IMPURE,
    UNREACHED,
    SMALL_GAP;

    /** The most important reason, if there is one. */
    public static Optional<Caveat> of(Moment moment) {
      Network network = moment.network();
      Level level = moment.solver().level();
      if (network.influencers().isEmpty()) {
        return Optional.of(NO_INFLUENCERS);
      }
      if (differ(moment.parameters())) {
        return Optional.of(INFLUENCERS_DIFFER);
      }
      if (!network.isPure()) {
        return Optional.of(IMPURE);
      }
      for (int partition = 0; partition < network.partitions().count(); partition++) {
        if (network.partitions().influencers(partition).isEmpty()) {
          return Optional.of(UNREACHED);
        }
      }
      return level != Level.AVERAGED && moment.parameters().gap() < WIDE_GAP
          ? Optional.of(SMALL_GAP)
          : Optional.empty();
    }

    private static boolean differ(Parameters parameters) {
      return parameters.own().values().stream()
          .flatMap(own -> own.entrySet().stream())
          .anyMatch(own -> own.getValue() != parameters.get(own.getKey()));
    }

    /** A few words, for a plot. */
    public String label() {
      return Texts.get("theory.caveat." + Texts.id(this) + ".label");
    }

    String sentence() {
      return Texts.get("theory.caveat." + Texts.id(this));
    }
  }

  private final Parameters at;
  private final Optional<Caveat> caveat;
  private final List<FixedPoint> points;
  private final double rate;
  private final double expected;

  Outlook(Parameters at, double order, Optional<Caveat> caveat) {
    this.at = at;
    this.caveat = caveat;
    points = FixedPoints.of(at.lambda(), at.q(), at.totalSpread(), at.alpha());
    // The ends can be fixed points that repel, and a real run never rests on those.
    double from = Math.max(1e-6, Math.min(1 - 1e-6, order));
    rate = new Flow(at.lambda(), at.alpha()).rate(at.q(), at.totalSpread(), from);
    expected = rate == 0 ? order : destination(from);
  }

  public static Outlook of(Moment moment) {
    return new Outlook(moment.parameters(), moment.snapshot().order(), Caveat.of(moment));
  }

  /** The stable fixed point that the present R moves towards; R itself where nothing moves it. */
  public double expectedOrder() {
    return caveat.equals(Optional.of(Caveat.NO_INFLUENCERS)) ? 0 : expected;
  }

  /** What the theory expects and why; then, where it is only approximate, why that is. */
  public String sentence() {
    if (caveat.equals(Optional.of(Caveat.NO_INFLUENCERS))) {
      return Caveat.NO_INFLUENCERS.sentence();
    }
    return expectation() + caveat.map(reason -> " " + reason.sentence()).orElse("");
  }

  private double destination(double from) {
    var orders = points.stream().mapToDouble(FixedPoint::order);
    return rate > 0
        ? orders.filter(order -> order >= from).min().orElse(from)
        : orders.filter(order -> order <= from).max().orElse(0);
  }

  private String expectation() {
    if (rate == 0) {
      return Texts.get("theory.outlook.neutral");
    }
    if (at.lambda() == 0) {
      return say("uncoupled");
    }
    Optional<FixedPoint> other =
        points.stream()
            .filter(point -> point.stable() && point.order() != expected)
            .reduce((lower, higher) -> higher);
    if (other.isPresent()) {
      double order = other.get().order();
      String key = locks(expected) ? "locked-bistable" : locks(order) ? "could-lock" : "bistable";
      return say(key, shown(order));
    }
    return locks(expected) ? say("locked") : byResonance();
  }

  private String byResonance() {
    Resonance resonance = new Resonance(at.lambda(), at.alpha());
    Optional<Optimum> found = resonance.best(at.totalSpread());
    if (found.isEmpty()) {
      return resonance.threshold() > 0
          ? say("beyond-threshold", Numbers.significant(resonance.threshold(), 2))
          : say("repelling");
    }
    Optimum best = found.get();
    String bestNoise = Numbers.significant(best.q(), 2);
    if (expected == 1) {
      return say("identical");
    }
    if (expected >= NEAR_BEST * best.order()) {
      return say("near-best");
    }
    if (at.q() > best.q()) {
      return say("too-much", bestNoise);
    }
    boolean quietSuffices =
        new Flow(at.lambda(), at.alpha()).balancedSpread(0, 0) > at.totalSpread();
    return say(quietSuffices ? "quiet-suffices" : "too-little", bestNoise);
  }

  /** Whether followers at this R hold an influencer's phase nearly still, despite its noise. */
  private boolean locks(double order) {
    Complex mean = Coupling.of(Complex.ofCartesian(order, 0), at.lambda(), at.q(), at.alpha());
    return at.lambda() * order > 1 && mean.abs() > LOCKED_STRENGTH;
  }

  private String say(String key) {
    return say(key, "");
  }

  private String say(String key, String detail) {
    return Texts.get("theory.outlook." + key, shown(expected), detail);
  }

  private static String shown(double order) {
    return order == 0 ? "0" : Numbers.fixed(order, 2);
  }
}
