package hubbub.ui.undo;

import hubbub.dynamics.Parameters;
import hubbub.experiment.Change;
import hubbub.network.Network;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.UndoStack;
import hubbub.ui.session.Edit;
import hubbub.ui.session.Session;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** The edits of the live run, across restarts and other networks. */
final class EditHistory {
  /** The nodes and links of earlier networks that are held for undo. */
  private static final long MOST_ELEMENTS = 2_000_000;

  private final Session session;
  private final UndoStack<Step> steps = new UndoStack<>();
  private final Deque<UndoStack.Direction> requests = new ArrayDeque<>();
  private final Map<UndoStack.Direction, MenuItem> items = new EnumMap<>(UndoStack.Direction.class);

  /** A demoted influencer loses its own values, so those of the time are kept with the edit. */
  private record Step(Edit edit, Parameters parameters) {}

  EditHistory(Session session) {
    this.session = session;
  }

  void follow() {
    session.onEdit(this::remember);
    session
        .subjectProperty()
        .subscribe(
            () -> {
              if (!requests.isEmpty()) {
                Platform.runLater(this::obey);
              }
            });
  }

  /** An item that names the next step in its direction. */
  MenuItem item(UndoStack.Direction direction, String keys) {
    MenuItem item = Controls.item("", () -> request(direction));
    item.setAccelerator(KeyCombination.valueOf(keys));
    items.put(direction, item);
    refresh();
    return item;
  }

  void request(UndoStack.Direction direction) {
    requests.add(direction);
    obey();
  }

  private void remember(Edit edit) {
    steps.add(new Step(edit, session.parameters()));
    steps.forgetWhile(held -> elements(held) > MOST_ELEMENTS);
    refresh();
  }

  // Networks are told apart by identity, which is what memory depends on.
  private static long elements(Collection<Step> held) {
    Set<Network> networks = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Step step : held) {
      if (step.edit() instanceof Edit.Run run) {
        networks.add(run.before().experiment().scenario().network());
      }
    }
    return networks.stream()
        .mapToLong(network -> (long) network.nodeCount() + network.graph().linkCount())
        .sum();
  }

  private void obey() {
    while (!requests.isEmpty() && isReadyFor(requests.element())) {
      steps.take(requests.remove(), this::reverse).ifPresent(this::revert);
      refresh();
    }
  }

  // A change of influencers must wait until a run that was brought back has reached its tick.
  private boolean isReadyFor(UndoStack.Direction direction) {
    boolean timed =
        steps
            .next(direction)
            .filter(
                step ->
                    step.edit() instanceof Edit.Influencers
                        || step.edit() instanceof Edit.OwnValues)
            .isPresent();
    return timed ? session.isSettled() : !session.isLoading();
  }

  private Step reverse(Step step) {
    Edit edit = step.edit();
    if (edit instanceof Edit.Moves moves) {
      edit = new Edit.Moves(moves.after(), moves.before());
    } else if (edit instanceof Edit.Influencers change) {
      edit = new Edit.Influencers(change.after(), change.before());
    } else if (edit instanceof Edit.OwnValues own) {
      edit = new Edit.OwnValues(own.after(), own.before());
    } else if (edit instanceof Edit.Run run) {
      edit = new Edit.Run(run.cause(), session.copy());
    }
    return new Step(edit, session.parameters());
  }

  private void revert(Step step) {
    if (step.edit() instanceof Edit.Run run) {
      session.returnTo(run.before());
    } else if (step.edit() instanceof Edit.OwnValues own) {
      session.setOwn(own.before());
    } else if (step.edit() instanceof Edit.Moves moves) {
      session.changeView(view -> view.withMoved(moves.before()));
    } else if (step.edit() instanceof Edit.Influencers change
        && !change.before().equals(session.moment().network().influencers())) {
      session.apply(new Change.SetInfluencers(change.before()));
      for (int node : change.before()) {
        var own = step.parameters().own().get(node);
        if (own != null && !change.after().contains(node)) {
          session.apply(new Change.SetOwn(node, own));
        }
      }
    }
  }

  private void refresh() {
    items.forEach(
        (direction, item) -> {
          Optional<Step> next = steps.next(direction);
          String what = next.map(step -> Texts.get("shell.edit." + kind(step.edit()))).orElse("");
          item.setText(Texts.get("shell.edit." + Texts.id(direction), what).strip());
          item.setDisable(next.isEmpty());
        });
  }

  private static String kind(Edit edit) {
    if (edit instanceof Edit.Run run) {
      return Texts.id(run.cause());
    }
    return edit instanceof Edit.Moves
        ? "moves"
        : edit instanceof Edit.OwnValues ? "noisy-hubs" : "influencers";
  }
}
