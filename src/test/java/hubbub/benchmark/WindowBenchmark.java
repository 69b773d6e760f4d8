package hubbub.benchmark;

import static hubbub.benchmark.Windows.act;
import static hubbub.benchmark.Windows.ask;
import static hubbub.benchmark.Windows.await;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.experiment.curve.Curve;
import hubbub.picture.Panel;
import hubbub.text.Texts;
import hubbub.ui.live.LivePage;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Frame times while the q slider is dragged and a curve is measured, and the delay until a move
 * shows.
 */
public final class WindowBenchmark {
  private static final String LARGE = "100000-nodes";
  private static final int REPEATS = 3;
  private static final int DRAG_MOVES = 150;
  private static final int JUMPS = 20;

  private final Session session;
  private final Slider slider;
  private final FrameLog log;

  private WindowBenchmark(Shell shell, Panel panel) {
    session = shell.session();
    slider = (Slider) shell.stage().getScene().lookup(".q .slider");
    log =
        new FrameLog(
            (PictureView)
                shell.stage().getScene().lookup("." + Texts.id(panel) + "-panel .picture"));
  }

  /**
   * Takes preset names, or 100000-nodes; all of them by default. Before them, --flashes, --raster
   * and --stage each put that on screen.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Shell shell = Windows.open(Experiment.of(Preset.C_ELEGANS.scenario()));
    List<String> flags = Stream.of(arguments).filter(word -> word.startsWith("--")).toList();
    List<String> given = Stream.of(arguments).filter(word -> !flags.contains(word)).toList();
    act(() -> prepare(shell, flags));
    Thread.sleep(1000);
    WindowBenchmark benchmark =
        ask(
            () ->
                new WindowBenchmark(
                    shell, flags.contains("--raster") ? Panel.RASTER : Panel.NETWORK));
    List<String> names =
        !given.isEmpty()
            ? given
            : Stream.concat(Arrays.stream(Preset.values()).map(Preset::id), Stream.of(LARGE))
                .toList();
    act(() -> shell.session().playingProperty().set(true));
    benchmark.drag(3 * DRAG_MOVES);
    System.out.println(
        "| network | frames a second (range of 3) | median frame, ms | 99th percentile, ms | slider delay, median (worst) ms | time units a second | first curve, s |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (String name : names) {
      benchmark.measure(name);
    }
    benchmark.idle();
    System.exit(0);
  }

  private static void prepare(Shell shell, List<String> flags) {
    if (flags.contains("--flashes")) {
      shell.session().changeView(view -> view.with(View.Style.FLASHES));
    }
    if (flags.contains("--raster")) {
      shell.published(LivePage.class).orElseThrow().show(Panel.RASTER);
    }
    if (flags.contains("--stage")) {
      Event.fireEvent(
          shell.stage().getScene(),
          new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.F5, false, false, false, false));
    }
  }

  private void measure(String name) throws InterruptedException {
    Scenario scenario =
        name.equals(LARGE) ? LargeNetwork.scenario(100_000) : Preset.named(name).scenario();
    act(() -> session.load(scenario));
    await(() -> session.isSettled() && !isBusy());
    act(() -> session.seek(name.equals(LARGE) ? 0 : Ticks.of(500)));
    await(session::isSettled);
    drag(DRAG_MOVES / 2);
    List<Double> times = new ArrayList<>();
    List<Double> rates = new ArrayList<>();
    List<Double> firstCurves = new ArrayList<>();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      firstCurves.add(remeasure());
      List<FrameLog.Frame> frames = drag(DRAG_MOVES);
      for (int i = 1; i < frames.size(); i++) {
        times.add((frames.get(i).nanos() - frames.get(i - 1).nanos()) / 1e6);
      }
      rates.add(
          1e9
              * (frames.size() - 1)
              / (frames.get(frames.size() - 1).nanos() - frames.get(0).nanos()));
    }
    double speed = ask(() -> session.status().speed());
    List<Double> delays = delays();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f (%.0f–%.0f) | %.1f | %.0f | %.0f (%.0f) | %.0f | %.1f |%n",
        name,
        quantile(rates, 0.5),
        quantile(rates, 0),
        quantile(rates, 1),
        quantile(times, 0.5),
        quantile(times, 0.99),
        quantile(delays, 0.5),
        quantile(delays, 1),
        speed,
        quantile(firstCurves, 0.5));
  }

  /** Nudges Λ, and returns the seconds until the new curve first shows. */
  private double remeasure() throws InterruptedException {
    long began = System.nanoTime();
    act(() -> session.set(Parameter.LAMBDA, session.parameters().lambda() + 1e-3));
    await(
        () ->
            session.isSettled()
                && session.subject().findings().curve(session.moment()).isPresent());
    return (System.nanoTime() - began) / 1e9;
  }

  private static boolean isBusy() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("hubbub-background"));
  }

  /** Sweeps q between 0.1 and 10, sixty moves a second. */
  private List<FrameLog.Frame> drag(int moves) throws InterruptedException {
    log.take();
    for (int move = 0; move < moves; move++) {
      double position = 0.52 + 0.24 * Math.sin(move / 20.0);
      Platform.runLater(() -> slider.setValue(position));
      Thread.sleep(16);
    }
    return log.take();
  }

  private List<Double> delays() throws InterruptedException {
    List<Double> delays = new ArrayList<>();
    for (int jump = 0; jump < JUMPS; jump++) {
      double position = 0.4 + 0.01 * jump;
      long moved = System.nanoTime();
      act(() -> slider.setValue(position));
      double q = ask(() -> session.parameters().q());
      Optional<FrameLog.Frame> shown = Optional.empty();
      while (shown.isEmpty()) {
        Thread.sleep(101);
        shown =
            log.take().stream()
                .filter(frame -> frame.q() == q && frame.nanos() > moved)
                .findFirst();
      }
      delays.add((shown.get().nanos() - moved) / 1e6);
    }
    return delays;
  }

  private void idle() throws InterruptedException {
    act(() -> session.playingProperty().set(false));
    await(
        () ->
            session
                .subject()
                .findings()
                .curve(session.moment())
                .filter(Curve::isFinished)
                .isPresent());
    Thread.sleep(3000);
    Duration before = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    Thread.sleep(5000);
    Duration used = ProcessHandle.current().info().totalCpuDuration().orElseThrow().minus(before);
    System.out.printf(Locale.ROOT, "%nPaused: %.1f %% of one core.%n", used.toMillis() / 50.0);
  }

  private static double quantile(List<Double> values, double fraction) {
    return values.stream().sorted().toList().get((int) Math.round(fraction * (values.size() - 1)));
  }
}
