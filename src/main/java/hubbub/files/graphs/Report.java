package hubbub.files.graphs;

import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a reader is in its file, and what it has to tell the user. */
final class Report {
  private static final int LONGEST_QUOTE = 70;

  private final Path file;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private long line;

  private static final class Entry {
    final @Nullable Setting setting;
    final long firstLine;
    final Object[] arguments;
    long count;

    Entry(@Nullable Setting setting, long firstLine, Object[] arguments) {
      this.setting = setting;
      this.firstLine = firstLine;
      this.arguments = arguments;
    }
  }

  Report(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  long line() {
    return line;
  }

  Report at(long newLine) {
    line = newLine;
    return this;
  }

  /**
   * Notes of one key are counted and told once. The text's arguments are the count, the first line,
   * and then those of the first call.
   */
  void note(String key, Object... arguments) {
    guess(null, key, arguments);
  }

  void guess(@Nullable Setting setting, String key, Object... arguments) {
    entries.computeIfAbsent(key, unused -> new Entry(setting, line, quoted(arguments))).count++;
  }

  GraphFileException refusal(String key, Object... arguments) {
    return refusal(null, key, arguments);
  }

  GraphFileException refusal(@Nullable Setting setting, String key, Object... arguments) {
    String cause = Texts.get("reading.cause." + key, quoted(arguments));
    return new GraphFileException(file, line, cause, setting);
  }

  List<Note> notes() {
    return entries.entrySet().stream().map(each -> told(each.getKey(), each.getValue())).toList();
  }

  private static Note told(String key, Entry entry) {
    Object[] all = new Object[entry.arguments.length + 2];
    all[0] = entry.count;
    all[1] = entry.firstLine;
    System.arraycopy(entry.arguments, 0, all, 2, entry.arguments.length);
    return new Note(Texts.get("reading.note." + key, all), entry.setting);
  }

  private static Object[] quoted(Object[] arguments) {
    return Arrays.stream(arguments)
        .map(argument -> argument instanceof String text ? excerpt(text) : argument)
        .toArray();
  }

  /** Text from a file, made short and safe for one line of a terminal. */
  static String excerpt(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return start.replaceAll("\\p{Cc}", " ");
  }
}
