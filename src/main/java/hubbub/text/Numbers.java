package hubbub.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as people type and read them, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

  private Numbers() {}

  /** Reads {@code 0.5}, {@code 0,5}, {@code 1e-2} or {@code 10/18}. */
  public static double parse(String text) {
    String[] parts = text.replace('−', '-').split("/", 2);
    double value = decimal(parts[0], text);
    if (parts.length == 2) {
      value /= decimal(parts[1], text);
    }
    if (!Double.isFinite(value)) {
      throw Texts.refusal("core.not-finite", text.strip());
    }
    return value;
  }

  private static double decimal(String part, String whole) {
    String digits = part.strip();
    if (!DECIMAL.matcher(digits).matches()) {
      throw Texts.refusal("core.not-a-number", whole.strip());
    }
    return Double.parseDouble(digits.replace(',', '.'));
  }

  /** Three significant digits at most, without trailing zeros: 0.556, 18, 1000. */
  public static String brief(double value) {
    return significant(value, 3);
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean extreme = value != 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e12);
    return extreme ? rounded.toString() : rounded.toPlainString();
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
