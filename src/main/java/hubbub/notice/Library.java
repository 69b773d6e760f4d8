package hubbub.notice;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A dependency as its POM describes it.
 *
 * @param licences those that it offers, of which a user picks any
 */
record Library(String artifact, String version, String name, String url, List<String> licences) {
  /** Licences that leave Hubbub's own code free. Each has its text in packaging/licences/texts. */
  static final List<String> ACCEPTED =
      List.of(
          "Apache-2.0",
          "BSD-2-Clause",
          "BSD-3-Clause",
          "MIT",
          "OFL-1.1",
          "LGPL-2.1",
          "LGPL-3.0",
          "MPL-1.1",
          "MPL-2.0",
          "GPL-2.0-with-classpath-exception");

  static Library parse(String line) {
    List<String> cells = List.of(line.split("\\|", -1));
    return new Library(
        cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.subList(4, cells.size()));
  }

  /** The licence under which Hubbub uses it: the first accepted one that it offers. */
  String licence() {
    return ACCEPTED.stream()
        .filter(licences::contains)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s %s is under %s, and a package may hold only %s. Replace it; or, if that is one of these spelt otherwise, add it to packaging/licences/spellings.txt."
                        .formatted(artifact, version, licences, ACCEPTED)));
  }

  /** Such a licence asks for the holder's own copyright line, which no POM has. */
  boolean needsCopyrightLine() {
    return licence().equals("MIT") || licence().startsWith("BSD");
  }

  /** Its natives are in further jars, whose names add the platform. */
  boolean owns(Path jar) {
    return String.valueOf(jar.getFileName())
        .matches(Pattern.quote(artifact + "-" + version) + "(-.+)?\\.jar");
  }
}
