package hubbub.ui.export;

import hubbub.export.movie.Footage;
import hubbub.export.movie.FrameSize;
import hubbub.export.movie.MovieOptions;
import hubbub.picture.Picture;
import hubbub.ui.shell.Shell;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javafx.application.Platform;
import javafx.scene.Node;

/** The middle frame of a movie, simulated on a thread of its own until it is closed. */
final class MoviePreview implements AutoCloseable {
  private final BlockingQueue<MovieOptions> wishes = new LinkedBlockingQueue<>();
  private final Preview preview;
  private final Thread thread;

  MoviePreview(Shell shell, Footage footage) {
    preview = new Preview(shell.session());
    thread = new Thread(() -> serve(footage), "hubbub-movie-preview");
    thread.setDaemon(true);
    thread.start();
  }

  Node node() {
    return preview.node();
  }

  void show(MovieOptions options) {
    wishes.clear();
    wishes.add(options);
  }

  private void serve(Footage footage) {
    try {
      Footage.Reel reel = footage.open(part -> {});
      while (true) {
        MovieOptions options = wishes.take();
        Picture frame = reel.at(footage.ticks() / 2, options);
        FrameSize size = options.size();
        Platform.runLater(
            () ->
                preview.show(
                    frame,
                    size.width() / size.scale(),
                    size.height() / size.scale(),
                    options.theme()));
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
