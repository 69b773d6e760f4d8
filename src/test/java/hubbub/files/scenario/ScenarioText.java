package hubbub.files.scenario;

import hubbub.experiment.Experiment;
import hubbub.files.json.JsonValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Scenarios as the text of their files. */
public final class ScenarioText {
  private ScenarioText() {}

  public static Experiment fromJson(String json, String sourceName) {
    return ScenarioFile.read(JsonValue.parse(json, sourceName));
  }

  public static String toJson(Experiment experiment) {
    try {
      Path file = Files.createTempFile("scenario", ".json");
      try {
        ScenarioFile.write(file, experiment);
        return Files.readString(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
