package hubbub.benchmark;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import hubbub.experiment.Moment;
import hubbub.picture.Painter;
import hubbub.ui.session.PictureView;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.application.Platform;

/** Notes when each new picture of a view has been rendered to the display. */
final class FrameLog {
  record Frame(long nanos, double q) {}

  private final Queue<Frame> frames = new ConcurrentLinkedQueue<>();
  private Moment waiting;

  FrameLog(PictureView view) {
    view.setOnShown(picture -> waiting = ((Painter.Painting) picture).state().moment());
    view.getScene().addPostLayoutPulseListener(this::pulse);
  }

  List<Frame> take() {
    List<Frame> taken = new ArrayList<>(frames);
    frames.clear();
    return taken;
  }

  // The note is queued on the render thread behind this pulse's drawing.
  private void pulse() {
    if (waiting != null) {
      double q = waiting.parameters().q();
      waiting = null;
      RenderJob note = new RenderJob(() -> frames.add(new Frame(System.nanoTime(), q)));
      Platform.runLater(() -> Toolkit.getToolkit().addRenderJob(note));
    }
  }
}
