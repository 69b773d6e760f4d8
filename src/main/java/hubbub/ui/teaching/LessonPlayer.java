package hubbub.ui.teaching;

import hubbub.experiment.Moment;
import hubbub.experiment.lesson.Lesson;
import hubbub.experiment.lesson.Question;
import hubbub.experiment.lesson.Step;
import hubbub.experiment.lesson.StepProgress;
import hubbub.files.lesson.BundledLesson;
import hubbub.text.Texts;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import hubbub.ui.teaching.LessonPosition.Phase;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Takes the live run through a lesson. */
final class LessonPlayer {
  private final Shell shell;
  private final Session session;
  private final ObjectProperty<Optional<LessonPosition>> place =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty strayed = new SimpleBooleanProperty();

  private Optional<BundledLesson> sequel = Optional.empty();

  LessonPlayer(Shell shell) {
    this.shell = shell;
    session = shell.session();
    session.subjectProperty().subscribe(() -> observe(session.moment()));
  }

  /** Empty while no lesson is open. */
  ObservableValue<Optional<LessonPosition>> placeProperty() {
    return place;
  }

  Optional<LessonPosition> place() {
    return place.get();
  }

  /** Whether the settings have been moved away from those that the explanation is about. */
  ObservableValue<Boolean> strayedProperty() {
    return strayed;
  }

  boolean hasSequel() {
    return sequel.isPresent();
  }

  void open(BundledLesson lesson) {
    shell.run(
        Texts.get("shell.opening", lesson.title()),
        progress -> lesson.read(),
        read -> open(read, lesson.next()));
  }

  void open(Lesson lesson, Optional<BundledLesson> next) {
    sequel = next;
    begin(lesson, 0);
  }

  /** The run goes on as it is. */
  void close() {

    place.set(Optional.empty());
  }

  void choose(Question.Choice choice) {
    place()
        .ifPresent(
            now -> {
              if (!isUntouched(now.step())) {
                setScene(now.step());
              }
              show(new LessonPosition(now.lesson(), now.index(), Phase.TRY, Optional.of(choice)));
            });
  }

  /** Does whatever comes next: the trial, the explanation, the next step or the next lesson. */
  void forward() {
    place().ifPresent(this::forward);
  }

  private void forward(LessonPosition now) {
    switch (now.phase()) {
      case PREDICT, TRY -> {
        perform(now.step());
        show(now.in(Phase.WATCH));
      }
      case WATCH -> show(now.in(Phase.EXPLAIN));
      case EXPLAIN -> {
        if (now.isLastStep()) {
          sequel.ifPresentOrElse(this::open, this::close);
        } else {
          begin(now.lesson(), now.index() + 1);
        }
      }
    }
  }

  /** To the start of this step or, from there, of the one before. */
  void back() {
    place()
        .ifPresent(
            now -> {
              boolean atStart = now.equals(LessonPosition.startOf(now.lesson(), now.index()));
              begin(now.lesson(), Math.max(0, now.index() - (atStart ? 1 : 0)));
            });
  }

  /** Restores the scene and, if the trial has been made, makes it again. */
  void repeat() {
    place()
        .ifPresent(
            now -> {
              if (now.phase() == Phase.PREDICT || now.phase() == Phase.TRY) {
                setScene(now.step());
              } else {
                replay(now.step());
              }
            });
  }

  private void begin(Lesson lesson, int index) {
    LessonPosition start = LessonPosition.startOf(lesson, index);
    shell.tabProperty().set(Tab.LIVE);
    setScene(start.step());
    show(start);
  }

  private void setScene(Step step) {
    session.playingProperty().set(!step.trial().isPlaying());
    session.load(step.scene());
  }

  private void perform(Step step) {
    if (isUntouched(step)) {
      step.trial().changes().forEach(session::apply);
      session.playingProperty().set(true);
    } else {
      replay(step);
    }
  }

  private void replay(Step step) {
    session.load(step.demonstration());
    session.playingProperty().set(true);
  }

  private boolean isUntouched(Step step) {
    return session.isSettled() && StepProgress.isUntouched(step, session.moment());
  }

  private void show(LessonPosition next) {

    strayed.set(false);
    place.set(Optional.of(next));
  }

  private void observe(Moment moment) {
    if (place().isEmpty() || !session.isSettled()) {
      return;
    }
    LessonPosition now = place().orElseThrow();
    if (now.phase() == Phase.EXPLAIN) {
      strayed.set(!StepProgress.isExplained(now.step(), moment));
    } else if (now.phase() == Phase.TRY
        && (session.playingProperty().get() || !now.step().trial().isPlaying())
        && StepProgress.isTried(now.step(), moment)) {
      show(now.in(Phase.WATCH));
      session.playingProperty().set(true);
    }
  }
}
