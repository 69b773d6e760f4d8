package hubbub.files.graphs.input;

import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** A file known to be text in one encoding and within the size limit. It can be read many times. */
public final class TextFile {
  private final Source source;

  private final ReadReport report;
  private final Limits limits;
  private final DoubleConsumer progress;
  private final Charset charset;
  private final long size;

  /** What one pass found: the bytes, the undecodable places, and the other non-ASCII characters. */
  private record Survey(long size, long bad, long firstBadLine, long good) {}

  public TextFile(
      Source source, ReadReport report, ReadOptions options, Limits limits, DoubleConsumer progress)
      throws IOException {
    this.source = source;
    this.report = report;
    this.limits = limits;
    this.progress = progress;
    byte[] head = source.head(report);
    Optional<Charset> known =
        options.get(Setting.ENCODING).map(Charset::forName).or(() -> Encodings.marked(head));
    Charset chosen = known.orElse(StandardCharsets.UTF_8);
    Survey survey = survey(chosen);
    if (known.isEmpty() && survey.bad() > 0 && 2 * survey.good() <= survey.bad()) {
      chosen = codePage(head, survey.firstBadLine());
      survey = survey(chosen);
    }
    if (survey.bad() > 0) {
      throw report.at(survey.firstBadLine()).refusal(Setting.ENCODING, "encoding", chosen.name());
    }
    charset = chosen;
    size = survey.size();
  }

  /** In lower case, and without the ending that packing adds. */
  public String plainName() {
    return source.plainName();
  }

  public TextReader open() throws IOException {
    InputStream in = source.open(report, count -> progress.accept(count / (size + 1.0)));
    return new TextReader(in, charset, report, limits);
  }

  private Bytes bytes() throws IOException {
    return source.open(report);
  }

  private Charset codePage(byte[] head, long line) throws IOException {
    Optional<Charset> declared = Encodings.declared(head);
    if (declared.isPresent()) {
      return declared.get();
    }
    try (InputStream in = bytes()) {
      Charset guess = Encodings.guessed(in);
      report.at(line).guess(Setting.ENCODING, "code-page", guess.name());
      return guess;
    }
  }

  private Survey survey(Charset candidate) throws IOException {
    long line = 1;
    long firstBadLine = 0;
    long bad = 0;
    long good = 0;
    char previous = 0;
    char[] buffer = new char[1 << 15];
    try (Bytes bytes = bytes();
        Reader in = TextReader.decoding(bytes, candidate)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int index = 0; index < count; index++) {
          char c = buffer[index];
          if (c == 0) {
            throw report.at(line).refusal(Setting.ENCODING, "not-text");
          } else if (c == '\r' || (c == '\n' && previous != '\r')) {
            line++;
          } else if (c == TextReader.UNDECODABLE) {
            firstBadLine = bad++ == 0 ? line : firstBadLine;
          } else if (c > 127) {
            good++;
          }
          previous = c;
        }
      }
      return new Survey(bytes.count(), bad, firstBadLine, good);
    }
  }
}
