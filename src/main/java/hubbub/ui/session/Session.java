package hubbub.ui.session;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Start;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Moment;
import hubbub.experiment.Runner;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.experiment.curve.Findings;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Theme;
import hubbub.threads.Threads;
import hubbub.ui.kit.Latest;
import hubbub.ui.kit.Messages;
import hubbub.ui.kit.Pulse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The live run as the window sees it. Use it on the JavaFX thread only. No method waits: commands
 * take effect in the order given, and their results arrive in later moments.
 */
public final class Session {
  private final ExecutorService painter = Threads.single("painting");
  private final Latest loader = new Latest(this::abandon);
  private final Latest layouts;
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<PaintState> subject;
  private final ReadOnlyObjectWrapper<Parameters> parameters;
  private final ReadOnlyObjectWrapper<Experiment> opened;
  private final List<Consumer<Moment>> breakListeners = new ArrayList<>();
  private final List<Consumer<Edit>> editListeners = new ArrayList<>();
  private final List<Runnable> whileLoading = new ArrayList<>();
  private final Messages messages;
  private final Runner runner;
  private final CurveWatch curves;
  private final List<IntConsumer> revealers = new ArrayList<>();

  private Runner.Status status;
  private long commanded;
  private long replacedAt;

  private boolean loading;
  private UUID id = UUID.randomUUID();
  private long furthest;
  private @Nullable RunCopy returning;

  public Session(PreparedRun opening, Layout layout, Messages messages) {
    this.messages = messages;
    layouts = new Latest(messages::report);
    Experiment experiment = opening.experiment();
    status = new Runner.Status(opening.first(), 0, 0, 0);
    subject =
        new ReadOnlyObjectWrapper<>(new PaintState(opening.first(), experiment.view(), layout));
    parameters = new ReadOnlyObjectWrapper<>(opening.first().parameters());
    opened = new ReadOnlyObjectWrapper<>(experiment);
    furthest = experiment.length();
    runner = new Runner(opening.simulation(), new Pulse<>(this::receive)::offer, messages::report);
    curves = new CurveWatch(this, messages::report);
    command(() -> runner.setSpeed(view().speed()));
    playing.subscribe((before, now) -> command(() -> runner.setPlaying(now)));
    layOut(experiment.scenario().network());
  }

  /** Changes with every frame: listen to it with an invalidation listener, or map it. */
  public ReadOnlyObjectProperty<PaintState> subjectProperty() {
    return subject.getReadOnlyProperty();
  }

  /** One aspect of what is shown, whose listeners hear only when that changes. */
  public <T> ObservableValue<T> watch(Function<PaintState, T> aspect) {
    return subject.map(aspect);
  }

  public PaintState subject() {
    return subject.get();
  }

  public Moment moment() {
    return subject().moment();
  }

  public View view() {
    return subject().view();
  }

  /** Changes only when a value does, and at once when it is set through this session. */
  public ReadOnlyObjectProperty<Parameters> parametersProperty() {
    return parameters.getReadOnlyProperty();
  }

  public Parameters parameters() {
    return parameters.get();
  }

  /** For change listeners: fires when another network or other influencers come into force. */
  public ObservableValue<Network> networkProperty() {
    return subject.map(now -> now.moment().network());
  }

  public ObservableValue<View> viewProperty() {
    return subject.map(PaintState::view);
  }

  /** What was last loaded, as it was then. Every load and restart invalidates it. */
  public ReadOnlyObjectProperty<Experiment> openedProperty() {
    return opened.getReadOnlyProperty();
  }

  public BooleanProperty playingProperty() {
    return playing;
  }

  public ObjectProperty<Theme> themeProperty() {
    return theme;
  }

  public Theme theme() {
    return theme.get();
  }

  /** The speed reached, and the goal of a seek. */
  public Runner.Status status() {
    return status;
  }

  /** Whether the present moment shows every load, seek and change asked for so far. */
  public boolean isSettled() {
    return !loading && status.obeyed() == commanded && !status.isSeeking();
  }

  /** The run up to now, ready to be saved. */
  public Experiment experiment() {
    return new Experiment(moment().scenario(), view(), moment().tick(), List.of());
  }

  /** Whether a load has been asked for and has not yet arrived. */
  public boolean isLoading() {
    return loading;
  }

