package hubbub.notice;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Run by the build: joins the list of libraries, the licence files in their jars, and the additions
 * in packaging/licences into one text.
 */
public final class NoticeWriter {
  private static final Pattern LEGAL_FILE =
      Pattern.compile(
          "(?i)(.*(licen[cs]e|notice|copying)[^/.]*|.*/licen[cs]es/[^/.]+)(\\.txt|\\.md)?");

  private final Path additions;
  private final List<Path> jars;
  private final StringBuilder notice = new StringBuilder();

  /** Where each text was first printed, by its words. Many jars hold the same one. */
  private final Map<String, String> printed = new HashMap<>();

  private NoticeWriter(Path additions, List<Path> jars) {
    this.additions = additions;
    this.jars = jars;
  }

  /** Takes the list of libraries and the file to write. It runs in the project's folder. */
  public static void main(String[] arguments) throws IOException {
    List<Library> libraries =
        Files.readAllLines(Path.of(arguments[0])).stream()
            .filter(line -> !line.isBlank())
            .map(Library::parse)
            .toList();
    List<Path> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .map(Path::of)
            .toList();
    try {
      Files.writeString(
          Path.of(arguments[1]),
          notice(
              libraries,
              jars,
              Path.of("packaging", "licences"),
              Files.readString(Path.of("networks", "README.md"))));
    } catch (IllegalArgumentException refusal) {
      System.err.println(refusal.getMessage());
      System.exit(1);
    }
  }

  static String notice(List<Library> libraries, List<Path> jars, Path additions, String data)
      throws IOException {
    List<Library> sorted =
        libraries.stream().sorted(Comparator.comparing(Library::artifact)).toList();
    NoticeWriter writer = new NoticeWriter(additions, jars);
    writer.checkComplete(sorted);
    return writer.write(sorted, data);
  }

  private void checkComplete(List<Library> libraries) throws IOException {
    for (Path jar : jars) {
      if (libraries.stream().noneMatch(library -> library.owns(jar))) {
        throw new IllegalArgumentException(jar + " is missing from the list of libraries.");
      }
    }
    for (Path part : filesIn("parts")) {
      if (libraries.stream().map(this::part).noneMatch(part::equals)) {
        throw new IllegalArgumentException(
            part + " is about a library that is not shipped. Remove it.");
      }
    }
  }

  private String write(List<Library> libraries, String data) throws IOException {
    notice.append(Files.readString(additions.resolve("introduction.txt")));
    heading("Libraries");
    for (Library library : libraries) {
      notice
          .append(
              String.format(
                  Locale.ROOT,
                  "%-28s %-13s %s",
                  library.artifact(),
                  library.version(),
                  library.licence()))
          .append(Files.exists(part(library)) ? " *\n" : "\n");
    }
    notice.append("\n* See its section below for its fonts, native code or copyright holders.\n");
    heading("Data");
    notice.append(data);
    for (Path text : filesIn("texts")) {
      printed.put(words(Files.readString(text)), "the licence " + stem(text) + " at the end");
    }
    for (Library library : libraries) {
      describe(library);
    }
    for (Path text : filesIn("texts")) {
      heading("The licence " + stem(text));
      notice.append(Files.readString(text));
    }
    return notice.toString();
  }

  private void describe(Library library) throws IOException {
    heading(library.name() + " (" + library.artifact() + " " + library.version() + ")");
    notice.append(library.url()).append("\nLicence: ").append(library.licence()).append('\n');
    Map<String, String> files = legalFiles(library);
    if (Files.exists(part(library))) {
      notice.append('\n').append(Files.readString(part(library)));
    } else if (files.isEmpty() && library.needsCopyrightLine()) {
      throw new IllegalArgumentException(
          "The jar of %s has no copyright line. Put it in %s."
              .formatted(library.artifact(), part(library)));
    }
    files.forEach(
        (name, text) -> {
          String earlier = printed.putIfAbsent(words(text), name + " of " + library.artifact());
          notice
              .append("\n--- ")
              .append(name)
              .append(earlier == null ? "\n\n" + text : ": the same as " + earlier)
              .append('\n');
        });
  }

  private Map<String, String> legalFiles(Library library) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path jar : jars.stream().filter(library::owns).toList()) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (LEGAL_FILE.matcher(entry.getName()).matches()) {
            files.put(entry.getName(), decoded(zip.getInputStream(entry).readAllBytes()));
          }
        }
      }
    }
    return files;
  }

  // Some older notices are in Latin-1.
  private static String decoded(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return (text.contains("\uFFFD") ? new String(bytes, StandardCharsets.ISO_8859_1) : text)
        .replaceAll("\\R", "\n")
        .stripTrailing();
  }

  private Path part(Library library) {
    return additions.resolve("parts").resolve(library.artifact() + ".txt");
  }

  private List<Path> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(additions.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
    }
  }

  private void heading(String title) {
    notice.append("\n").append("=".repeat(78)).append('\n').append(title).append("\n\n");
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replace(".txt", "");
  }

  private static String words(String text) {
    return text.replaceAll("\\s", "");
  }
}
