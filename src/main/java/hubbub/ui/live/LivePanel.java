package hubbub.ui.live;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.experiment.View;
import hubbub.picture.Painter;
import hubbub.picture.Panel;
import hubbub.picture.phase.ShownPhases;
import hubbub.picture.plots.FieldsPainter;
import hubbub.picture.plots.PredictionAxes;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import javafx.event.EventHandler;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;

/**
 * One live view of the session, with its pointer and keyboard gestures. Make it once and keep it.
 */
public final class LivePanel {
  /** How fast an influencer turns in slow motion, in radians a second. */
  private static final double SLOW_TURNING = 5.4;

  private final PictureView view;
  private final StackPane pane;

  public LivePanel(Session session, Panel panel) {
    view = new PictureView(session, panel.title());
    view.setAccessibleHelp(panel.description());
    pane = new StackPane(view);
    pane.setMinSize(0, 0);
    pane.getStyleClass().addAll("panel", Texts.id(panel) + "-panel");
    Painter painter = panel.painter();
    session.subjectProperty().subscribe(() -> view.show(painter.of(session.subject())));
    view.show(painter.of(session.subject()));
    switch (panel) {
      case NETWORK -> new NetworkGestures(session, view, pane).install();
      case ORDER -> new RewindGestures(session, view, pane).install();
      case FIELDS -> chooseOnPlane(session);
      case PREDICTION -> dragNoise(session);
      case INFLUENCER -> pane.getChildren().add(slowMotion(session));
      default -> {} // A view need not have gestures.
    }
  }

  public StackPane node() {
    return pane;
  }

  public PictureView view() {
    return view;
  }

  private void dragNoise(Session session) {
    EventHandler<MouseEvent> set =
        event -> {
          double q = new PredictionAxes(view.surface()).noiseAt(view.pointOf(event).getX());
          if (q != session.parameters().q()) {
            session.set(Parameter.Q, q);
          }
        };
    view.setCursor(Cursor.H_RESIZE);
    view.setOnMouseDragged(set);
    view.setOnMousePressed(
        event -> {
          if (view.pointOf(event).getY() > PredictionAxes.TOP) {
            set.handle(event);
          }
        });
  }

  private static Node slowMotion(Session session) {
    ToggleButton button = Controls.described(new ToggleButton(Texts.get("live.slow")), "live.slow");
    button.getStyleClass().add("panel-toggle");
    button.setUserData(View.STANDARD.speed());
    session
        .watch(
            now ->
                !now.moment().network().influencers().isEmpty()
                    && new ShownPhases(now).followsTurning(now.hub()))
        .subscribe(button::setSelected);
    button
        .visibleProperty()
        .bind(
            session.watch(
                now ->
                    !now.moment().network().influencers().isEmpty()
                        && now.moment().solver().level() != Level.AVERAGED));
    button.setOnAction(
        event -> {
          if (button.isSelected()) {
            button.setUserData(session.view().speed());
            double gap =
                session
                    .parameters()
                    .get(
                        Parameter.GAP,
                        session.moment().network().influencers().get(session.subject().hub()));
            session.changeView(view -> view.withSpeed(SLOW_TURNING / gap));
          } else {
            session.changeView(view -> view.withSpeed((Double) button.getUserData()));
          }
        });
    StackPane.setAlignment(button, Pos.TOP_RIGHT);
    StackPane.setMargin(button, new Insets(4, 28, 0, 0));
    return button;
  }

  private void chooseOnPlane(Session session) {
    HoverLabel hover = new HoverLabel(pane);
    view.setOnMouseMoved(
        event -> {
          int partition = partitionAt(session, view.pointOf(event));
          hover.show(
              partition < 0 ? "" : Descriptions.partition(session.moment(), partition),
              event.getX(),
              event.getY());
        });
    view.setOnMouseExited(event -> hover.hide());
    view.setOnMousePressed(
        event -> Highlight.toggle(session, partitionAt(session, view.pointOf(event))));
  }

  private int partitionAt(Session session, Point2D point) {
    return FieldsPainter.partitionAt(session.subject(), view.surface(), point.getX(), point.getY());
  }
}
