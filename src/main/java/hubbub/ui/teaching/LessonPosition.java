package hubbub.ui.teaching;

import hubbub.experiment.lesson.Lesson;
import hubbub.experiment.lesson.Question;
import hubbub.experiment.lesson.Step;
import hubbub.experiment.lesson.Target;
import hubbub.picture.Panel;
import java.util.Optional;

/**
 * How far the student has come in a lesson.
 *
 * @param choice the prediction, unless the question was skipped
 */
record LessonPosition(Lesson lesson, int index, Phase phase, Optional<Question.Choice> choice) {
  enum Phase {
    PREDICT,
    TRY,
    WATCH,
    EXPLAIN
  }

  static LessonPosition startOf(Lesson lesson, int index) {
    boolean asks = lesson.steps().get(index).question().isPresent();
    return new LessonPosition(lesson, index, asks ? Phase.PREDICT : Phase.TRY, Optional.empty());
  }

  Step step() {
    return lesson.steps().get(index);
  }

  boolean isLastStep() {
    return index == lesson.steps().size() - 1;
  }

  LessonPosition in(Phase other) {
    return new LessonPosition(lesson, index, other, choice);
  }

  /** Whether the measured curve, and all that speaks from it, would give an answer away. */
  boolean hidesCurve() {
    boolean about = view().equals(Optional.of(Panel.PREDICTION));
    boolean guessing = phase == Phase.PREDICT || phase == Phase.TRY;
    return !about && (guessing || lesson.hidesCurve());
  }

  /** The view that the step is about, if any. */
  Optional<Panel> view() {
    return target()
        .map(Target::id)
        .flatMap(Panel::withId)
        .or(() -> step().target().map(Target::id).flatMap(Panel::withId));
  }

  /** The control to use while it is time to try, and otherwise the thing to look at. */
  Optional<Target> target() {
    return phase == Phase.TRY ? step().trial().target().or(step()::target) : step().target();
  }
}
