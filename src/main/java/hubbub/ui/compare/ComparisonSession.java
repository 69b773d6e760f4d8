package hubbub.ui.compare;

import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.Experiment;
import hubbub.experiment.LockStep;
import hubbub.experiment.ReadyComparison;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.experiment.curve.CurveKey;
import hubbub.experiment.curve.Findings;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import hubbub.picture.Picture;
import hubbub.picture.compare.ComparisonPainter;
import hubbub.threads.PacedPlayer;
import hubbub.ui.compare.ComparisonRuns.Frame;
import hubbub.ui.kit.Latest;
import hubbub.ui.kit.Pulse;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The comparison on show. It is made from the live run's settings whenever the tab is entered or
 * the live run restarts, and plays only while the tab is showing. JavaFX thread only.
 */
final class ComparisonSession {

  private final Shell shell;
  private final Session session;
  private final Latest loading;
  private final ObjectProperty<Optional<Frame>> frame =
      new SimpleObjectProperty<>(Optional.empty());
  private Function<Scenario, Comparison> recipe = ReadyComparison.NOISE::on;
  private @Nullable PacedPlayer<ComparisonRuns> player;
  private @Nullable ComparisonRuns playing;
  private @Nullable Comparison loaded;
  private Runnable redraw = () -> {};
  private long seed;

  ComparisonSession(Shell shell) {
    this.shell = shell;
    session = shell.session();
    loading = new Latest(shell.messages()::report);
    seed = session.moment().scenario().seed();
    shell.tabProperty().subscribe((before, now) -> refresh());
    session.playingProperty().subscribe((before, now) -> pace());
    session.openedProperty().addListener(source -> liveRestarted());
    session.viewProperty().subscribe((before, now) -> pace());

    shell.setOwnClock(Tab.COMPARE, this::move);
    session
        .watch(now -> List.of(now.layout(), now.view(), now.findings()))
        .subscribe(now -> show());
  }

  /** Empty until the runs have started. */
  ObservableValue<Optional<Frame>> frameProperty() {
    return frame;
  }

  Optional<Frame> frame() {
    return frame.get();
  }

  void onRedraw(Runnable action) {
    redraw = action;
  }

  /** The one on show, or the one that the tab would show. */
  Comparison comparison() {
    return loaded != null && isShowing() ? loaded : made();
  }

  void choose(Function<Scenario, Comparison> other) {
    recipe = other;
    refresh();
    session.playingProperty().set(true);
  }

  void replay() {
    load(comparison());
    session.playingProperty().set(true);
  }

  void newSeed() {
    seed = ThreadLocalRandom.current().nextInt(2, 1_000_000);
    load(comparison().withSeed(seed));
    session.playingProperty().set(true);
  }

  Optional<Picture> picture(ComparisonPainter painter) {
    return frame()
        .flatMap(
            now ->
                layout(now)
                    .map(
                        layout ->
                            painter.of(
                                now.comparison(),
                                now.moments(),
                                layout,
                                view(now),
                                session.subject().findings())));
  }

  Optional<Exportable.Figure> figure() {
    return picture(new ComparisonPainter())
        .map(
            picture -> {
              Frame now = frame().orElseThrow();
              long tick = now.moments().get(0).tick();
              Layout layout = layout(now).orElseThrow();
              View view = view(now);
              Findings findings = session.subject().findings();
              return new Exportable.Figure(
                  picture,
                  new Experiment(now.comparison().first(), view, tick, List.of()),
                  () ->
                      new ComparisonPainter()
                          .of(
                              now.comparison(),
                              now.moments(),
                              layout,
                              view,
                              findings.finished(now.moments())));
            });
  }

  void close() {
    loading.close();
    if (player != null) {
      player.close();
    }
  }

  private boolean isShowing() {
    return shell.tabProperty().get() == Tab.COMPARE;
  }

  private boolean isLive(Comparison comparison) {
    return comparison.first().network().graph().equals(session.moment().network().graph());
  }

  private Optional<Layout> layout(Frame now) {
    return isLive(now.comparison()) ? Optional.of(session.subject().layout()) : now.of().layout();
  }

  private View view(Frame now) {
    return isLive(now.comparison()) ? session.view() : session.view().forAnotherNetwork();
  }

  private Comparison made() {
    boolean inStep = session.moment().scenario().start() instanceof Start.Synchronized;
    return recipe.apply(
        session
            .moment()
            .afresh()
            .with(session.parameters())
            .with(inStep ? Start.SYNCHRONIZED : Start.RANDOM)
            .withSeed(seed));
  }

  private void liveRestarted() {
    seed = session.openedProperty().get().scenario().seed();
    loaded = null;
    refresh();
  }

  private void refresh() {
    if (isShowing()) {
      Comparison wanted = made();
      if (!wanted.equals(loaded)) {
        load(wanted);
      }
    }
    show();
    pace();
  }

  private void load(Comparison comparison) {
    boolean live = isLive(comparison);
    loaded = comparison;
    playing = null;
    loading.replaceWith(
        () ->
            new ComparisonRuns(
                comparison,
                new LockStep(comparison),
                live
                    ? Optional.empty()
                    : Optional.of(Layouts.finished(comparison.first().network()))),
        this::play);
  }

  private void play(ComparisonRuns runs) {
    playing = runs;
    if (player == null) {
      Pulse<Frame> pulse = new Pulse<>(this::receive);
      player =
          new PacedPlayer<>(
              "compare",
              runs,
              0,
              (now, speed, goal, obeyed) -> pulse.offer(now.frame()),
              shell.messages()::report);
    }
    player.replace(runs);
    pace();
  }

  private void pace() {
    if (player != null) {
      player.setSpeed(session.view().speed() * Ticks.PER_TIME_UNIT);
      player.setPlaying(isShowing() && session.playingProperty().get());
    }
  }

  private void move(long ticks) {
    if (player != null) {
      player.step(ticks);
    }
  }

  private void receive(Frame next) {
    if (next.of().equals(playing)) {
      frame.set(Optional.of(next));
      show();
    }
  }

  private void show() {
    session
        .curves()
        .alsoMeasure(
            frame()
                .filter(now -> isShowing())
                .map(now -> now.moments().stream().map(CurveKey::of).toList())
                .orElse(List.of()));
    if (isShowing()) {
      redraw.run();
    }
  }
}
