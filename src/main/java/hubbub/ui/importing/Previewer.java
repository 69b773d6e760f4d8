package hubbub.ui.importing;

import hubbub.experiment.Moment;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.NetworkChoices;
import hubbub.files.graphs.OpenedNetwork;
import hubbub.files.graphs.ReadOptions;
import hubbub.network.Layouts;
import hubbub.picture.PaintState;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Messages;
import hubbub.ui.kit.Workers;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Works out previews on a thread of its own. A new request cancels the one before it. */
final class Previewer implements AutoCloseable {
  private static final View VIEW = View.STANDARD.with(View.Style.PARTITIONS);

  private final Path path;
  private final Listener listener;
  private final Messages messages;
  private final ExecutorService worker = Workers.single("hubbub-preview");
  private Future<?> running = CompletableFuture.completedFuture(null);
  private long newest;

  // Only the worker touches these.
  private @Nullable GraphFile file;
  private ReadOptions readWith = ReadOptions.DETECT;
  private int percent;

  /** Called on the JavaFX thread, for the newest request only. */
  interface Listener {
    void reached(double fraction);

    void read(GraphFile file, NetworkChoices choices);

    void opened(OpenedNetwork opened);

    void laidOut(PaintState subject);

    void refused(BadInputException refusal);
  }

  /** {@code file} is what detecting everything gave, unless that was refused. */
  Previewer(Path path, @Nullable GraphFile file, Listener listener, Messages messages) {
    this.path = path;
    this.file = file;
    this.listener = listener;
    this.messages = messages;
  }

  void request(Request request) {
    if (!worker.isShutdown()) {
      cancel();
      long ticket = newest;
      running = worker.submit(() -> attempt(request, ticket));
    }
  }

  void cancel() {
    newest++;
    running.cancel(true);
  }

  private void attempt(Request request, long ticket) {
    try {
      preview(request, ticket);
    } catch (BadInputException refusal) {
      tell(ticket, () -> listener.refused(refusal));
    } catch (OutOfMemoryError e) {
      tell(ticket, () -> listener.refused(new BadInputException(Texts.get("importing.memory"), e)));
    } catch (CancellationException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      messages.report(e);
    }
  }

  private void preview(Request request, long ticket) {
    if (file == null || !readWith.equals(request.options())) {
      file = null;
      file = GraphFile.read(path, request.options(), fraction -> report(fraction, ticket));
      readWith = request.options();
    }
    GraphFile read = file;
    NetworkChoices choices = request.choicesFor(read);
    tell(ticket, () -> listener.read(read, choices));
    OpenedNetwork opened = OpenedNetwork.of(read, choices);
    tell(ticket, () -> listener.opened(opened));
    if (!Thread.currentThread().isInterrupted()) {
      Moment start = new Simulation(opened.experiment().scenario()).moment();
      Layouts.improve(
          opened.network(),
          layout -> tell(ticket, () -> listener.laidOut(new PaintState(start, VIEW, layout))));
    }
  }

  private void report(double fraction, long ticket) {
    if ((int) (100 * fraction) != percent) {
      percent = (int) (100 * fraction);
      tell(ticket, () -> listener.reached(fraction));
    }
  }

  private void tell(long ticket, Runnable news) {
    Platform.runLater(
        () -> {
          if (ticket == newest) {
            news.run();
          }
        });
  }

  @Override
  public void close() {
    cancel();
    worker.shutdownNow();
  }
}
