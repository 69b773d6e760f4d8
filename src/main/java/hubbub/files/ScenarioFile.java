package hubbub.files;

import hubbub.experiment.Experiment;
import java.nio.file.Path;

/** Saves and opens experiments as JSON. */
public final class ScenarioFile {
  private ScenarioFile() {}

  /** Whether the file is meant as a scenario rather than a network. */
  public static boolean isScenario(Path file) {
    return file.toString().endsWith(".json");
  }

  public static Experiment read(Path file) {
    throw new UnsupportedOperationException();
  }

  public static void write(Path file, Experiment experiment) {
    throw new UnsupportedOperationException();
  }
}
