package hubbub.ui.shell;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Moment;
import hubbub.experiment.Runner;
import hubbub.network.Network;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Throttle;
import hubbub.ui.session.Session;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;

/** The network's size, the time, the speed really reached, and the jobs under way. */
final class StatusLine {
  private final Session session;
  private final ObservableValue<Tab> tab;
  private final StatusBar bar = new StatusBar();
  private final Label clock = new Label();

  StatusLine(Session session, ObservableValue<Tab> tab, Node jobs) {
    this.tab = tab;
    tab.subscribe((before, now) -> update());
    this.session = session;
    clock.setId("clock");
    bar.getRightItems().addAll(jobs, clock);
    Throttle.follow(session.subjectProperty(), this::update);
  }

  Node node() {
    return bar;
  }

  private void update() {
    // A comparison has networks and a clock of its own.
    if (tab.getValue() == Tab.COMPARE) {
      bar.setText("");
      clock.setText("");
      return;
    }
    Moment moment = session.moment();
    Network network = moment.network();
    bar.setText(
        Texts.get(
            "shell.counts",
            network.nodeCount(),
            network.graph().linkCount(),
            network.influencers().size(),
            network.partitions().count(),
            moment.scenario().seed()));
    clock.setText(
        Texts.get(
            "shell.clock",
            Numbers.fixed(moment.time(), session.view().speed() < 5 ? 2 : 0),
            pace()));
  }

  private String pace() {
    Runner.Status status = session.status();
    if (status.isSeeking()) {
      return Texts.get("shell.seeking", Numbers.fixed(Ticks.time(status.goal()), 0));
    }
    if (!session.playingProperty().get()) {
      return Texts.get("shell.paused");
    }
    return status.speed() == 0
        ? Texts.get("shell.playing")
        : Texts.get("shell.reached", Numbers.significant(status.speed(), 2));
  }
}
