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
import hubbub.files.KeptElsewhereException;
import hubbub.files.SafeFiles;
import hubbub.picture.PaintState;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.shell.Closing;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;

/** Asks how a movie should look, renders it, and remembers the answers for the next one. */
final class MovieExport {
  static final double USUAL_SECONDS = 20;

  private static final String[] USUAL_FOLDERS = {"Videos", "Movies"};
  private final Shell shell;
  private final ExportFolders places;
  private final Map<Rendering, Order> running = new LinkedHashMap<>();
  private MovieOptions options = MovieOptions.STAGE;
  private MovieFormat format = MovieFormat.MP4;

  private record Order(Movie movie, Path file, Runnable exported) {}

  MovieExport(Shell shell, ExportFolders places) {
    this.shell = shell;
    this.places = places;
  }

  Supplier<Path> folder() {
    return places.folder(USUAL_FOLDERS);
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
            (movie, file) -> {
              render(new Order(movie, file, source.exported()));
              options = movie.options();
              format = MovieFormat.of(file);
              places.remember(file);
            },
            answered);
  }

  /** Ends when every movie under way is done with. */
  CompletableFuture<?> finishRunning() {
    return CompletableFuture.allOf(
        running.entrySet().stream()
            .map(each -> finish(each.getValue(), each::getKey))
            .toArray(CompletableFuture<?>[]::new));
  }

  CompletableFuture<?> saveBeforeClosing(MovieSource recording) {
    Order order =
        new Order(
            Movie.of(recording.footage().get(), suggested(recording)),
            unused(recording).checked().get(),
            recording.exported());
    return finish(order, () -> render(order));
  }

  // A movie that was kept under another name needs no other folder; closing tells of it.
  private CompletableFuture<Boolean> finish(Order order, Supplier<Rendering> rendering) {
    try {
      return rendering
          .get()
          .holdWindowOpen()
          .exceptionallyCompose(
              failure ->
                  failure instanceof KeptElsewhereException
                      ? CompletableFuture.failedFuture(failure)
                      : askForFolder(order, failure));
    } catch (BadInputException refusal) {
      return askForFolder(order, refusal);
    }
  }

  private CompletableFuture<Boolean> askForFolder(Order order, Throwable failure) {
    CompletableFuture<Optional<Path>> answer = new CompletableFuture<>();
    DialogBox question =
        shell.question(
            "export.not-saved", Texts.get("export.not-saved.question", Closing.words(failure)));
    question.addButton(
        "export.other-folder",
        ButtonBar.ButtonData.OK_DONE,
        () -> {
          Optional<Path> folder = shell.documents().chooseFolder(Texts.get("export.other-folder"));
          return folder.isPresent() && answer.complete(folder);
        });
    question.addButton(
        "shell.closing.anyway",
        ButtonBar.ButtonData.OTHER,
        () -> answer.complete(Optional.empty()));
    question.addButton("shell.closing.stay", ButtonBar.ButtonData.CANCEL_CLOSE, () -> true);
    question.onClosed(
        () -> {
          if (answer.complete(Optional.empty())) {
            shell.closing().cancel();
          }
        });
    question.show();
    return answer.thenComposeAsync(
        folder ->
            folder
                .map(other -> retry(order, other))
                .orElse(CompletableFuture.completedFuture(false)),
        Platform::runLater);
  }

  private CompletableFuture<Boolean> retry(Order failed, Path folder) {
    Order order =
        new Order(
            failed.movie(),
            SafeFiles.freeName(folder.resolve(failed.file().getFileName()), promised()),
            failed.exported());
    places.remember(order.file());
    return finish(order, () -> render(order));
  }

  private MovieOptions suggested(MovieSource source) {
    return options.with(source.speed(), shell.session().theme());
  }

  private ExportFolders.Suggestion unused(MovieSource source) {
    return places.suggest(source.title(), format.ending(), promised(), USUAL_FOLDERS);
  }

  private List<Path> promised() {
    return running.values().stream().map(Order::file).toList();
  }

  private Rendering render(Order order) {
    Rendering rendering = new Rendering(shell, new MovieJob(order.movie(), order.file()));
    running.put(rendering, order);
    rendering.start(
        whole -> {
          running.remove(rendering);
          if (whole) {
            order.exported().run();
          }
        });
    return rendering;
  }
}
