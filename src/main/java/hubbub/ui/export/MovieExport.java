package hubbub.ui.export;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.export.movie.ComparisonFootage;
import hubbub.export.movie.Footage;
import hubbub.export.movie.Framing;
import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieFormat;
import hubbub.export.movie.MovieJob;
import hubbub.export.movie.MovieOptions;
import hubbub.export.movie.RunFootage;
import hubbub.picture.PaintState;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Asks how a movie should look, renders it, and remembers the answers for the next one. */
final class MovieExport {
  static final double USUAL_SECONDS = 20;

  private final Shell shell;
  private final ExportFolders places;
  private final List<Rendering> running = new ArrayList<>();
  private MovieOptions options = MovieOptions.STAGE;
  private MovieFormat format = MovieFormat.MP4;

  MovieExport(Shell shell, ExportFolders places) {
    this.shell = shell;
    this.places = places;
  }

  Path folder() {
    return places.folder("Videos", "Movies");
  }

  /** A stretch of the live run so far. */
  void offerPast() {
    if (shell.tabProperty().get() == Tab.COMPARE) {
      offerComparison();
      return;
    }
    PaintState subject = shell.session().subject();
    Moment now = subject.moment();
    if (now.tick() == 0) {
      shell.messages().refuse(Texts.get("export.nothing-yet"));
      return;
    }
    double speed = MovieOptions.speedOf(subject.view());
    long from = Math.max(0, now.tick() - Ticks.of(USUAL_SECONDS * speed));
    StretchPicker picker = new StretchPicker(from, now.tick(), now.tick());
    picker.showOn(shell.session(), subject);
    Framing framing = new Framing(subject.view(), subject.layout());
    Supplier<Footage> footage =
        picker.map((first, last) -> RunFootage.of(now.scenario(), first, last, framing));
    offer(new MovieSource(now.scenario().title(), footage, speed, picker), () -> {});
  }

  /** A comparison takes no changes while it plays, so there is only a length to choose. */
  void offerComparison() {
    Comparison comparison = shell.published(Comparison.class).orElse(null);
    if (comparison == null) {
      shell.messages().refuse(Texts.get("export.no-comparison"));
      return;
    }
    View view = shell.session().view().forAnotherNetwork();
    double speed = MovieOptions.speedOf(view);
    long end = comparison.length() > 0 ? comparison.length() : Ticks.of(USUAL_SECONDS * speed);
    StretchPicker picker = new StretchPicker(0, end, Ticks.of(Movie.LONGEST * speed));
    Supplier<Footage> footage =
        picker.map((first, last) -> new ComparisonFootage(comparison, view, first, last));
    offer(new MovieSource(comparison.title(), footage, speed, picker), () -> {});
  }

  /** The last step runs once the dialog has closed, whichever way. */
  void offer(MovieSource source, Runnable answered) {
    new MovieDialog(
            shell, source, suggested(source), unused(source), new FigureExport(shell, places))
        .show(
            (job, chosen) -> {
              options = chosen;
              format = MovieFormat.of(job.target());
              places.remember(job.target());
              render(job);
            },
            answered);
  }

  /** Ends when every movie under way, and the recording if there is one, is done with. */
  CompletableFuture<?> finishBeforeClosing(Optional<MovieSource> recording) {
    List<CompletableFuture<?>> waits = new ArrayList<>();
    try {
      recording.ifPresent(
          source ->
              render(
                  new MovieJob(
                      Movie.of(source.footage().get(), suggested(source)), unused(source))));
    } catch (BadInputException refusal) {
      waits.add(Rendering.alert(shell, refusal));
    }
    running.forEach(rendering -> waits.add(rendering.holdWindowOpen()));
    return CompletableFuture.allOf(waits.toArray(CompletableFuture<?>[]::new));
  }

  private MovieOptions suggested(MovieSource source) {
    return options.with(source.speed(), shell.session().theme());
  }

  private Path unused(MovieSource source) {
    return ExportFolders.unused(
        folder(),
        source.title(),
        format.ending(),
        running.stream().map(Rendering::target).toList());
  }

  private void render(MovieJob job) {
    Rendering rendering = new Rendering(shell, job);
    running.add(rendering);
    rendering.start(() -> running.remove(rendering));
  }
}
