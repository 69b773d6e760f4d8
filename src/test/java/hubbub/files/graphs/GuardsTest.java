package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.files.graphs.input.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Encodings, limits, entities and cancelling. */
class GuardsTest {
  private static final Limits SMALL = new Limits(4, 5, 100, 1_000_000, 1000);
  private static final String GRAPH =
      "<graphml><graph><edge source='a' target='%s'/>%s</graph></graphml>";

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE,Zürich",
    "UTF-16BE,Zürich",
    "X-UTF-32LE-BOM,Zürich",
    "windows-1252,Šárka’s café",
    "windows-1251,Новосибирская область и её города",
    "Shift_JIS,東京都のしんじゅくえき"
  })
  void findsTheEncoding(String charset, String name) {
    byte[] bytes = ("from,to\r" + name + ",b\r").getBytes(Charset.forName(charset));
    assertThat(Scratch.links(Scratch.read(bytes))).containsExactly(name + "-b");
  }

  @Test
  void saysThatACodePageIsAGuessAndTakesAnother() {
    byte[] bytes = "from,to\nPlzeň,Brno\n".getBytes(Charset.forName("windows-1250"));
    assertThat(Scratch.notes(Scratch.read(bytes))).contains("(line 2), and was guessed");
    ReadOptions central = ReadOptions.DETECT.with(Setting.ENCODING, "windows-1250");
    assertThat(Scratch.links(Scratch.read("a", bytes, central, SMALL)))
        .containsExactly("Plzeň-Brno");
  }

  @Test
  void refusesAStrayByteInUtf8() {
    byte[] bytes = "Zürich,b\nb,c?\n".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xe9;
    assertThatThrownBy(() -> Scratch.read(bytes)).hasMessageContaining("line 2: some bytes");
  }

  @Test
  void expandsNoEntityAndReadsNoOtherFile(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), "<node id='included'/>");
    Path types = Files.writeString(folder.resolve("types.dtd"), "<!ENTITY x 'expanded'> <broken");
    String external = "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>";
    String internal = "<!DOCTYPE graphml [<!ENTITY x 'expanded'>]>";
    String linked = "<!DOCTYPE graphml SYSTEM '" + types.toUri() + "'>";
    for (String head : new String[] {external, internal, linked}) {
      for (String body : new String[] {GRAPH.formatted("b", "&x;"), GRAPH.formatted("b&x;", "")}) {
        assertThatThrownBy(() -> Scratch.read(head + body), head + body)
            .isInstanceOf(GraphFileException.class)
            .hasMessageContaining("entit");
      }
    }
    assertThat(Scratch.links(Scratch.read(linked + GRAPH.formatted("b", ""))))
        .containsExactly("a-b");
  }

  @ParameterizedTest
  @CsvSource({"<graphml>,<a>", "'graph [ ','a [ '", "'graph {',{"})
  void refusesDeepNesting(String start, String level) {
    assertThatThrownBy(() -> Scratch.read(start + level.repeat(50_000)))
        .hasMessageContaining("deeper than the limit of 100");
  }

  @Test
  void refusesAtTheLineThatPassesALimit() {
    assertThat(Scratch.links(readSmall("a b\nb c\nc d\nd a\na c\n"))).hasSize(5);
    assertThatThrownBy(() -> readSmall("a b\nb c\nc d\nd e\n"))
        .hasMessageContaining("line 4: there are more nodes");
    assertThatThrownBy(() -> readSmall("a b\n".repeat(9)))
        .hasMessageContaining("line 6: there are more links");
    assertThatThrownBy(() -> readSmall("a,b\n".repeat(300) + "c".repeat(1001)))
        .hasMessageContaining("line 301: a line");
  }

  @Test
  void refusesAnArchiveThatIsTooLargeOrCutShort() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("a b\n".repeat(300_000).getBytes(StandardCharsets.UTF_8));
    }
    byte[] bytes = packed.toByteArray();
    assertThatThrownBy(() -> Scratch.read("a", bytes, ReadOptions.DETECT, SMALL))
        .hasMessageContaining("limit of 1 MB");
    assertThatThrownBy(() -> Scratch.read(Arrays.copyOf(bytes, 200)))
        .hasMessageContaining("damaged or ends early");
  }

  @ParameterizedTest
  @CsvSource({
    "'','a,b',''",
    "'<graphml><graph>','<edge source=\"a\" target=\"b\"/>',</graph></graphml>"
  })
  void stopsWhenInterruptedHalfWay(String start, String link, String end, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(folder.resolve("long"), start + (link + "\n").repeat(200_000) + end);
    try {
      assertThatThrownBy(
              () ->
                  GraphFile.read(
                      file,
                      ReadOptions.DETECT,
                      fraction -> {
                        if (fraction > 0.3) {
                          Thread.currentThread().interrupt();
                        }
                      }))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static GraphFile readSmall(String content) {
    return Scratch.read("a", content.getBytes(StandardCharsets.UTF_8), ReadOptions.DETECT, SMALL);
  }
}
