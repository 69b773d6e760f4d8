package hubbub.files.sweep;

import hubbub.experiment.Experiment;
import hubbub.experiment.sweep.Prediction;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepResult;
import hubbub.experiment.sweep.SweepWords;
import hubbub.files.SafeFiles;
import hubbub.files.json.JsonText;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder with one sweep. sweep.json alone holds all of it; the other files are made from it. */
public record SweepFolder(Path path) {
  private static final String SAVED = "sweep.json";
  private static final String MEANS = "sweep.csv";
  private static final String DENSITY = "density.csv";
  private static final String SCENARIO = "sweep.hubbub.json";

  /** The folder itself, or the one whose sweep.json is given. */
  public static SweepFolder at(Path path) {
    boolean saved = path.endsWith(SAVED) && Files.isRegularFile(path);
    return new SweepFolder(saved ? path.resolveSibling(".").normalize() : path);
  }

  /** Whether {@link #at} finds a saved sweep there. */
  public static boolean isSweep(Path path) {
    return Files.isRegularFile(at(path).path().resolve(SAVED));
  }

  /** Where the pictures belong. The caller draws them. */
  public List<Path> figures() {
    return List.of(path.resolve("sweep.png"), path.resolve("sweep.svg"));
  }

  public SweepResult read() {
    if (!Files.exists(path.resolve(SAVED))) {
      throw Texts.refusal("sweep.not-a-sweep", path, SAVED);
    }
    return SweepJson.read(JsonValue.read(path.resolve(SAVED)));
  }

  /** Makes the folder if need be, and refuses one in which the files cannot be written. */
  public void prepare() {
    try {
      Files.createDirectories(path);
    } catch (IOException e) {
      throw SafeFiles.refusal(path, e);
    }
    files().forEach(SafeFiles::checkWritable);
  }

  /**
   * What the folder holds of this very sweep, if anything. It refuses when saving would replace
   * something else: another sweep, a damaged one, or files that merely have the same names.
   */
  public Optional<SweepResult> earlier(Sweep sweep) {
    if (!Files.exists(path.resolve(SAVED))) {
      Optional<Path> foreign = files().filter(Files::exists).findFirst();
      if (foreign.isPresent()) {
        throw Texts.refusal("sweep.foreign", foreign.get());
      }
      return Optional.empty();
    }
    SweepResult held = read();
    // A sweep goes on with the solver that began it.
    if (!held.sweep().equals(sweep.withSolverVersion(held.sweep().scenario().solver().version()))) {
      throw Texts.refusal("sweep.other", path, difference(held.sweep(), sweep));
    }
    if (!held.canResume()) {
      throw Texts.refusal("sweep.other-version", path);
    }
    return Optional.of(held);
  }

  private static String difference(Sweep held, Sweep wanted) {
    if (!held.course().equals(wanted.course())) {
      return SweepWords.course(held.course());
    }
    if (held.settling() != wanted.settling()) {
      return Texts.get("sweep.other-transient");
    }
    String apart = SweepWords.apart(held, List.of(wanted));
    return apart.isEmpty() ? Texts.get("sweep.other-scenario") : apart;
  }

  /** Removes the files of a sweep, and no others. */
  public void clear() {
    for (Path file : files().toList()) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw SafeFiles.refusal(file, e);
      }
    }
  }

  /** Writes the finished points and their tables, and the scenario if it is not there yet. */
  public void save(SweepResult result, Prediction prediction) {
    JsonText.write(path.resolve(SAVED), SweepJson.write(result));
    SweepTables.writeMeans(path.resolve(MEANS), result, prediction);
    SweepTables.writeDensity(path.resolve(DENSITY), result);
    if (!Files.exists(path.resolve(SCENARIO))) {
      ScenarioFile.write(path.resolve(SCENARIO), Experiment.of(result.sweep().scenario()));
    }
  }

  // sweep.json comes last, so that an interrupted clear leaves a folder that is still
  // recognized as a sweep.
  private Stream<Path> files() {
    return Stream.concat(
        figures().stream(), Stream.of(MEANS, DENSITY, SCENARIO, SAVED).map(path::resolve));
  }
}
