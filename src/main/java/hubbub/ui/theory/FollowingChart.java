package hubbub.ui.theory;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.picture.Theme;
import hubbub.picture.theory.TheoryChart;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.ChartPane;
import hubbub.ui.session.Session;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import javafx.scene.Node;
import javafx.scene.control.ProgressIndicator;
import javafx.util.Duration;
import org.jfree.chart.JFreeChart;

/** One chart, made again in the background whenever it is on screen and out of date. */
final class FollowingChart {
  /** Between redrawings, which leaves the JavaFX thread to the slider in the user's hand. */
  private static final Duration REST = Duration.millis(70);

  private final TheoryChart kind;
  private final Session session;
  private final ChartPane pane;
  private final ProgressIndicator waiting = new ProgressIndicator();
  private final PauseTransition rest = new PauseTransition(REST);
  private final Service<JFreeChart> maker =
      new Service<>() {
        @Override
        protected Task<JFreeChart> createTask() {
          return making(session.parameters(), session.theme());
        }
      };
  private List<Object> requested = List.of();
  private boolean busy;

  FollowingChart(TheoryChart kind, Session session) {
    this.kind = kind;
    this.session = session;
    pane = new ChartPane(kind.title() + ". " + kind.explanation());
    pane.setId("theory-" + Texts.id(kind));
    pane.getChildren().add(waiting);
    if (kind == TheoryChart.CONTOURS || kind == TheoryChart.DIFFUSION) {
      pane.setOnPointClicked(point -> chooseNoise(point.getX()));
    }
    maker.setOnSucceeded(event -> show(maker.getValue()));
    maker.setOnFailed(
        event -> {
          rest.play();
          throw new IllegalStateException(maker.getException());
        });
    rest.setOnFinished(
        event -> {
          busy = false;
          refresh();
        });
    session.parametersProperty().subscribe(now -> refresh());
    session.themeProperty().subscribe(now -> refresh());
    pane.sceneProperty().subscribe(now -> refresh());
  }

  Node node() {
    return pane;
  }

  private void refresh() {
    List<Object> wanted = List.of(kind.inputs(session.parameters()), session.theme());
    if (!busy && pane.getScene() != null && !wanted.equals(requested)) {
      busy = true;
      requested = wanted;
      maker.restart();
    }
  }

  private Task<JFreeChart> making(Parameters at, Theme theme) {
    return new Task<>() {
      @Override
      protected JFreeChart call() {
        return kind.chart(at, theme);
      }
    };
  }

  private void show(JFreeChart chart) {
    pane.getChildren().remove(waiting);
    pane.show(chart);
    pane.setAccessibleText(TheoryChart.inWords(chart));
    rest.play();
  }

  private void chooseNoise(double q) {
    session.set(Parameter.Q, Math.min(Parameter.Q.max(), Numbers.parse(Numbers.significant(q, 2))));
  }
}