  /** The present run, or the one that is being brought back. */
  public RunCopy copy() {
    if (returning != null) {
      return returning;
    }
    Experiment whole = new Experiment(moment().scenario(), view(), furthest, List.of());
    return new RunCopy(id, opened.get(), whole, Math.max(moment().tick(), status.goal()));
  }

  public void changeView(UnaryOperator<View> change) {
    PaintState before = subject();
    View next = change.apply(before.view());
    if (next.speed() != before.view().speed()) {
      command(() -> runner.setSpeed(next.speed()));
    }
    subject.set(new PaintState(before.moment(), next, before.layout(), before.findings()));
  }

  public CurveWatch curves() {
    return curves;
  }

  public void changeFindings(UnaryOperator<Findings> change) {
    subject.set(subject().with(change.apply(subject().findings())));
  }

  public void set(Parameter parameter, double value) {
    apply(new Change.SetParameter(parameter, value));
  }

  /** Makes a change now. It replaces any that the scenario still had to come. */
  public void apply(Change change) {
    if (change instanceof Change.SetParameter set) {
      parameters.set(parameters().with(set.parameter(), set.value()));
    } else if (change instanceof Change.SetOwn own) {
      parameters.set(parameters().withOwn(own.node(), own.values()));
    } else if (change instanceof Change.SetInfluencers) {
      changeView(view -> view.withHighlighted(View.NONE));
    }
    command(() -> runner.apply(change));
  }

  /** Rewinds or races ahead to a tick. */
  public void seek(long tick) {
    announceBreak();
    command(() -> runner.seek(tick));
  }

  /** Pauses, and moves on by so many ticks. */
  public void step(long ticks) {
    playing.set(false);
    command(() -> runner.step(ticks));
  }

  /** Starts again with the settings now in force. */
  public void restart(Start start, long seed) {
    Scenario fresh = moment().afresh().with(parameters()).with(start).withSeed(seed);
    load(RunCopy.of(new Experiment(fresh, view(), 0, List.of())), Edit.Cause.RESTART);
  }

  /** Plays another scenario in the present style of view. */
  public void load(Scenario scenario) {
    load(scenario, Map.of());
  }

  public void load(Scenario scenario, Map<Integer, Layout.Point> places) {
    boolean same = scenario.network().graph().equals(moment().network().graph());
    View view = same ? view().withHighlighted(View.NONE) : view().forAnotherNetwork();
    load(new Experiment(scenario, places.isEmpty() ? view : view.withMoved(places), 0, List.of()));
  }

  /** Plays an experiment from its start and tells its notices. If that fails, the run goes on. */
  public void load(Experiment experiment) {
    load(RunCopy.of(experiment));
  }

  /** Loads a run and races to its tick. Like every load, it can be undone. */
  public void load(RunCopy run) {
    load(run, Edit.Cause.LOAD);
  }

  /** Loads a run for undo or redo, which is not itself an edit. */
  public void returnTo(RunCopy run) {
    announceBreak();
    returning = run;
    load(run, null);
  }

  private void load(RunCopy run, Edit.@Nullable Cause cause) {
    Experiment experiment = run.experiment();
    loading = true;
    boolean same = experiment.scenario().network().graph().equals(moment().network().graph());
    loader.replaceWith(
        deliver -> {
          PreparedRun opening = PreparedRun.of(experiment);
          Layout first = same ? null : opening.firstLayout();
          deliver.accept(() -> install(run, cause, opening, first));
        });
  }

  /** Called with the last moment before a load, restart or seek breaks the run's continuity. */
  public void onBreak(Consumer<Moment> listener) {
    breakListeners.add(listener);
  }

  /** Makes these nodes the influencers, as an edit that can be undone. */
  public void editInfluencers(List<Integer> nodes) {
    List<Integer> before = moment().network().influencers();
    apply(new Change.SetInfluencers(nodes));
    edited(new Edit.Influencers(before, List.copyOf(nodes)));
  }

  /** Gives every influencer these own values, by node, and no others. */
  public void setOwn(Map<Integer, Map<Parameter, Double>> own) {
    for (int node : moment().network().influencers()) {
      Map<Parameter, Double> values = own.getOrDefault(node, Map.of());
      if (!values.equals(parameters().own().getOrDefault(node, Map.of()))) {
        apply(new Change.SetOwn(node, values));
      }
    }
  }

