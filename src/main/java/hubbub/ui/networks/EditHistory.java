package hubbub.ui.networks;

import hubbub.dynamics.Parameters;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.text.Texts;
import hubbub.ui.session.Edit;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Menus;
import hubbub.ui.shell.Shell;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** Undo and redo of changes of influencers and moves of nodes. */
final class EditHistory {
  private static final int MOST = 200;

  private final Session session;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final MenuItem undo;
  private final MenuItem redo;
  private Network beforeBreak;
  private Map<Integer, Layout.Point> movedBeforeBreak = Map.of();

  /** A demoted influencer loses its own values, so those of the time are kept with the edit. */
  private record Step(Edit edit, Parameters parameters) {}

  EditHistory(Shell shell) {
    session = shell.session();
    beforeBreak = session.moment().network();
    undo = shell.menus().add(Menus.Group.EDIT_UNDO, "", "Shortcut+Z", this::undo);
    redo = shell.menus().add(Menus.Group.EDIT_UNDO, "", "Shortcut+Shift+Z", this::redo);
    shell
        .stage()
        .getScene()
        .getAccelerators()
        .put(KeyCombination.valueOf("Shortcut+Y"), this::redo);
    refresh();
  }

  void follow() {
    session.onEdit(this::remember);
    session.onBreak(
        last -> {
          beforeBreak = last.network();
          movedBeforeBreak = session.view().moved();
        });
    session.openedProperty().subscribe((before, now) -> keepIfItGoesOn(now));
  }

  private void remember(Edit edit) {
    done.push(new Step(edit, session.parameters()));
    if (done.size() > MOST) {
      done.removeLast();
    }
    undone.clear();
    refresh();
  }

  // A restart keeps the edits; anything else that is opened has a past of its own.
  private void keepIfItGoesOn(Experiment opened) {
    if (!opened.scenario().network().equals(beforeBreak)
        || !opened.view().moved().equals(movedBeforeBreak)) {
      done.clear();
      undone.clear();
      refresh();
    }
  }

  private void undo() {
    travel(done, undone, true);
  }

  private void redo() {
    travel(undone, done, false);
  }

  private void travel(Deque<Step> from, Deque<Step> to, boolean back) {
    Step step = from.poll();
    if (step == null) {
      return;
    }
    to.push(new Step(step.edit(), session.parameters()));
    if (step.edit() instanceof Edit.Moves moves) {
      session.changeView(view -> view.withMoved(back ? moves.before() : moves.after()));
    } else if (step.edit() instanceof Edit.Influencers change) {
      List<Integer> left = back ? change.after() : change.before();
      List<Integer> restored = back ? change.before() : change.after();
      session.apply(new Change.SetInfluencers(restored));
      for (int node : restored) {
        var own = step.parameters().own().get(node);
        if (own != null && !left.contains(node)) {
          session.apply(new Change.SetOwn(node, own));
        }
      }
    }
    refresh();
  }

  private void refresh() {
    label(undo, "networks.menu.undo", done);
    label(redo, "networks.menu.redo", undone);
  }

  private static void label(MenuItem item, String key, Deque<Step> steps) {
    Step next = steps.peek();
    String what = next == null ? "" : next.edit() instanceof Edit.Moves ? ".moves" : ".influencers";
    item.setText(Texts.get(key + what));
    item.setDisable(next == null);
  }
}
