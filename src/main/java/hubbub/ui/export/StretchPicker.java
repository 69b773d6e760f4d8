package hubbub.ui.export;

import hubbub.dynamics.Ticks;
import hubbub.experiment.History;
import hubbub.export.movie.Footage;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.plots.OrderPainter;
import hubbub.picture.plots.TimeAxis;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;

/** Chooses a stretch of simulated time, by typing its ends or with a slider under R(t). */
final class StretchPicker {

  private final long latest;
  private final ObjectProperty<Stretch> chosen;
  private final TextField from = Form.digits("export.from");
  private final TextField to = Form.digits("export.to");
  private final VBox box = new VBox(6);

  private long pressedAt;

  private record Stretch(long from, long to) {}

  StretchPicker(long first, long last, long latest) {
    this.latest = latest;
    chosen = new SimpleObjectProperty<>(new Stretch(first, last));
    from.setText(Form.exact(Ticks.time(first)));
    to.setText(Form.exact(Ticks.time(last)));
    box.getChildren()
        .add(Controls.row(Controls.label("export.from"), from, Controls.label("export.to"), to));
  }

  Node node() {
    return box;
  }

  void onChange(Runnable action) {
    Controls.onChange(action, from.textProperty(), to.textProperty());
  }

  /** Footage of the ticks in the fields, which the plot then shows. It refuses a bad stretch. */
  Supplier<Footage> map(BiFunction<Long, Long, Footage> between) {
    return () -> {
      long first = Ticks.of(Form.read(from, time -> within(time, 0, latest - 1)));
      long last = Ticks.of(Form.read(to, time -> within(time, first + 1, latest)));
      chosen.set(new Stretch(first, last));
      return between.apply(first, last);
    };
  }

  /** Adds a plot of all that the run remembers, with the slider. */
  void showOn(Session session, PaintState present) {
    double span = present.moment().time() - History.time(present.moment().history().first());
    PaintState whole =
        new PaintState(present.moment(), present.view().withTimeSpan(span), present.layout());
    PictureView view = new PictureView(session, Texts.get("export.stretch"));
    view.setId("export-stretch");
    view.setPrefHeight(120);
    view.setMinHeight(120);

    Painter plot = new OrderPainter(Texts.get("export.stretch"));
    chosen.subscribe(stretch -> view.show(marked(plot, stretch).of(whole)));
    RangeSlider slider = new RangeSlider(0, latest, 0, latest);
    slider.setAccessibleText(Texts.get("export.stretch"));
    chosen.subscribe(
        stretch -> {
          slider.setHighValue((double) stretch.to());
          slider.setLowValue((double) stretch.from());
          slider.setHighValue((double) stretch.to());
        });
    slider.lowValueProperty().subscribe((before, low) -> follow(slider.isFocused(), from, low));
    slider.highValueProperty().subscribe((before, high) -> follow(slider.isFocused(), to, high));
    view.widthProperty()
        .subscribe(
            () -> {
              TimeAxis axis = TimeAxis.of(whole, view.surface());
              slider.setMin(axis.from() * Ticks.PER_TIME_UNIT);
              slider.setPadding(
                  new Insets(
                      0, view.getWidth() - axis.x(Ticks.time(latest)), 0, axis.area().getX()));
            });
    // A range slider swallows every key, so the dialog would miss these.
    slider.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER) {
            event.consume();
            box.fireEvent(event.copyFor(box, box));
          }
        });
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> slider.requestFocus());
    ToLongFunction<MouseEvent> tickOf =
        event ->
            TimeAxis.of(whole, view.surface()).tickAt(view.pointOf(event).getX(), whole.moment());
    view.setCursor(Cursor.H_RESIZE);
    view.setOnMousePressed(
        event -> {
          view.requestFocus();
          pressedAt = tickOf.applyAsLong(event);
        });
    view.setOnMouseDragged(
        event -> {
          long tick = tickOf.applyAsLong(event);
          boolean spans = tick != pressedAt && !event.isStillSincePress();
          follow(spans, from, Math.min(pressedAt, tick));
          follow(spans, to, Math.max(pressedAt, tick));
        });
    box.getChildren().addAll(0, List.of(view, slider));
  }

  private static void follow(boolean inUse, TextField field, Number tick) {
    if (inUse) {
      field.setText(Form.exact(Ticks.time(tick.longValue())));
    }
  }

  private double within(double time, long least, long most) {
    if (Ticks.of(time) < least || Ticks.of(time) > most) {
      throw Texts.refusal("export.stretch-range", Form.exact(Ticks.time(latest)));
    }
    return time;
  }

  private static Rectangle2D column(Rectangle2D area, double left, double right) {
    return new Rectangle2D.Double(left, area.getY(), right - left, area.getHeight());
  }

  private static Painter marked(Painter plot, Stretch stretch) {
    return (g, surface, subject) -> {
      plot.paint(g, surface, subject);
      TimeAxis axis = TimeAxis.of(subject, surface);
      Rectangle2D area = axis.area();
      double left = Math.max(area.getX(), axis.x(Ticks.time(stretch.from())));
      double right = Math.max(left, axis.x(Ticks.time(stretch.to())));

      Color veil = Theme.faded(surface.theme().background(), 0.7);
      Drawing.fill(g, column(area, area.getX(), left), veil);
      Drawing.fill(g, column(area, right, area.getMaxX()), veil);
    };
  }
}
