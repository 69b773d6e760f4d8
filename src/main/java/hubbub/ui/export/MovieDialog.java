package hubbub.ui.export;

import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieFormat;
import hubbub.export.movie.MovieOptions;
import hubbub.export.movie.RunFootage;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Form;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The one dialog through which every movie is exported. */
final class MovieDialog {
  private final MovieSource source;
  private final ExportDialog dialog;
  private final MovieForm form;
  private final MoviePreview preview;
  private final ObjectProperty<MovieFormat> format;
  private final TargetField target;

  MovieDialog(
      Shell shell,
      MovieSource source,
      MovieOptions suggested,
      ExportFolders.Suggestion file,
      FigureExport figures) {
    this.source = source;
    dialog = new ExportDialog(shell, "export.movie");

    form = new MovieForm(suggested, source.footage().get(), this::refresh);
    preview =
        new MoviePreview(shell, form.qualityRow(), frame -> figures.offer(frame, form.theme()));
    format = new SimpleObjectProperty<>(MovieFormat.of(file.guess()));
    List<String> endings = Arrays.stream(MovieFormat.values()).map(MovieFormat::ending).toList();
    target =
        new TargetField(
            shell, file, endings, ending -> format.set(MovieFormat.of(Path.of(ending))));
    form.form().add("export.format", Form.segments("export.format", format));
    format.subscribe(
        (before, now) -> {
          target.setEnding(now.ending());
          refresh();
        });
  }

  /** The last step runs once the dialog has closed, whichever way. */
  void show(BiConsumer<Movie, Path> export, Runnable closed) {
    StretchPicker stretch = source.stretch();
    if (stretch != null) {
      dialog.addAbove(stretch.node());
      stretch.onChange(this::refresh);
    }
    refresh();
    dialog.show(
        form.form(),
        preview.node(),
        target,
        file -> export.accept(Movie.of(source.footage().get(), form.options()), file),
        () -> {
          preview.close();
          closed.run();
        });
  }

  private void refresh() {
    dialog.summarize(
        () -> {
          MovieOptions wanted = form.options();
          Movie movie = Movie.of(source.footage().get(), format.get().fit(wanted));
          preview.show(movie, format.get());
          List<String> lines = new ArrayList<>();
          lines.add(Texts.get("export.summary", Numbers.brief(movie.seconds()), movie.frames()));
          if (movie.footage() instanceof RunFootage run && run.takes().size() > 1) {
            lines.add(Texts.get("export.takes", run.takes().size()));
          }
          lines.addAll(format.get().adjustments(wanted));
          return String.join(" ", lines);
        });
  }
}
