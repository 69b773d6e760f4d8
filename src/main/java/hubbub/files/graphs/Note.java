package hubbub.files.graphs;

import hubbub.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Something that was assumed, merged or dropped.
 *
 * @param setting what reads the file the other way, where this is a guess
 */
public record Note(String text, @Nullable Setting setting) {
  static Note of(String key, Object... arguments) {
    return new Note(Texts.get("reading.note." + key, arguments), null);
  }
}
