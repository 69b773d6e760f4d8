package hubbub.files.graphs.containers;

import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Tells binary files apart by their first bytes. */
final class Signatures {
  /** What people take for network files and is not read, with the key of the advice. */
  private static final Map<String, String> UNREAD =
      Map.of(
          "\320\317\21\340",
          "xls",
          "\3757zXZ",
          "archive",
          "7z\274\257",
          "archive",
          "Rar!\32",
          "archive",
          "MATLAB 7.3 MAT",
          "matlab-hdf5",
          "\211HDF",
          "hdf5",
          "PAR1\25",
          "parquet",
          "RDX2\nX",
          "r-data",
          "RDX3\nX",
          "r-data",
          "X\n\0\0\0",
          "r-data");

  enum Kind {
    TEXT,
    ZIP,
    TAR,
    MATLAB,
    NUMPY
  }

  private Signatures() {}

  /** Refuses by name what cannot be read. */
  static Kind of(Source source, ReadReport report) throws IOException {
    String head = new String(source.head(report), StandardCharsets.ISO_8859_1);
    UNREAD.forEach(
        (signature, cause) -> {
          if (head.startsWith(signature)) {
            throw report.refusal(cause);
          }
        });
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return Kind.ZIP;
    }
    if (head.startsWith("\223NUMPY")) {
      return Kind.NUMPY;
    }
    if (head.startsWith("\0\1IM", 124) || head.startsWith("\1\0MI", 124)) {
      return Kind.MATLAB;
    }
    boolean binary = head.indexOf(0) >= 0;
    if (binary && head.startsWith("ustar", 257)) {
      return Kind.TAR;
    }
    if (head.matches("(?s)\200[\2-\5].*")) {
      throw report.refusal("pickle");
    }
    if (head.contains("\0\0") && source.plainName().endsWith(".mat")) {
      throw report.refusal("matlab-4");
    }
    return Kind.TEXT;
  }
}
