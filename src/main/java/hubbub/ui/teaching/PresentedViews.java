package hubbub.ui.teaching;

import hubbub.picture.Panel;
import hubbub.ui.kit.Controls;
import hubbub.ui.live.LivePanel;
import hubbub.ui.session.Session;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** The views of a presentation: the presenter's choice, or the two that a lesson's step needs. */
final class PresentedViews {
  private final Map<Panel, LivePanel> panels = new EnumMap<>(Panel.class);
  private final GridPane grid = new GridPane();
  private List<Panel> shown = List.of();

  PresentedViews(Session session, LessonPlayer player, ObservableSet<Panel> chosen) {
    for (Panel panel : Panel.values()) {
      LivePanel live = new LivePanel(session, panel);
      GridPane.setVgrow(live.node(), Priority.ALWAYS);
      panels.put(panel, live);
    }
    grid.setMinSize(0, 0);
    Runnable update = () -> show(player.place().map(PresentedViews::needed).orElse(chosen));
    chosen.subscribe(update);
    player.placeProperty().subscribe(place -> update.run());
  }

  Node node() {
    return grid;
  }

  void setMagnification(double value) {
    panels.values().forEach(panel -> panel.view().setMagnification(value));
  }

  // The lesson's words leave room for one row of views.
  private static Set<Panel> needed(LessonPosition place) {
    Panel beside = place.view().filter(panel -> panel != Panel.ORDER).orElse(Panel.NETWORK);
    return EnumSet.of(beside, Panel.ORDER);
  }

  private void show(Set<Panel> wanted) {
    List<Panel> order = new ArrayList<>(EnumSet.copyOf(wanted));
    order.sort(Comparator.comparing(Panel::shape));
    if (order.equals(shown)) {
      return;
    }
    shown = order;
    grid.getChildren().clear();

    int count = order.size();
    Controls.shareWidth(grid, count == 1 ? new double[] {100} : new double[] {46, 54});
    // With an odd count, the last view on the left takes two rows.
    int left = Math.max(1, count / 2);
    for (int index = 0; index < count; index++) {
      Node node = Objects.requireNonNull(panels.get(order.get(index))).node();
      boolean isLeft = index < left;
      grid.add(
          node,
          isLeft ? 0 : 1,
          isLeft ? index : index - left,
          1,
          index == left - 1 ? Math.max(1, count - 2 * left + 1) : 1);
    }
  }
}
