package hubbub.files.graphs.input;

import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.Note;
import hubbub.files.graphs.Setting;
import hubbub.text.Texts;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a reader is in its file, and what it has to tell the user. */
public final class ReadReport {
  private static final int LONGEST_QUOTE = 70;

  private static final int MOST_LISTED = 8;
  private static final Set<String> LIMITS =
      Set.of("too-large", "too-large-part", "too-many-nodes", "too-many-links", "too-deep");

  private final Path file;
  private final String place;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<Note> single = new ArrayList<>();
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

  public ReadReport(Path file) {
    this(file, file.toString());
  }

  private ReadReport(Path file, String place) {
    this.file = file;
    this.place = place;
  }

  /** A fresh report for a sheet, an array or a member of an archive. */
  public ReadReport inside(String part) {
    return new ReadReport(file, part.isEmpty() ? place : place + ", " + excerpt(part));
  }

  /** A refusal's message without this report's place at its start. */
  public String within(GraphFileException refusal) {
    return String.valueOf(refusal.getMessage()).substring(place.length() + 2);
  }

  public Path file() {
    return file;
  }

  public long line() {
    return line;
  }

  public ReadReport at(long newLine) {
    line = newLine;
    return this;
  }

  /**
   * Notes of one key are counted and told once. The text's arguments are the count, the first line,
   * and then those of the first call.
   */
  public void note(String key, Object... arguments) {
    guess(null, key, arguments);
  }

  public void guess(@Nullable Setting setting, String key, Object... arguments) {
    entries.computeIfAbsent(key, unused -> new Entry(setting, line, quoted(arguments))).count++;
  }

  /** A note that stands by itself, however often its key is used. Its text has no count or line. */
  public void add(@Nullable Setting setting, String key, Object... arguments) {
    single.add(new Note(Texts.get("reading.note." + key, quoted(arguments)), setting));
  }

  public GraphFileException refusal(String key, Object... arguments) {
    return refusal(null, key, arguments);
  }

  public GraphFileException refusal(@Nullable Setting setting, String key, Object... arguments) {
    String cause = Texts.get("reading.cause." + key, quoted(arguments));
    return new GraphFileException(place, line, cause, setting, LIMITS.contains(key));
  }

  public List<Note> notes() {
    return Stream.concat(
            single.stream(),
            entries.entrySet().stream().map(each -> told(each.getKey(), each.getValue())))
        .toList();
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

  /** An argument that is not cut short, as strings are. */
  public static CharSequence whole(String text) {
    return CharBuffer.wrap(text.replaceAll("\\p{Cc}", " "));
  }

  /** An argument that lists the first few of some names, in quotes. */
  public static CharSequence listed(Collection<String> names) {
    String first =
        names.stream()
            .limit(MOST_LISTED)
            .map(name -> '"' + excerpt(name) + '"')
            .collect(Collectors.joining(", "));
    return whole(
        names.size() <= MOST_LISTED
            ? first
            : Texts.get("reading.and-more", first, names.size() - MOST_LISTED));
  }

  /** Text from a file, made short and safe for one line of a terminal. */
  static String excerpt(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return start.replaceAll("\\p{Cc}", " ");
  }
}
