package hubbub.ui.teaching;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.List;

/**
 * The equations of the model's levels. Their LaTeX is in the help's texts, with gaps for values.
 */
enum Equation {
  FOLLOWER(66),
  INFLUENCER(88),
  INPUT(58),
  ORDER(62),
  PARTITION(104),
  DRIVER(88),
  HEARD(62),

  COUPLING(106);

  /** In points. */
  final double height;

  Equation(double height) {
    this.height = height;
  }

  static List<Equation> of(Level level) {
    return switch (level) {
      case NETWORK -> List.of(FOLLOWER, INFLUENCER, INPUT, ORDER);
      case MEAN_FIELD -> List.of(PARTITION, DRIVER, HEARD);
      case AVERAGED -> List.of(PARTITION, COUPLING, HEARD);
    };
  }

  String words() {
    return Texts.get("help.equation." + Texts.id(this));
  }

  String latex(Parameters values) {
    return filled(".latex", values).replaceAll("(\\d)E(-\\d+)", "$1\\\\cdot 10^{$2}");
  }

  /** For a screen reader. */
  String spoken(Parameters values) {
    return filled(".spoken", values);
  }

  private String filled(String form, Parameters values) {
    return Texts.get(
        "help.equation." + Texts.id(this) + form,
        Numbers.brief(values.q()),
        Numbers.brief(values.lambda()),
        Numbers.brief(values.gap()),
        Numbers.brief(values.followerNoise()),
        Numbers.brief(values.spread()),
        signed(-values.alpha()),
        signed(values.alpha()),
        Numbers.brief(values.totalSpread()));
  }

  private static String signed(double value) {
    return (value < 0 ? "-" : "+") + Numbers.brief(Math.abs(value));
  }
}
