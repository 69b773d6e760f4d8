package hubbub.ui.kit;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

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

  /** Runs whenever the chart has been drawn. */
  public void setOnDrawn(Runnable action) {
    viewer.getChart().addProgressListener(event -> Platform.runLater(action));
  }

  /** The values on the plot's two main axes under the pointer; empty outside the plot. */
  public Optional<Point2D> valuesAt(MouseEvent event) {
    return dataArea()
        .filter(area -> area.contains(event.getX(), event.getY()))
        .map(
            area ->
                new Point2D.Double(
                    plot().getDomainAxis().java2DToValue(event.getX(), area, RectangleEdge.BOTTOM),
                    plot().getRangeAxis().java2DToValue(event.getY(), area, RectangleEdge.LEFT)));
  }

  /** Where a rectangle of values lies in this pane. */
  public Rectangle2D placeOf(Rectangle2D values) {
    Rectangle2D shown = new Rectangle2D.Double();
    ValueAxis x = plot().getDomainAxis();
    ValueAxis y = plot().getRangeAxis();
    dataArea()
        .ifPresent(
            area ->
                shown.setFrameFromDiagonal(
                    x.valueToJava2D(values.getMinX(), area, RectangleEdge.BOTTOM),
                    y.valueToJava2D(values.getMinY(), area, RectangleEdge.LEFT),
                    x.valueToJava2D(values.getMaxX(), area, RectangleEdge.BOTTOM),
                    y.valueToJava2D(values.getMaxY(), area, RectangleEdge.LEFT)));
    return shown;
  }

  private XYPlot plot() {
    return viewer.getChart().getXYPlot();
  }

  private Optional<Rectangle2D> dataArea() {
    return Optional.ofNullable(viewer.getRenderingInfo())
        .map(info -> info.getPlotInfo().getDataArea());
  }
}
