package hubbub.ui.live;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Activity;
import hubbub.experiment.Moment;
import hubbub.experiment.curve.Curve;
import hubbub.picture.PaintState;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Latest;
import hubbub.ui.kit.Throttle;
import hubbub.ui.session.ParameterControl;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The sliders, and in words what the network does and where R settles. */
final class Sidebar {
  private Sidebar() {}

  static Node of(Shell shell, Node cue, Node why) {
    Session session = shell.session();
    VBox sliders =
        new VBox(
            10,
            new VBox(4, ParameterControl.of(session, Parameter.Q), NoiseButtons.of(session), cue),
            ParameterControl.of(session, Parameter.LAMBDA),
            ParameterControl.of(session, Parameter.GAP),
            ownValues(session),
            commentary(shell),
            why);
    sliders.getStyleClass().add("sliders");
    ScrollPane bar = Controls.scrolling(new VBox(sliders, shell.sections().node()));
    bar.setId("sidebar");
    return bar;
  }

  static Node followers(Session session) {
    return new VBox(
        8,
        ParameterControl.of(session, Parameter.FOLLOWER_NOISE),
        ParameterControl.of(session, Parameter.SPREAD),
        ParameterControl.of(session, Parameter.ALPHA));
  }

  static Node model(Session session) {

    Label about = Controls.paragraph("", "hint");

    Throttle.follow(session.subjectProperty(), () -> about.setText(aboutLevel(session.moment())));
    return new VBox(8, LevelButtons.of(session), about);
  }

  private static String aboutLevel(Moment moment) {
    Level level = moment.solver().level();
    String about = Texts.get("live.level." + Texts.id(level));
    if (level == Level.NETWORK) {
      return about;
    }
    return about
        + " "
        + Texts.get(moment.network().isPure() ? "live.level.pure" : "live.level.impure");
  }

  private static Node commentary(Shell shell) {
    Session session = shell.session();
    Label activity = Controls.paragraph("", Styles.TEXT_BOLD);
    activity.setId("activity");
    Label outlook = Controls.paragraph("", "hint");
    outlook.setId("outlook");
    Latest wording = new Latest(shell.messages()::report);
    Throttle.follow(
        session.subjectProperty(),
        () -> {
          PaintState now = session.subject();
          activity.setText(Activity.of(now.moment()).sentence());
          if (now.findings().restsOnTheory(now.moment())) {
            wording.replaceWith(() -> now.findings().sentence(now.moment()), outlook::setText);
          } else {
            wording.cancel();
            outlook.setText(now.findings().sentence(now.moment()));
          }
        });
    Button sweep = Controls.wideButton("curve.sweep", () -> shell.tabProperty().set(Tab.RESONANCE));
    sweep
        .visibleProperty()
        .bind(
            session.watch(
                now -> now.findings().curve(now.moment()).filter(Curve::isTooLarge).isPresent()));
    sweep.managedProperty().bind(sweep.visibleProperty());
    Label warning = Controls.paragraph("", "problem");
    warning
        .textProperty()
        .bind(
            session
                .parametersProperty()
                .map(now -> session.moment().solver().stepWarning(now).orElse("")));
    VBox box = new VBox(3, activity, outlook, sweep, warning);
    box.getStyleClass().add("commentary");
    return box;
  }

  private static Node ownValues(Session session) {
    Button reset =
        Controls.button("", Texts.get("live.own.explanation"), () -> session.setOwn(Map.of()));
    reset.getStyleClass().add(Styles.SMALL);
    reset.setMaxWidth(Double.MAX_VALUE);
    reset.managedProperty().bind(reset.visibleProperty());
    session
        .parametersProperty()
        .subscribe(
            now -> {
              reset.setVisible(!now.own().isEmpty());
              reset.setText(
                  Texts.get(
                      now.own().size() == 1 ? "live.own.one" : "live.own.many", now.own().size()));
            });
    return reset;
  }
}
