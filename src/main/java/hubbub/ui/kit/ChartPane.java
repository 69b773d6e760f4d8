package hubbub.ui.kit;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import javafx.scene.AccessibleRole;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.XYPlot;

/**
 * JFreeChart-FX's viewer, without its own zooming and menu. It draws on the JavaFX thread, so give
 * it a finished chart of a few thousand marks at most, a few times a second at most.
 */
public final class ChartPane extends StackPane {
  private final ChartViewer viewer = new ChartViewer(null, false);

  public ChartPane(String accessibleText) {
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(accessibleText);
    getStyleClass().add("picture");
    viewer.getCanvas().setDomainZoomable(false);
    viewer.getCanvas().setRangeZoomable(false);
    viewer.setMinSize(0, 0);
    viewer.setPrefSize(100, 100);
    getChildren().add(viewer);
  }

  /** The chart belongs to the JavaFX thread from now on. */
  public void show(JFreeChart chart) {
    viewer.setChart(chart);
  }

  /** Reports the values on the plot's two main axes under each click inside it. */
  public void setOnPointClicked(Consumer<Point2D> action) {
    viewer
        .getCanvas()
        .addEventHandler(
            MouseEvent.MOUSE_CLICKED,
            event -> {
              ChartRenderingInfo info = viewer.getRenderingInfo();
              if (info == null || !(viewer.getChart().getPlot() instanceof XYPlot plot)) {
                return;
              }
              Rectangle2D area = info.getPlotInfo().getDataArea();
              if (area.contains(event.getX(), event.getY())) {
                action.accept(
                    new Point2D.Double(
                        plot.getDomainAxis()
                            .java2DToValue(event.getX(), area, plot.getDomainAxisEdge()),
                        plot.getRangeAxis()
                            .java2DToValue(event.getY(), area, plot.getRangeAxisEdge())));
              }
            });
  }
}
