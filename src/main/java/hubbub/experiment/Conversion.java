package hubbub.experiment;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Laboratory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Laboratory units as the model's parameters, or the reasons why they cannot be. */
public record Conversion(Laboratory laboratory) {
  /** All parameters but α, in range or not. Only the gap, where that is not positive. */
  public Map<Parameter, Double> values() {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    values.put(Parameter.GAP, laboratory.gap());
    if (laboratory.gap() > 0) {
      values.put(Parameter.Q, laboratory.q());
      values.put(Parameter.LAMBDA, laboratory.lambda());
      values.put(Parameter.FOLLOWER_NOISE, laboratory.effectiveFollowerNoise());
      values.put(Parameter.SPREAD, laboratory.effectiveSpread());
    }
    values.replaceAll((parameter, value) -> withoutRoundingError(value));
    return values;
  }

  /** The reasons why the values cannot be used, each with a remedy. */
  public List<String> obstacles() {
    double gap = laboratory.gap();
    if (gap <= 0) {
      return List.of(
          gap == 0
              ? Texts.get("theory.lab.zero-gap")
              : Texts.get("theory.lab.negative-gap", Numbers.brief(gap).replace('-', '−')));
    }
    List<String> obstacles = new ArrayList<>();
    values()
        .forEach(
            (parameter, value) -> {
              if (!(value >= parameter.min() && value <= parameter.max())) {
                obstacles.add(
                    Texts.get(
                        "theory.lab.out-of-range",
                        parameter.label(),
                        Numbers.significant(value, 6),
                        Numbers.brief(parameter.min()),
                        Numbers.brief(parameter.max()),
                        Texts.get("theory.lab.formula." + parameter.id())));
              }
            });
    return obstacles;
  }

  /** The given parameters with the converted values, or a refusal that lists the obstacles. */
  public Parameters appliedTo(Parameters parameters) {
    if (!obstacles().isEmpty()) {
      throw new BadInputException(String.join(" ", obstacles()));
    }
    Parameters applied = parameters;
    for (Map.Entry<Parameter, Double> value : values().entrySet()) {
      applied = applied.with(value.getKey(), value.getValue());
    }
    return applied;
  }

  /** So that a gap of 1 on paper is not refused as 0.9999999999999. */
  private static double withoutRoundingError(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(11)).doubleValue()
        : value;
  }
}
