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
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Chooses a stretch of simulated time, by typing its ends or by dragging across R(t). */
final class StretchPicker {
  /** A press within so many points of an end takes hold of it. */
  private static final double GRIP = 8;

  private final long latest;
  private final ObjectProperty<Stretch> chosen;
  private final TextField from = Form.digits("export.from");
  private final TextField to = Form.digits("export.to");
  private final VBox box = new VBox(6);

  /** The end that stays put during a drag. */
  private long anchor;

  private record Stretch(long from, long to) {}

  StretchPicker(long first, long last, long latest) {
    this.latest = latest;
    chosen = new SimpleObjectProperty<>(new Stretch(first, last));
    showEnds(first, last);
    box.getChildren().add(Form.row(Form.label("export.from"), from, Form.label("export.to"), to));
  }

  Node node() {
    return box;
  }

  void onChange(Runnable action) {
    Form.onChange(action, from.textProperty(), to.textProperty());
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

  /** Adds a plot of all that the run remembers, to drag across. */
  void showOn(Session session, PaintState present) {
    double span = present.moment().time() - History.time(present.moment().history().first());
    PaintState whole =
        new PaintState(present.moment(), present.view().withTimeSpan(span), present.layout());
    PictureView view = new PictureView(session, Texts.get("export.stretch"));
    view.setId("export-stretch");
    view.setPrefHeight(140);
    view.setMinHeight(140);
    view.setCursor(Cursor.H_RESIZE);
    Painter plot = new OrderPainter(Texts.get("export.stretch"));
    chosen.subscribe(stretch -> view.show(marked(plot, stretch).of(whole)));
    view.setOnMousePressed(
        event -> grip(TimeAxis.of(whole, view.surface()), whole, view.pointOf(event).getX()));
    view.setOnMouseDragged(
        event ->
            dragTo(
                TimeAxis.of(whole, view.surface())
                    .tickAt(view.pointOf(event).getX(), whole.moment())));
    box.getChildren().add(0, view);
  }

  private void grip(TimeAxis axis, PaintState subject, double x) {
    Stretch now = chosen.get();
    if (Math.abs(x - axis.x(Ticks.time(now.from()))) < GRIP) {
      anchor = now.to();
    } else if (Math.abs(x - axis.x(Ticks.time(now.to()))) < GRIP) {
      anchor = now.from();
    } else {
      anchor = axis.tickAt(x, subject.moment());
    }
  }

  private void dragTo(long tick) {
    if (tick != anchor) {
      showEnds(Math.min(anchor, tick), Math.max(anchor, tick));
    }
  }

  private void showEnds(long first, long last) {
    from.setText(Form.exact(Ticks.time(first)));
    to.setText(Form.exact(Ticks.time(last)));
  }

  private double within(double time, long least, long most) {
    if (Ticks.of(time) < least || Ticks.of(time) > most) {
      throw new BadInputException(
          Texts.get("export.stretch-range", Form.exact(Ticks.time(latest))));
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
      Color accent = surface.theme().accent();
      Color veil = Theme.faded(surface.theme().background(), 0.7);
      Drawing.fill(g, column(area, area.getX(), left), veil);
      Drawing.fill(g, column(area, right, area.getMaxX()), veil);
      for (double x : new double[] {left, right}) {
        Drawing.fill(g, column(area, x - 1, x + 1), accent);
        Drawing.fill(
            g, new RoundRectangle2D.Double(x - 4, area.getCenterY() - 12, 8, 24, 6, 6), accent);
      }
    };
  }
}
