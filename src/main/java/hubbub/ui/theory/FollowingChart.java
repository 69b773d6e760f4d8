package hubbub.ui.theory;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.picture.Theme;
import hubbub.picture.theory.TheoryChart;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.ChartPane;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Latest;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.input.MouseEvent;
import org.jfree.chart.JFreeChart;

/** One chart, made again in the background whenever it is on screen and out of date. */
final class FollowingChart {
  /** Between redrawings, which leaves the JavaFX thread to the slider in the user's hand. */
  private static final long REST_MILLIS = 70;

  private final TheoryChart kind;
  private final Session session;
  private final ChartPane pane;
  private final ProgressIndicator waiting = new ProgressIndicator();
  private final Latest making;
  private List<Object> requested = List.of();

  FollowingChart(TheoryChart kind, Shell shell) {
    making = new Latest(shell.messages()::report);
    this.kind = kind;
    session = shell.session();
    pane = new ChartPane(kind.title() + ". " + kind.explanation());
    pane.setId("theory-" + Texts.id(kind));
    pane.getChildren().add(waiting);
    if (kind == TheoryChart.CONTOURS || kind == TheoryChart.DIFFUSION) {
      pane.addEventFilter(
          MouseEvent.MOUSE_CLICKED,
          event -> pane.valuesAt(event).ifPresent(point -> chooseNoise(point.getX())));
    }
    Controls.onChange(
        this::refresh, session.parametersProperty(), session.themeProperty(), pane.sceneProperty());
  }

  Node node() {
    return pane;
  }

  private void refresh() {
    Parameters at = session.parameters();
    Theme theme = session.theme();
    List<Object> wanted = List.of(kind.inputs(at), theme);
    if (pane.getScene() != null && !wanted.equals(requested)) {
      requested = wanted;
      making.followWith(
          deliver -> {
            JFreeChart chart = kind.chart(at, theme);
            deliver.accept(() -> show(chart));
            Thread.sleep(REST_MILLIS);
          });
    }
  }

  private void show(JFreeChart chart) {
    pane.getChildren().remove(waiting);
    pane.show(chart);
    pane.setAccessibleText(TheoryChart.inWords(chart));
  }

  private void chooseNoise(double q) {
    session.set(Parameter.Q, Math.min(Parameter.Q.max(), Numbers.parse(Numbers.significant(q, 2))));
  }
}
