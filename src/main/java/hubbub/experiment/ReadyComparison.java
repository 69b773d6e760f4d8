package hubbub.experiment;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.sweep.NoiseLevel;
import hubbub.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** The comparisons that need no setting up. */
public enum ReadyComparison {
  /** Weak, optimal and strong influencer noise: the paper's Fig. 2 and Note 4. */
  NOISE,
  /** The three model levels. */
  LEVELS,
  /** The four runs of the paper's Supplementary Note 6, at gap 18. */
  NOTE6_18,
  /** The same at gap 198. */
  NOTE6_198;

  private static final double DISORDER = 0.02;
  private static final long TRANSIENT = Ticks.of(300);

  public static ReadyComparison named(String id) {
    List<String> ids = Arrays.stream(values()).map(ReadyComparison::id).toList();
    if (!ids.contains(id)) {
      throw Texts.refusal("compare.unknown", id, String.join(", ", ids));
    }
    return values()[ids.indexOf(id)];
  }

  public String id() {
    return Texts.id(this);
  }

  public String title() {
    return Texts.get("compare." + id() + ".title");
  }

  /** What to look for. */
  public String description() {
    return Texts.get("compare." + id() + ".description");
  }

  /** Those of Note 6 have a set-up of their own, and take only the seed from the base. */
  public Comparison on(Scenario base) {
    String title = Texts.get("compare." + id() + ".heading", base.title());
    return switch (this) {
      case NOISE -> new Comparison(title, noise(base), 0);
      case LEVELS -> new Comparison(title, levels(base), 0);
      case NOTE6_18 -> note6(title, Preset.TWO_INFLUENCERS, 20.0 / 18).withSeed(base.seed());
      case NOTE6_198 ->
          note6(title, Preset.TWO_INFLUENCERS_WIDE_GAP, 200.0 / 198).withSeed(base.seed());
    };
  }

  private static List<Comparison.Run> noise(Scenario base) {
    return Stream.of(NoiseLevel.values())
        .map(level -> atNoise("compare." + Texts.id(level), level.q, base))
        .toList();
  }

  private static Comparison.Run atNoise(String key, double q, Scenario base) {
    return new Comparison.Run(
        Texts.get(key),
        Comparison.setting(Parameter.Q, q),
        Comparison.holding(base, Parameter.Q, q));
  }

  private static List<Comparison.Run> levels(Scenario base) {
    Scenario steady =
        base.withChanges(
            base.changes().stream()
                .filter(timed -> !(timed.change() instanceof Change.SetLevel))
                .toList());
    return Arrays.stream(Level.values())
        .map(level -> atLevel(level, levelDetail(level, base), steady))
        .toList();
  }

  private static String levelDetail(Level level, Scenario base) {
    String detail = Texts.get("compare.level." + Texts.id(level));
    return level == Level.NETWORK || base.network().isPure()
        ? detail
        : Texts.get("compare.level.rough", detail);
  }

  private static Comparison note6(String title, Preset preset, double q) {
    Parameters quiet = preset.parameters().with(Parameter.Q, q).with(Parameter.FOLLOWER_NOISE, 0);
    Scenario base = preset.scenario();
    base = base.with(apart(base));
    Scenario noisy = base.with(quiet.with(Parameter.FOLLOWER_NOISE, DISORDER));
    Scenario spread = base.with(quiet.with(Parameter.SPREAD, DISORDER));
    String withNoise = Texts.get("compare.with-noise", DISORDER);
    String withSpread = Texts.get("compare.with-spread", DISORDER);
    return new Comparison(
        title,
        List.of(
            atLevel(Level.NETWORK, withNoise, noisy),
            atLevel(Level.NETWORK, withSpread, spread),
            atLevel(Level.MEAN_FIELD, withSpread, spread),
            atLevel(Level.AVERAGED, withSpread, spread)),
        TRANSIENT);
  }

  // Each influencer's own followers are in step, but out of step with the other's.
  private static Start apart(Scenario base) {
    List<Complex> own =
        List.of(Complex.ofPolar(0.9, Math.PI / 2), Complex.ofPolar(0.9, -Math.PI / 4));
    return new Start.Prepared(
        IntStream.range(0, base.network().partitions().count())
            .mapToObj(base.network().partitions()::influencers)
            .map(ranks -> ranks.size() == 1 ? own.get(ranks.get(0)) : Complex.ZERO)
            .toList(),
        List.of(Math.PI, -Math.PI / 2));
  }

  private static Comparison.Run atLevel(Level level, String detail, Scenario base) {
    return new Comparison.Run(level.label(), detail, base.with(base.solver().with(level)));
  }
}
