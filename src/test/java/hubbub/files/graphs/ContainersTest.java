package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.files.graphs.input.Limits;
import hubbub.network.Layout;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in the binary folder were saved by NumPy, SciPy, openpyxl and Python's archivers. */
class ContainersTest {
  private static final String NUMBERED = "1>2=2 2>3=3 3>1=4 3>4=5";
  private static final String NAMED = "north>east=2 east>south=3 south>north=4 south>west=5";
  private static final Limits SMALL = new Limits(1000, 10_000, 100, 1_000_000, 10_000);

  private static GraphFile read(String name, String part) {
    return GraphFile.read(
        Scratch.resource("binary/" + name), ReadOptions.DETECT.with(Setting.PART, part));
  }

  private static void assertLinks(GraphFile file, String links) {
    assertThat(Scratch.links(file)).containsExactlyInAnyOrder(links.split(" "));
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static Map<String, byte[]> members(byte[] archive) throws IOException {
    Map<String, byte[]> members = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        members.put(entry.getName(), zip.readAllBytes());
      }
    }
    return members;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(Scratch.resource("binary/" + name));
  }

  private static void assertRefused(byte[] content, String cause) {
    assertThatThrownBy(() -> Scratch.read("a", content, ReadOptions.DETECT, SMALL))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rows.npy",
        "columns.npy",
        "half.npy",
        "stack.npy",
        "csr.npz",
        "csc.npz",
        "coo.npz",
        "sparse.mat"
      })
  void readsAMatrixFromRowToColumn(String name) {
    assertLinks(read(name, null), NUMBERED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"links.npy", "links.csv.bz2"})
  void readsAListOfLinks(String name) {
    assertThat(Scratch.links(read(name, null).graph(Direction.AS_GIVEN)))
        .containsExactly(NUMBERED.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"named.npz", "dense.mat", "brain.zip", "tables.zip", "tables.tar.gz"})
  void takesNamesAndPositionsFromTheOtherParts(String name) {
    GraphFile file = read(name, null);
    assertThat(Scratch.links(file.graph(Direction.AS_GIVEN)))
        .containsExactlyInAnyOrder(NAMED.split(" "));
    assertThat(OpenedNetwork.of(file, UsualChoices.of(file)).places())
        .isEqualTo(
            Map.of(
                0,
                new Layout.Point(0, 0.6),
                1,
                new Layout.Point(0.6, 0),
                2,
                new Layout.Point(0, -0.6),
                3,
                new Layout.Point(-0.6, 0)));
  }

  @Test
  void saysWhichSheetWasTakenAndOffersTheOthers() {
    GraphFile file = read("book.xlsx", null);
    assertLinks(file, NAMED);
    assertThat(Scratch.notes(file)).contains("The sheet \"Summer\" was read", "\"Winter\"");
    assertThat(file.parts()).contains("Summer", "Winter");
    assertLinks(read("book.xlsx", "winter"), "north-west=1.234");
    assertThatThrownBy(() -> read("book.xlsx", "Autumn"))
        .hasMessageContaining("there is no part \"Autumn\"");
  }

  @Test
  void takesAnotherArrayOrLayer() {
    assertThat(Scratch.links(read("named.npz", "distances"))).contains("north>east=15");
    assertLinks(read("stack.npy", "2"), "2>1=2 3>2=3 1>3=4 4>3=5");
  }

  @Test
  void readsAWorkbookInsideAnArchive() throws IOException {
    byte[] archive = zip(Map.of("book.xlsx", fixture("book.xlsx")));
    assertLinks(
        Scratch.read(
            "a", archive, ReadOptions.DETECT.with(Setting.PART, "book.xlsx:Winter"), SMALL),
        "north-west=1.234");
  }

  @Test
  void doesNotReplaceBrokenLinksByAnotherMember() throws IOException {
    assertRefused(
        zip(Map.of("edges.csv", bytes("from,to\na,b\nc\n"), "other.csv", bytes("x,y\ny,z\n"))),
        "edges.csv, line 3");
  }

  @Test
  void refusesByNameWhatItDoesNotRead() throws IOException {
    assertRefused(fixture("objects.npy"), "Python pickle");
    assertRefused(fixture("graph.pickle"), "Python pickle");
    assertRefused(bytes("\320\317\21\340\241\261\32\341"), "save it as .xlsx");
    assertRefused(bytes("\211HDF\r\n\32\n"), "HDF5");
    assertRefused(bytes("MATLAB 7.3 MAT-file"), "'-v7'");
    assertThatThrownBy(() -> read("version-4.mat", null)).hasMessageContaining("MATLAB 4");
  }

  @Test
  void holdsArchivesToTheLimitOnSize() throws IOException {
    byte[] half = bytes("a b\n".repeat(150_000));
    assertRefused(zip(Map.of("one", half, "two", half)), "limit of 1 MB");
    assertRefused(zip(Map.of("inner.zip", zip(Map.of("one", half, "two", half)))), "limit of 1 MB");
    Map<String, byte[]> book = members(fixture("book.xlsx"));
    book.put("xl/sharedStrings.xml", bytes("<a/>".repeat(300_000)));
    assertRefused(zip(book), "limit of 1 MB");
    String array = new String(fixture("rows.npy"), StandardCharsets.ISO_8859_1);
    assertRefused(bytes(array.replace("(4, 4), }      ", "(9000, 9000), }")), "limit of 1 MB");
  }

  @Test
  void holdsArchivesToTheLimitOnNesting() throws IOException {
    Map<String, byte[]> book = members(fixture("book.xlsx"));
    book.put("xl/worksheets/sheet2.xml", bytes("<a>".repeat(200)));
    assertRefused(zip(book), "deeper than the limit");
    assertRefused(bytes("{\"graph\":".repeat(200)), "deeper than the limit");
    byte[] nested = bytes("a b\n");
    for (int level = 0; level < 5; level++) {
      nested = zip(Map.of("inner", nested));
    }
    byte[] archive = nested;
    assertLinks(Scratch.read(archive), "a-b");
    assertThatThrownBy(
            () ->
                Scratch.read("a", archive, ReadOptions.DETECT, new Limits(9, 9, 4, 1_000_000, 99)))
        .hasMessageContaining("deeper than the limit of 4");
  }
}
