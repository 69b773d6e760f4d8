package hubbub.files.lesson;

import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.lesson.Lesson;
import hubbub.experiment.lesson.Question;
import hubbub.experiment.lesson.Step;
import hubbub.experiment.lesson.Target;
import hubbub.experiment.lesson.Trial;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ChangesJson;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads lessons from JSON. See docs/reference/lesson-format.md. */
public final class LessonFile {
  /** Not ".json", which stands for a scenario. */
  public static final String EXTENSION = ".lesson";

  private static final String FORMAT = "hubbub-lesson";
  private static final int VERSION = 2;
  // Beyond these the lesson's strip would crowd out the views.
  private static final int LONGEST_LABEL = 60;
  private static final int LONGEST_SENTENCE = 200;
  private static final int LONGEST_PARAGRAPH = 500;
  private static final int MOST_CHOICES = 4;

  private LessonFile() {}

  public static boolean isLesson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  public static Lesson read(Path file) {
    return read(JsonValue.read(file));
  }

  static Lesson read(JsonValue json) {
    // Each version of the format came with the solver of the same number.
    int solver = json.checkFormat(FORMAT, VERSION);
    json.only("format", "version", "title", "scene", "hide-curve", "steps");
    String title = words(json.get("title"), LONGEST_LABEL);
    Experiment scene = SceneJson.read(json.get("scene"), Optional.empty(), solver);
    List<JsonValue> steps = json.get("steps").items();
    if (steps.isEmpty()) {
      throw json.get("steps").error(Texts.get("lessons.no-steps"));
    }
    return new Lesson(
        title,
        steps.stream().map(step -> step(step, scene, solver)).toList(),
        json.find("hide-curve").map(JsonValue::flag).orElse(false));
  }

  private static Step step(JsonValue json, Experiment usual, int solver) {
    json.only("scene", "text", "point-at", "question", "choices", "try", "explanation", "claims");
    Experiment scene =
        json.find("scene")
            .map(own -> SceneJson.read(own, Optional.of(usual), solver))
            .orElse(usual);
    Network network = scene.scenario().network();
    return new Step(
        scene,
        words(json.get("text"), LONGEST_PARAGRAPH),
        target(json),
        json.has("question") || json.has("choices")
            ? Optional.of(question(json))
            : Optional.empty(),
        trial(json.get("try"), network),
        words(json.get("explanation"), LONGEST_PARAGRAPH),
        list(json, "claims").stream().map(claim -> ClaimJson.read(claim, network)).toList());
  }

  private static Question question(JsonValue step) {
    String text = words(step.get("question"), LONGEST_SENTENCE);
    JsonValue json = step.get("choices");
    List<Question.Choice> choices = json.items().stream().map(LessonFile::choice).toList();
    if (choices.size() < 2 || choices.size() > MOST_CHOICES) {
      throw json.error(Texts.get("lessons.choice-count", MOST_CHOICES, choices.size()));
    }
    long right = choices.stream().filter(Question.Choice::right).count();
    if (right != 1) {
      throw json.error(Texts.get("lessons.one-right", right));
    }
    return new Question(text, choices);
  }

  private static Question.Choice choice(JsonValue json) {
    json.only("text", "right", "feedback");
    return new Question.Choice(
        words(json.get("text"), LONGEST_LABEL),
        json.find("right").map(JsonValue::flag).orElse(false),
        json.find("feedback").map(feedback -> words(feedback, LONGEST_SENTENCE)).orElse(""));
  }

  private static Trial trial(JsonValue json, Network network) {
    json.only("text", "point-at", "changes");
    return new Trial(
        words(json.get("text"), LONGEST_SENTENCE),
        target(json),
        list(json, "changes").stream().map(change -> change(change, network)).toList());
  }

  private static Change change(JsonValue json, Network network) {
    if (json.has("time")) {
      throw json.get("time").error(Texts.get("lessons.no-time"));
    }
    return ChangesJson.readOne(json, network);
  }

  private static Optional<Target> target(JsonValue json) {
    Optional<JsonValue> name = json.find("point-at");
    if (name.isPresent() && !Target.ids().contains(name.get().text())) {
      String known = String.join(", ", Target.ids());
      throw name.get().error(Texts.get("json.choice", name.get().describe(), known));
    }
    return name.map(JsonValue::text).map(Target::new);
  }

  private static List<JsonValue> list(JsonValue json, String name) {
    return json.find(name).map(JsonValue::items).orElse(List.of());
  }

  private static String words(JsonValue json, int longest) {
    String text = json.text().strip().replaceAll("\\s+", " ");
    if (text.isEmpty()) {
      throw json.error(Texts.get("lessons.no-words"));
    }
    if (text.length() > longest) {
      throw json.error(Texts.get("lessons.too-long", text.length(), longest));
    }
    return text;
  }
}
