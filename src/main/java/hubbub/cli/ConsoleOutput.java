package hubbub.cli;

import hubbub.system.OperatingSystem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Turns UTF-8 into a Windows console's code page, spelling out what that lacks: Λ is "Lambda". */
final class ConsoleOutput extends OutputStream {
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma"
                  + " sigma tau upsilon phi chi psi omega")
              .split(" "));
  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("−–—", "-"),
          Map.entry("‘’", "'"),
          Map.entry("“”", "\""),
          Map.entry("±", "+/-"),
          Map.entry("×", "x"),
          Map.entry("·•", "*"),
          Map.entry("≈", "~"),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("≠", "!="),
          Map.entry("→", "->"),
          Map.entry("▸⟩", ">"),
          Map.entry("⟨", "<"),
          Map.entry("∞", "infinity"),
          Map.entry("√", "sqrt"),
          Map.entry("█", "#"));

  private final OutputStream console;
  private final CharsetEncoder codePage;
  private final CharsetDecoder utf8 =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final ByteBuffer unfinished = ByteBuffer.allocate(8);

  private ConsoleOutput(OutputStream console, Charset charset) {
    this.console = new BufferedOutputStream(console);
    codePage = charset.newEncoder();
  }

  /**
   * The code page of a Windows console, and UTF-8 for pipes, files and other systems.
   *
   * @param stream "stdout" or "stderr"
   */
  static Charset charset(OperatingSystem system, String stream, Properties properties) {
    // Java 17 sets the first of these only for a console. Java 19 and later always set the second,
    // and for a pipe or a file copy it from native.encoding.
    String name = properties.getProperty("sun." + stream + ".encoding");
    String newer = properties.getProperty(stream + ".encoding");
    if (name == null && newer != null && !newer.equals(properties.getProperty("native.encoding"))) {
      name = newer;
    }
    try {
      return system == OperatingSystem.WINDOWS && name != null
          ? Charset.forName(name)
          : StandardCharsets.UTF_8;
    } catch (IllegalArgumentException unknown) {
      // Java 17 has no name for UTF-8's code page.
      return "cp65001".equals(name) ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII;
    }
  }

  /** The stream takes text, or bytes in UTF-8, whatever the target's encoding. */
  static PrintStream printing(OutputStream target, Charset charset) {
    boolean same = charset.equals(StandardCharsets.UTF_8);
    return new PrintStream(
        same ? target : new ConsoleOutput(target, charset), true, StandardCharsets.UTF_8);
  }

  @Override
  public void write(int value) throws IOException {
    CharBuffer decoded = CharBuffer.allocate(unfinished.capacity());
    utf8.decode(unfinished.put((byte) value).flip(), decoded, false);
    unfinished.compact();
    for (int character : decoded.flip().codePoints().toArray()) {
      console.write(spelt(character).getBytes(codePage.charset()));
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int index = offset; index < offset + length; index++) {
      write(bytes[index]);
    }
  }

  @Override
  public void flush() throws IOException {
    console.flush();
  }

  private String spelt(int character) {
    String text = Character.toString(character);
    if (codePage.canEncode(text)) {
      return text;
    }
    if (character >= 'α' && character <= 'ω') {
      return GREEK.get(character - 'α');
    }
    if (character >= 'Α' && character <= 'Ω') {
      String name = GREEK.get(character - 'Α');
      return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
    // Decomposing takes the accent off a letter, and makes a subscript a plain digit.
    return SIGNS.entrySet().stream()
        .filter(sign -> sign.getKey().contains(text))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseGet(() -> Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
  }
}
