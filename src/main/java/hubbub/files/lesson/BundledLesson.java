package hubbub.files.lesson;

import hubbub.experiment.lesson.Lesson;
import hubbub.files.json.JsonValue;
import hubbub.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** The lessons under {@code resources/lessons}, in the order in which they are taught. */
public enum BundledLesson {
  PHASES,
  QUIET_HUBS,
  JUST_ENOUGH_NOISE,
  NOISE_FILTER,
  HYPERGRAPH,
  NERVOUS_SYSTEM,
  LOCKING,
  KEY_HUBS;

  /** The lesson's own title, known here so that a menu need not read every file. */
  public String title() {
    return Texts.get("lessons.title." + Texts.id(this));
  }

  public String fileName() {
    return Texts.id(this) + LessonFile.EXTENSION;
  }

  public Optional<BundledLesson> next() {
    return Arrays.stream(values()).filter(other -> other.compareTo(this) > 0).findFirst();
  }

  public Lesson read() {
    return LessonFile.read(JsonValue.parse(source(), fileName()));
  }

  /** The file's text. */
  public String source() {
    try (InputStream in =
        BundledLesson.class.getResourceAsStream("/hubbub/lessons/" + fileName())) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
