package hubbub.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.export.AtomicExport;
import hubbub.export.encode.PngEncoder;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
  @TempDir Path folder;

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  /** No system lets a file replace a folder that holds something. */
  private static void block(Path file) throws IOException {
    Files.createDirectories(file.resolve("inside"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksStayAndTheirTargetKeepsItsPermissions() throws IOException {
    Path real =
        Files.writeString(
            Files.createDirectory(folder.resolve("shared")).resolve("real.json"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    Files.createSymbolicLink(folder.resolve("middle"), Path.of("shared/real.json"));
    Path link = Files.createSymbolicLink(folder.resolve("talk.json"), Path.of("middle"));
    SafeFiles.writeText(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-rw----");
    try (AtomicExport export = new AtomicExport(link, false)) {
      Files.writeString(export.temporary(), "newer");
      export.commit(List.of());
    }
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("newer");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-rw----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void danglingLinkIsFollowedAndACircleRefused() throws IOException {
    SafeFiles.writeText(Files.createSymbolicLink(folder.resolve("link"), Path.of("later")), "text");
    assertThat(folder.resolve("later")).hasContent("text");
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertThatThrownBy(() -> SafeFiles.writeText(circle, "text"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("in a circle");
  }

  @Test
  void tableThatCannotReplaceTheOldOneIsKeptWithItsScenario() throws IOException {
    Path file = folder.resolve("run.csv");
    Files.writeString(folder.resolve("run-2.csv"), "another");
    Runnable write =
        () ->
            SafeFiles.write(
                file,
                temporary -> {
                  Files.writeString(temporary, "rows");
                  block(file);
                });
    assertThatThrownBy(
            () ->
                ScenarioFile.writeBeside(
                    file, Experiment.of(Preset.SINGLE_INFLUENCER.scenario()), write))
        .isInstanceOf(KeptElsewhereException.class)
        .hasMessageContainingAll("run.csv", "run-3.csv", "open");
    assertThat(folder.resolve("run-3.csv")).hasContent("rows");
    assertThat(names())
        .containsExactlyInAnyOrder("run.csv", "run-2.csv", "run-3.csv", "run-3.csv.hubbub.json");
  }

  @Test
  void movieThatCannotReplaceTheOldOneIsKeptWithItsScenario() throws IOException {
    Path file = folder.resolve("talk.mp4");
    try (AtomicExport export = new AtomicExport(file, false)) {
      Files.writeString(export.temporary(), "movie");
      block(file);
      assertThatThrownBy(
              () -> export.commit(List.of(Experiment.of(Preset.SINGLE_INFLUENCER.scenario()))))
          .hasMessageContaining("talk-2.mp4");
    }
    assertThat(folder.resolve("talk-2.mp4")).hasContent("movie");
    assertThat(names())
        .containsExactlyInAnyOrder("talk.mp4", "talk-2.mp4", "talk-2.mp4.hubbub.json");
  }

  @Test
  void framesThatCannotReplaceTheOldOnesAreKept() throws IOException {
    Path frames = folder.resolve("frames");
    try (AtomicExport export = new AtomicExport(frames, true)) {
      Files.writeString(export.temporary().resolve(PngEncoder.name(1)), "frame");
      block(frames.resolve(PngEncoder.name(1)));
      assertThatThrownBy(() -> export.commit(List.of())).hasMessageContaining("frames-2");
    }
    assertThat(folder.resolve("frames-2").resolve(PngEncoder.name(1))).hasContent("frame");
  }

  @Test
  void onlyAbandonedPartsAreRemoved() throws IOException {
    ClaimedFolder killed = SafeFiles.stagingIn(folder);
    Files.writeString(killed.path().resolve("draft"), "half");
    Path old =
        Files.writeString(folder.resolve(".hubbub-" + UUID.randomUUID() + ".part"), "unlocked");
    Path young =
        Files.writeString(folder.resolve(".hubbub-" + UUID.randomUUID() + ".part"), "unlocked");
    Path own = Files.writeString(folder.resolve(".hubbub-notes.part"), "the user's");
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    Files.setLastModifiedTime(own, FileTime.fromMillis(0));
    try (ClaimedFolder busy = SafeFiles.stagingIn(folder)) {
      killed.release();
      SafeFiles.writeText(folder.resolve("next.txt"), "text");
      assertThat(List.of(busy.path(), young, own)).allMatch(Files::exists);
      assertThat(List.of(killed.path(), old)).noneMatch(Files::exists);
    }
  }

  @Test
  void decimalCommaIsExplained() {
    assertThatThrownBy(() -> JsonValue.parse("{\"gap\": 1,\n\"q\":0,5}", "talk.json"))
        .hasMessageContainingAll("talk.json, line 2", "decimal comma", "0.5");
  }
}
