package hubbub.ui.scenarios;

import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.files.scenario.ScenarioFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * A file, and the run that it held when it was last read or written.
 *
 * @param digest of the file's bytes at that time
 */
record SavedRun(Path file, Experiment experiment, String digest) {
  static SavedRun read(Path file) {
    String digest = digestOf(file);
    return new SavedRun(file, ScenarioFile.read(file), digest);
  }

  static SavedRun write(Path file, Experiment experiment) {
    ScenarioFile.write(file, experiment);
    return new SavedRun(file, experiment, digestOf(file));
  }

  /** Whether the file now holds something else. One that is gone holds nothing to lose. */
  boolean changedOutside() {
    return Files.isRegularFile(file) && !digestOf(file).equals(digest);
  }

  /**
   * The file's changes that another scenario lacks. A value set anew at the same tick is not lost.
   */
  List<Change.Timed> lostIn(Scenario other) {
    Set<List<?>> kept =
        other.changes().stream().map(SavedRun::identity).collect(Collectors.toSet());
    return experiment.scenario().changes().stream()
        .filter(timed -> !kept.contains(identity(timed)))
        .toList();
  }

  private static List<?> identity(Change.Timed timed) {
    return List.of(
        timed.tick(),
        timed.change() instanceof Change.SetParameter set ? set.parameter() : timed.change());
  }

  // Not the modification time, which a synchronized folder changes by itself and some drives round.
  private static String digestOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      return in.transferTo(OutputStream.nullOutputStream()) + ":" + in.getChecksum().getValue();
    } catch (IOException unreadable) {
      return "";
    }
  }
}
