package hubbub.ui.export;

import hubbub.export.movie.FrameSize;
import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieFormat;
import hubbub.export.movie.RunFootage;
import hubbub.export.movie.SizeEstimate;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Latest;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * Any frame of a movie, chosen with a slider and ready to become a figure, and the movie's size.
 */
final class MoviePreview {
  private final Preview preview;
  private final Latest drawing;
  private final Latest estimating;
  private final Slider place = Controls.described(new Slider(0, 1, 0.5), "export.frame");
  private final Label second = new Label();
  private final Label size = Controls.paragraph("", "hint");
  private final ObjectProperty<@Nullable Exportable> shown = new SimpleObjectProperty<>();
  private final VBox box;
  private @Nullable Movie movie;

  /** Waits for the preview, which is wanted sooner and measures the curve that both need. */
  private @Nullable Runnable estimate;

  MoviePreview(Shell shell, Node quality, Consumer<Exportable> saveFrame) {
    preview = new Preview(shell);
    drawing = new Latest(shell.messages()::report);
    // Exporting will say what is wrong, if the encoder or the disk is at fault.
    estimating = new Latest(failure -> size.setText(Texts.get("export.estimate.none")));
    size.setId("export-estimate");
    place.setBlockIncrement(0.02);
    place.valueProperty().subscribe(this::draw);
    HBox.setHgrow(place, Priority.ALWAYS);
    second.setMinWidth(44);
    Button save =
        Controls.button(
            "export.frame.save", () -> saveFrame.accept(Objects.requireNonNull(shown.get())));
    save.disableProperty().bind(shown.isNull());
    box =
        new VBox(8, preview.node(), Controls.row(place, second, save), Controls.row(quality, size));
  }

  Node node() {
    return box;
  }

  /** The movie's options must fit the format. */
  void show(Movie next, MovieFormat format) {
    movie = next;
    estimating.cancel();
    estimate = () -> estimate(next, format);
    draw();
    size.setText(Texts.get("export.estimate.waiting"));
  }

  private void estimate(Movie next, MovieFormat format) {
    estimate = null;
    estimating.replaceWith(
        deliver -> {
          try {
            long bytes = SizeEstimate.of(next, format);
            deliver.accept(
                () ->
                    size.setText(
                        Texts.get(
                            "export.estimate", Numbers.significant((double) bytes / 1e6, 2))));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  void close() {
    drawing.close();
    estimating.close();
  }

  private void draw() {
    Movie now = movie;
    if (now == null) {
      return;
    }
    double at = place.getValue() * now.seconds();
    second.setText(Texts.get("export.frame.second", Numbers.fixed(at, 1)));
    shown.set(null);
    preview.setWaiting(true);
    drawing.replaceWith(
        deliver -> {
          Movie.Still still = now.stillAt(at);
          Exportable.Figure figure = new Exportable.Figure(still.picture(), still.experiment());
          FrameSize frame = now.options().size();
          Exportable view =
              new Exportable(
                  Texts.get("export.frame.name", Numbers.fixed(at, 1)),
                  now.footage() instanceof RunFootage ? Tab.LIVE : Tab.COMPARE,
                  frame.pointsAcross(),
                  frame.pointsDown(),
                  () -> Optional.of(figure));
          deliver.accept(
              () -> {
                preview.show(
                    new FigureExport.Still(view, figure).picture(),
                    view.width(),
                    view.height(),
                    now.options().theme());
                shown.set(view);
                if (estimate != null) {
                  estimate.run();
                }
              });
        });
  }
}
