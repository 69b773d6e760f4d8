package hubbub.files.lesson;

import hubbub.experiment.lesson.Lesson;
import hubbub.files.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The fixture of the format's first version. */
public final class SampleLesson {
  private SampleLesson() {}

  public static String text() {
    try (InputStream in = SampleLesson.class.getResourceAsStream("/lessons/version-1.lesson")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Lesson read(String text) {
    return LessonFile.read(JsonValue.parse(text, "mine.lesson"));
  }
}
