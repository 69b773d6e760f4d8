package hubbub.ui.export;

import hubbub.dynamics.Ticks;
import hubbub.export.movie.Framing;
import hubbub.export.movie.MovieOptions;
import hubbub.export.movie.MovieProgress;
import hubbub.export.movie.Recording;
import hubbub.files.unsaved.KeptWork;
import hubbub.picture.PaintState;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Latest;
import hubbub.ui.kit.Throttle;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import hubbub.ui.unsaved.Keeper;
import hubbub.ui.unsaved.UnsavedFeature;
import java.util.Optional;
import java.util.UUID;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The Record button. It only notes where the run goes; the movie is rendered afterwards. */
final class Recorder {
  private static final PseudoClass RECORDING = PseudoClass.getPseudoClass("recording");

  private final Shell shell;
  private final Session session;
  private final MovieExport studio;
  private final Button button;
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final ObjectProperty<@Nullable MovieSource> last = new SimpleObjectProperty<>();
  private final Keeper<Recorded> keeper;
  private @Nullable Recording recording;
  private UUID id = UUID.randomUUID();
  private UUID lastId = id;
  private double speed;
  private boolean wasSeeking;

  /** Whether the last recording still waits for the user to export or dismiss it. */
  private boolean undecided;

  Recorder(Shell shell, MovieExport studio, UnsavedFeature unsaved) {
    keeper =
        unsaved.keeper(
            KeptWork.Kind.RECORDING,
            new Recorded.Format(),
            (recovered, recorded) -> {
              finish(recovered, recorded);
              offerLast();
            });
    this.shell = shell;
    this.studio = studio;
    session = shell.session();
    button = Controls.button("", Texts.get("export.record.explanation"), this::toggle);
    button.setId("record");
    Region mark = new Region();
    mark.getStyleClass().add("record-mark");
    button.setGraphic(mark);
    session.subjectProperty().subscribe((before, now) -> follow(now));
    showState();
    Throttle.follow(
        session.subjectProperty(),
        () -> {
          if (recording != null) {
            keep(recording);
          }
        });
  }

  Button button() {
    return button;
  }

  ObservableValue<String> actionText() {
    return active.map(on -> Texts.get(on ? "export.menu.stop" : "export.menu.record"));
  }

  ObservableValue<Boolean> hasNothing() {
    return last.isNull();
  }

  void toggle() {
    if (recording != null) {
      stop(recording);
      offerLast();
    } else if (shell.tabProperty().get() == Tab.COMPARE) {
      studio.offerComparison();
    } else {
      start();
    }
  }

  void offerLast() {
    MovieSource source = last.get();
    if (source != null) {
      studio.offer(source, () -> undecided = false);
    }
  }

  /** Ends any recording, and gives up one that the user has neither exported nor dismissed. */
  Optional<MovieSource> unsaved() {
    if (recording != null) {
      stop(recording);
    }
    return undecided ? Optional.ofNullable(last.get()) : Optional.empty();
  }

  private void start() {
    PaintState now = session.subject();
    recording = new Recording(now.moment().scenario(), now.moment().tick(), framing(now));
    speed = MovieOptions.speedOf(now.view());
    id = UUID.randomUUID();
    wasSeeking = session.status().isSeeking();
    shell.tabProperty().set(Tab.LIVE);
    session.playingProperty().set(true);
    new Latest(shell.messages()::report)
        .replaceWith(
            studio.folder(),
            folder -> shell.messages().tell(Texts.get("export.record.started", folder)));
    showState();
  }

  private void stop(Recording ended) {
    finish(id, keep(ended));
    recording = null;
    showState();
  }

  private Recorded keep(Recording noted) {
    Recorded recorded = new Recorded(noted.footage(), speed);
    keeper.keep(id, recorded.title(), recorded);
    return recorded;
  }

  private void finish(UUID finished, Recorded recorded) {
    last.set(
        MovieSource.fixed(
            recorded.title(),
            recorded.footage(),
            recorded.speed(),
            () -> {
              keeper.discard(finished);
              undecided &= !finished.equals(lastId);
            }));
    undecided = true;
    lastId = finished;
  }

  private void follow(PaintState now) {
    if (recording == null) {
      return;
    }
    // A long rewind races up from an earlier state, which the user did not mean to watch.
    if (wasSeeking || session.status().isSeeking()) {
      recording.jumpedTo(now.moment().scenario(), now.moment().tick(), framing(now));
    } else {
      recording.playedTo(now.moment().scenario(), now.moment().tick(), framing(now));
    }
    wasSeeking = session.status().isSeeking();
    showState();
  }

  private static Framing framing(PaintState subject) {
    return new Framing(subject.view(), subject.layout());
  }

  private void showState() {
    active.set(recording != null);
    button.pseudoClassStateChanged(RECORDING, recording != null);
    button.setText(
        recording == null
            ? Texts.get("export.record")
            : Texts.get(
                "export.record.stop", MovieProgress.clock(Ticks.time(recording.ticks()) / speed)));
  }
}
