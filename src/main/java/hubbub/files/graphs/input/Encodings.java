package hubbub.files.graphs.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the encoding that a file marks or declares, or guesses its code page. */
final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE = 1 << 16;
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\p{Alpha}[\\w.-]*)");

  private static final Map<String, String> WINDOWS_SUPERSETS =
      Map.of("EUC-KR", "x-windows-949", "SHIFT_JIS", "windows-31j");

  private Encodings() {}

  /** From a byte-order mark, or from the zero bytes that UTF-16 has in Latin text. */
  static Optional<Charset> marked(byte[] head) {
    String mark = UniversalDetector.detectCharsetFromBOM(head);
    if (mark != null && Charset.isSupported(mark)) {
      return Optional.of(Charset.forName(mark));
    }
    int[] zeros = new int[2];
    for (int index = 0; index < head.length; index++) {
      zeros[index % 2] += head[index] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > head.length / 8 && most > 1 + 4 * Math.min(zeros[0], zeros[1])) {
      return Optional.of(most == zeros[0] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  /** A declared UTF-8 or UTF-16 is left out: editors keep those words when they convert a file. */
  static Optional<Charset> declared(byte[] head) {
    Matcher declaration = DECLARATION.matcher(new String(head, StandardCharsets.ISO_8859_1));
    return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
        ? Optional.of(Charset.forName(declaration.group(1)))
            .filter(charset -> !charset.name().contains("UTF") && !charset.name().contains("ASCII"))
        : Optional.empty();
  }

  /**
   * Accents that stand alone among plain letters are taken as Western, because on a few names the
   * detector often sees Cyrillic or Chinese in them.
   */
  static Charset guessed(InputStream in) throws IOException {
    byte[] sample = wordsBeyondAscii(in);
    int high = 0;
    int following = 0;
    for (int index = 0; index < sample.length; index++) {
      high += sample[index] < 0 ? 1 : 0;
      following += index > 0 && sample[index] < 0 && sample[index - 1] < 0 ? 1 : 0;
    }
    if (3 * following <= high) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String found = String.valueOf(detector.getDetectedCharset());
    String name = WINDOWS_SUPERSETS.getOrDefault(found, found);
    return Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
  }

  private static byte[] wordsBeyondAscii(InputStream in) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    int sinceHigh = SAMPLE;
    for (byte[] block = in.readNBytes(SAMPLE);
        block.length > 0 && sample.size() < SAMPLE;
        block = in.readNBytes(SAMPLE)) {
      for (byte value : block) {
        sinceHigh = value < 0 ? 0 : Math.min(SAMPLE, sinceHigh + 1);
        if (sinceHigh < 4) {
          sample.write(value);
        }
      }
    }
    return sample.toByteArray();
  }
}
