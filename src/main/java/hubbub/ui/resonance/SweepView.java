package hubbub.ui.resonance;

import hubbub.experiment.sweep.SweepPath;
import hubbub.picture.Theme;
import hubbub.picture.sweep.SweepPicture;
import hubbub.text.Texts;
import hubbub.ui.kit.ChartPane;
import hubbub.ui.shell.Shell;
import java.awt.geom.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The chart, on which the mouse or the arrow keys pick a point to read and to watch live. */
final class SweepView {
  private static final int NONE = -1;

  private final Shell shell;
  private final ChartPane pane = new ChartPane(Texts.get("resonance.chart"));
  private final Rectangle outline = new Rectangle();
  private final Label readout = new Label();
  private @Nullable SweepPicture picture;
  private @Nullable Theme theme;

  private int picked = NONE;

  SweepView(Shell shell) {
    this.shell = shell;
    outline.setManaged(false);
    outline.setMouseTransparent(true);
    outline.getStyleClass().add("picked-point");
    readout.setId("sweep-readout");
    pane.setId("sweep-chart");
    pane.getChildren().add(outline);
    pane.setFocusTraversable(true);
    pane.setAccessibleHelp(Texts.get("resonance.chart.explanation"));
    pane.setOnMouseEntered(this::point);
    pane.addEventFilter(MouseEvent.MOUSE_MOVED, this::point);
    pane.addEventFilter(MouseEvent.MOUSE_CLICKED, this::click);
    pane.setOnMouseExited(event -> pick(NONE));
    pane.setOnKeyPressed(this::press);
    pick(NONE);
  }

  Node chart() {
    return pane;
  }

  Label readout() {
    return readout;
  }

  void show(SweepPicture next) {
    if (next.equals(picture) && theme == shell.session().theme()) {
      return;
    }
    if (picture == null || !picture.front().sweep().equals(next.front().sweep())) {
      picked = NONE;
    }
    picture = next;
    theme = shell.session().theme();
    pane.show(next.chart(theme));
    pane.setOnDrawn(() -> pick(picked));
  }

  private void point(MouseEvent event) {
    SweepPicture shown = picture;
    if (shown != null) {
      pick(
          pane.valuesAt(event)
              .map(place -> PointPicker.at(shown.front().result(), place.getX(), place.getY()))
              .orElse(NONE));
    }
  }

  private void click(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY) {
      point(event);
      watch();
    }
  }

  private void press(KeyEvent event) {
    switch (event.getCode()) {
      case LEFT -> move(-1, 0);
      case RIGHT -> move(1, 0);
      case UP -> move(0, 1);
      case DOWN -> move(0, -1);
      case ENTER -> watch();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void move(int right, int up) {
    if (picture != null) {
      SweepPath course = picture.front().sweep().course();
      pick(
          picked == NONE
              ? course.axis().points() / 2
              : PointPicker.beside(course, picked, right, up));
    }
  }

  private void watch() {
    if (picture != null && picked != NONE) {
      LiveLink.watch(shell, picture.front().result(), picked);
    }
  }

  private void pick(int point) {
    picked = point;
    outline.setVisible(point != NONE);
    pane.setCursor(point == NONE ? Cursor.DEFAULT : Cursor.HAND);
    if (point == NONE || picture == null) {
      readout.setText(Texts.get("resonance.pick"));
      pane.setAccessibleText(Texts.get("resonance.chart"));
      return;
    }
    Rectangle2D cell = pane.placeOf(PointPicker.cell(picture.front().sweep().course(), point));
    outline.setX(cell.getX());
    outline.setY(cell.getY());
    outline.setWidth(cell.getWidth());
    outline.setHeight(cell.getHeight());
    readout.setText(PointPicker.inWords(picture.front(), point));
    pane.setAccessibleText(readout.getText());
  }
}
