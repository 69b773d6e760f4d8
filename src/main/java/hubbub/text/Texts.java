package hubbub.text;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Everything that Hubbub says to a user, from the bundles under {@code resources/texts}. */
public final class Texts {
  private Texts() {}

  /**
   * The text for a key such as {@code live.play}, whose first word names its bundle. With
   * arguments, the text is a {@link String#format} pattern.
   */
  public static String get(String key, @Nullable Object... arguments) {
    String text = bundle(key).getString(key);
    return arguments.length == 0 ? text : String.format(Locale.ROOT, text, arguments);
  }

  /** Bad input, in the words of a text. */
  public static BadInputException refusal(String key, @Nullable Object... arguments) {
    return new BadInputException(get(key, arguments));
  }

  /** The words that complete a key after a prefix such as "live.panel.", in alphabetical order. */
  public static List<String> idsAfter(String prefix) {
    return bundle(prefix).keySet().stream()
        .filter(key -> key.startsWith(prefix) && key.indexOf('.', prefix.length()) < 0)
        .map(key -> key.substring(prefix.length()))
        .sorted()
        .toList();
  }

  private static ResourceBundle bundle(String key) {
    return ResourceBundle.getBundle("hubbub.texts." + key.substring(0, key.indexOf('.')));
  }

  /** The name of a constant in keys, flags and files: {@code MEAN_FIELD} is "mean-field". */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
