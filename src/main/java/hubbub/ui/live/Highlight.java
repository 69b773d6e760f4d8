package hubbub.ui.live;

import hubbub.experiment.View;
import hubbub.ui.session.Session;

/** Choosing the partition that all views pick out. */
final class Highlight {
  private Highlight() {}

  static void set(Session session, int partition) {
    session.changeView(view -> view.withHighlighted(partition));
  }

  static void toggle(Session session, int partition) {
    set(session, partition == session.view().highlighted() ? View.NONE : partition);
  }

  /** Steps through the partitions, with none between the last and the first. */
  static void move(Session session, int steps) {
    int count = session.moment().network().partitions().count();
    set(session, Math.floorMod(session.subject().highlighted() + 1 + steps, count + 1) - 1);
  }
}