  /** Tells the listeners of an edit that has been made. */
  public void edited(Edit edit) {
    editListeners.forEach(listener -> listener.accept(edit));
  }

  public void onEdit(Consumer<Edit> listener) {
    editListeners.add(listener);
  }

  /** Brings a node to the middle of the network's view and names it. */
  public void reveal(int node) {
    revealers.forEach(revealer -> revealer.accept(node));
  }

  public void onReveal(IntConsumer revealer) {
    revealers.add(revealer);
  }

  /** Lays the network out afresh for its present influencers, forgetting dragged nodes. */
  public void layOutAgain() {
    changeView(view -> view.withMoved(Map.of()).with(View.Camera.FIT));
    layOut(moment().network());
  }

  void paint(Runnable painting) {
    if (!painter.isShutdown()) {
      painter.execute(painting);
    }
  }

  public void close() {
    runner.close();
    curves.close();
    layouts.close();
    loader.close();
    painter.shutdownNow();
  }

  private void install(
      RunCopy run, Edit.@Nullable Cause cause, PreparedRun opening, @Nullable Layout first) {
    announceBreak();
    if (cause != null) {
      edited(new Edit.Run(cause, copy()));
    }
    returning = null;
    id = run.id();
    furthest = run.experiment().length();
    status = new Runner.Status(opening.first(), 0, run.tick(), status.obeyed());
    Experiment experiment = opening.experiment();
    loading = false;
    command(() -> runner.replace(opening.simulation()));
    if (run.tick() > 0) {
      command(() -> runner.seek(run.tick()));
    }
    replacedAt = commanded;
    command(() -> runner.setSpeed(experiment.view().speed()));
    whileLoading.forEach(this::command);
    whileLoading.clear();
    subject.set(
        new PaintState(
            opening.first(),
            experiment.view(),
            first == null ? subject().layout() : first,
            first == null ? subject().findings() : subject().findings().withRanks(Map.of())));
    parameters.set(opening.first().parameters());
    if (first != null) {
      layOut(experiment.scenario().network());
    }
    opened.set(run.opened().with(run.opened().scenario()));
    if (!experiment.notices().isEmpty()) {
      messages.tell(String.join("\n", experiment.notices()));
    }
  }

  // Commands given during a load were meant for the run that never came.
  private void abandon(Throwable failure) {
    messages.report(failure);
    loading = false;
    returning = null;
    whileLoading.clear();
    command(() -> runner.setSpeed(view().speed()));
    command(() -> runner.setPlaying(playing.get()));
  }

  private void layOut(Network network) {
    layouts.replaceWith(
        deliver -> Layouts.improve(network, stage -> deliver.accept(() -> showLayout(stage))));
  }

  private void showLayout(Layout layout) {
    subject.set(new PaintState(moment(), view(), layout, subject().findings()));
  }

  private void announceBreak() {
    List.copyOf(breakListeners).forEach(listener -> listener.accept(moment()));
  }

  /** Each command calls the runner exactly once, so that its answers can be counted. */
  private void command(Runnable command) {
    if (loading) {
      whileLoading.add(command);
    } else {
      commanded++;
      command.run();
    }
  }

  @SuppressWarnings("ReferenceEquality") // Spares the comparison on nearly every frame.
  private void noteProgress(Moment next) {
    if (next.scenario() != moment().scenario() && returning == null) {
      RunCopy before = copy();
      before
          .cutBy(next.scenario())
          .ifPresent(
              tick -> {
                furthest = tick;
                edited(new Edit.Run(Edit.Cause.EARLY_CHANGE, before.at(tick)));
              });
    }
    furthest = Math.max(furthest, next.tick());
  }

  private void receive(Runner.Status next) {
    if (next.obeyed() < replacedAt) {
      return;
    }
    noteProgress(next.moment());
    status = next;
    subject.set(new PaintState(next.moment(), view(), subject().layout(), subject().findings()));
    // An older answer would pull a slider back from under the hand.
    if (next.obeyed() == commanded
        && !loading
        && !next.moment().parameters().equals(parameters())) {
      parameters.set(next.moment().parameters());
    }
  }
}
