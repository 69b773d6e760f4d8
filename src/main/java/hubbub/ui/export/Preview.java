package hubbub.ui.export;

import hubbub.export.movie.FrameSize;
import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieOptions;
import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.text.Texts;
import hubbub.ui.kit.Latest;
import hubbub.ui.session.PictureView;
import hubbub.ui.shell.Shell;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** A small copy of what will be exported, in its shape and theme. */
final class Preview {
  private static final double WIDTH = 400;
  private static final double HEIGHT = 250;

  private final PictureView view;
  private final Label waiting = new Label(Texts.get("export.preview.waiting"));
  private final StackPane box;
  private final Latest simulating;

  Preview(Shell shell) {
    simulating = new Latest(shell.messages()::report);
    view = new PictureView(shell.session(), Texts.get("export.preview"));
    view.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    view.setOnShown(shown -> waiting.setVisible(false));
    waiting.getStyleClass().add("hint");
    box = new StackPane(waiting, view);
    box.getStyleClass().add("export-preview");
    box.setMinSize(WIDTH + 16, HEIGHT + 16);
    box.setMaxSize(WIDTH + 16, HEIGHT + 16);
  }

  Node node() {
    return box;
  }

  /** Shows a movie's middle frame, once it has been simulated. */
  void show(Movie movie) {
    MovieOptions options = movie.options();
    FrameSize size = options.size();
    simulating.replaceWith(
        deliver -> {
          Picture frame = movie.footage().open(part -> {}).at(movie.footage().ticks() / 2, options);
          deliver.accept(
              () ->
                  show(
                      frame,
                      size.width() / size.scale(),
                      size.height() / size.scale(),
                      options.theme()));
        });
  }

  void close() {
    simulating.close();
  }

  /** The size is in points. */
  void show(Picture picture, double width, double height, Theme theme) {
    double fit = Math.min(WIDTH / width, HEIGHT / height);
    view.setPrefSize(Math.floor(width * fit), Math.floor(height * fit));
    view.show(
        (g, surface) -> {
          double scale = Math.max(surface.width() / width, surface.height() / height);
          g.scale(scale, scale);
          picture.paint(g, new Surface(width, height, theme, false));
        });
  }
}
