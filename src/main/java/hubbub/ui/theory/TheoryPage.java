package hubbub.ui.theory;

import hubbub.dynamics.Parameter;
import hubbub.picture.theory.TheoryChart;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.ParameterControl;
import hubbub.ui.session.Session;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;

/** The four charts, beside the sliders that they follow. */
final class TheoryPage {
  private static final int SIDE = 2;

  private TheoryPage() {}

  static Node of(Session session, Runnable openConverter) {
    BorderPane page = new BorderPane(charts(session));
    page.setLeft(sidebar(session, openConverter));
    return page;
  }

  private static Node charts(Session session) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("theory-charts");
    for (int i = 0; i < SIDE; i++) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 / SIDE);
      grid.getColumnConstraints().add(column);
      RowConstraints row = new RowConstraints();
      row.setPercentHeight(100.0 / SIDE);
      grid.getRowConstraints().add(row);
    }
    int place = 0;
    for (TheoryChart chart : TheoryChart.values()) {
      grid.add(new FollowingChart(chart, session).node(), place % SIDE, place / SIDE);
      place++;
    }
    return grid;
  }

  private static Node sidebar(Session session, Runnable openConverter) {
    VBox box = new VBox();
    box.getStyleClass().add("theory-sliders");
    for (Parameter parameter : Parameter.values()) {
      box.getChildren().add(ParameterControl.live(session, parameter).node());
    }
    Button convert =
        Controls.button(
            Texts.get("theory.lab.open"), Texts.get("theory.lab.open.explanation"), openConverter);
    convert.setId("open-converter");
    convert.setMaxWidth(Double.MAX_VALUE);
    box.getChildren().addAll(Controls.paragraph(Texts.get("theory.tab.hint"), "hint"), convert);
    ScrollPane scroll = new ScrollPane(box);
    scroll.setId("sidebar");
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return scroll;
  }
}
