package hubbub.network;

import hubbub.text.Numbers;
import hubbub.text.Texts;

/** One number that a {@link Generator} asks for, with its words, range and default. */
public record Setting(
    String name, String explanation, double least, double most, double standard, boolean whole) {

  static Setting count(String id, int least, int most, int standard) {
    return named(id, least, most, standard, true);
  }

  static Setting real(String id, double least, double most, double standard) {
    return named(id, least, most, standard, false);
  }

  private static Setting named(
      String id, double least, double most, double standard, boolean whole) {
    String key = "networks.setting." + id;
    return new Setting(
        Texts.get(key), Texts.get(key + ".explanation"), least, most, standard, whole);
  }

  /** The value, if it is allowed. */
  public double checked(double value) {
    if (!(value >= least && value <= most) || (whole && value != Math.rint(value))) {
      String key = whole ? "networks.not-whole" : "core.out-of-range";
      throw Texts.refusal(key, name, show(least), show(most), show(value));
    }
    return value;
  }

  public static String show(double value) {
    return Numbers.significant(value, 10);
  }
}
