package hubbub.ui.scenarios;

import hubbub.experiment.Experiment;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioParts;
import hubbub.files.unsaved.KeptWork;
import hubbub.files.unsaved.WorkFormat;
import hubbub.ui.session.RunCopy;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import hubbub.ui.unsaved.Keeper;
import hubbub.ui.unsaved.UnsavedFeature;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps the live run while it has changes that no file holds. */
final class UnsavedRun {
  /** A run that merely plays on is kept again only this often. */
  private static final long PLAYING_INTERVAL_NANOS = 15_000_000_000L;

  private final Shell shell;
  private final Keeper<Position> keeper;
  private @Nullable RunCopy kept;
  private long keptAt;

  private record Position(Experiment experiment, long tick) {}

  private static final class Format implements WorkFormat<Position> {
    @Override
    public Map<String, Object> write(Position run, ScenarioParts parts) {
      return Map.of("tick", run.tick(), "scenario", parts.write(run.experiment()));
    }

    @Override
    public Position read(JsonValue json, ScenarioParts parts) {
      return new Position(parts.experiment(json.get("scenario")), json.get("tick").whole());
    }
  }

  UnsavedRun(Shell shell, UnsavedFeature unsaved) {
    this.shell = shell;
    keeper = unsaved.keeper(KeptWork.Kind.RUN, new Format(), this::restore);
  }

  /** The last argument says that the run is about to be left. */
  void follow(RunCopy run, boolean unsaved, boolean leaving) {
    keeper.turnTo(run.id());
    if (!unsaved) {
      keeper.discard(run.id());
      kept = null;
    } else if (leaving || isDue(run)) {
      keeper.keep(
          run.id(),
          run.experiment().scenario().title(),
          new Position(run.experiment(), run.tick()));
      kept = run;
      keptAt = System.nanoTime();
    }
  }

  private boolean isDue(RunCopy run) {
    if (kept == null
        || !kept.id().equals(run.id())
        || !kept.experiment().scenario().equals(run.experiment().scenario())
        || !kept.experiment().view().equals(run.experiment().view())) {
      return true;
    }
    boolean paused = !shell.session().playingProperty().get();
    return kept.tick() != run.tick()
        && (paused || System.nanoTime() - keptAt > PLAYING_INTERVAL_NANOS);
  }

  // It counts as opened without its changes, since they are still not saved.
  private void restore(UUID id, Position run) {
    Experiment whole = run.experiment();
    Experiment bare =
        new Experiment(
            whole.scenario().withChanges(List.of()),
            whole.view().withMoved(Map.of()),
            whole.length(),
            List.of());
    shell.tabProperty().set(Tab.LIVE);
    shell.session().playingProperty().set(false);
    shell.session().load(new RunCopy(id, bare, whole, run.tick()));
  }
}
