package hubbub.ui.theory;

import hubbub.dynamics.Parameter;
import hubbub.picture.theory.TheoryChart;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.ParameterControl;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The four charts, beside the sliders that they follow. */
final class TheoryPage {
  private static final int SIDE = 2;

  private TheoryPage() {}

  static Node of(Shell shell, Runnable openConverter) {
    BorderPane page = new BorderPane(charts(shell));
    page.setLeft(sidebar(shell.session(), openConverter));
    return page;
  }

  private static Node charts(Shell shell) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("theory-charts");
    Controls.shareWidth(grid, 50, 50);
    Controls.shareHeight(grid, 50, 50);
    int place = 0;
    for (TheoryChart chart : TheoryChart.values()) {
      grid.add(new FollowingChart(chart, shell).node(), place % SIDE, place / SIDE);
      place++;
    }
    return grid;
  }

  private static Node sidebar(Session session, Runnable openConverter) {
    VBox box = new VBox();
    box.getStyleClass().add("theory-sliders");
    for (Parameter parameter : Parameter.values()) {
      box.getChildren().add(ParameterControl.of(session, parameter));
    }
    Button convert = Controls.wideButton("theory.lab.open", openConverter);
    box.getChildren().addAll(Controls.paragraph(Texts.get("theory.tab.hint"), "hint"), convert);
    ScrollPane scroll = Controls.scrolling(box);
    scroll.setId("sidebar");
    return scroll;
  }
}
