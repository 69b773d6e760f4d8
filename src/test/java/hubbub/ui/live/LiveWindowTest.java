package hubbub.ui.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Preset;
import hubbub.experiment.View;
import hubbub.picture.Theme;
import hubbub.picture.network.NetworkGeometry;
import hubbub.picture.plots.TimeAxis;
import hubbub.ui.WindowTest;
import hubbub.ui.session.PictureView;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LiveWindowTest extends WindowTest {
  private Point2D screenPointOf(int node) {
    PictureView view = find(".network-panel .picture");
    return ask(
        () -> {
          NetworkGeometry geometry = new NetworkGeometry(session.subject(), view.surface());
          return view.localToScreen(view.localOf(geometry.x(node), geometry.y(node)));
        });
  }

  private void type(String selector, String text) {
    TextField field = find(selector);
    robot.clickOn(field);
    await(field::isFocused);
    act(() -> field.setText(text));
    robot.type(KeyCode.ENTER);
  }

  private double meanOverNext(double span) {
    long end = ask(() -> session.moment().tick()) + Ticks.of(200 + span);
    act(() -> session.seek(end));
    await(session::isSettled);
    return ask(() -> session.moment().meanOrder(end - Ticks.of(span), end));
  }

  @Test
  void theNoiseButtonsShowTheResonanceOnTheWorm() {
    act(() -> session.load(Preset.C_ELEGANS.scenario()));
    await(session::isSettled);
    // Independent means, with room for four standard errors of a run this long.
    Map<String, double[]> expected =
        Map.of(
            "Weak",
            new double[] {0.1, 0.2446},
            "Optimal",
            new double[] {1, 0.7461},
            "Strong",
            new double[] {10, 0.5529});
    for (String button : new String[] {"Weak", "Optimal", "Strong"}) {
      robot.clickOn(button);
      await(() -> session.moment().parameters().q() == expected.get(button)[0]);
      assertThat(meanOverNext(4000)).isCloseTo(expected.get(button)[1], within(0.09));
    }
  }

  @Test
  void aBadValueIsExplainedAtItsFieldAndTheRunGoesOn() {
    robot.clickOn("#play");
    type(".q .number-field", "500");
    Label problem = find(".q .problem");
    await(() -> problem.getText().contains("between 0 and 100"));
    type(".q .number-field", "loud");
    await(() -> problem.getText().contains("not a number"));
    long tick = ask(() -> session.moment().tick());
    await(() -> session.moment().tick() > tick);
    assertThat(ask(() -> session.moment().parameters().q())).isEqualTo(1);
    type(".q .number-field", "10/18");
    await(() -> session.moment().parameters().q() == 10.0 / 18);
    assertThat(ask(problem::isVisible)).isFalse();
  }

  @Test
  void draggingTheSliderToItsEndGivesATrueZero() {
    robot.drag(".q .slider .thumb").dropBy(-140, 0);
    await(() -> session.moment().parameters().q() == 0);
    assertThat(ask(() -> session.moment().scenario().changes())).hasSize(1);
  }

  @Test
  void keysPlayStepRestartAndSwitchTheTheme() {
    robot.type(KeyCode.SPACE);
    await(() -> session.moment().tick() > 0);
    robot.type(KeyCode.SPACE).type(KeyCode.DIGIT3).type(KeyCode.R);
    await(() -> session.isSettled() && session.moment().tick() == 0);
    assertThat(ask(() -> session.moment().scenario().parameters().q())).isEqualTo(10);
    robot.type(KeyCode.S).type(KeyCode.D);
    await(() -> session.moment().tick() == Ticks.of(1) && session.theme() == Theme.DARK);
    PictureView view = find(".network-panel .picture");
    await(() -> corner(view) == Theme.DARK.background().getRGB());
  }

  private static int corner(PictureView view) {
    WritableImage image = view.snapshot(null, null);
    return image.getPixelReader().getArgb(3, (int) image.getHeight() - 4);
  }

  @Test
  void aNodeIsNamedOnHoverAndEditedOnClick() {
    int hub = ask(() -> session.moment().network().influencers().get(0));
    robot.moveTo(screenPointOf(hub));
    Label hover = find(".network-panel .hover-label");
    await(() -> hover.getText().equals("a\nInfluencer, with 600 followers"));
    robot.clickOn(screenPointOf(hub));
    robot.clickOn(this.<Node>find("Noise off"));
    await(() -> session.moment().parameters().get(Parameter.Q, hub) == 0);
    robot.clickOn("Make it a follower");
    await(() -> session.moment().network().partitions().count() == 2);
    assertThat(ask(() -> session.moment().parameters().own())).isEmpty();
  }

  @Test
  void choosingAFollowerHighlightsItsPartition() {
    robot.clickOn(screenPointOf(450));
    await(() -> session.view().highlighted() == session.moment().network().partitions().of(450));
    robot.type(KeyCode.ESCAPE);
    await(() -> session.view().highlighted() == View.NONE);
  }

  @Test
  void draggingBackAlongTheCurveRewinds() {
    act(() -> session.seek(Ticks.of(400)));
    await(session::isSettled);
    PictureView view = find(".order-panel .picture");
    TimeAxis axis = ask(() -> TimeAxis.of(session.subject(), view.surface()));
    robot
        .drag(ask(() -> view.localToScreen(view.localOf(axis.x(390), 80))))
        .dropTo(ask(() -> view.localToScreen(view.localOf(axis.x(150), 80))));
    await(() -> session.isSettled() && session.moment().time() < 400);
    assertThat(ask(() -> session.moment().time())).isCloseTo(150, within(1.0));
  }

  @Test
  void switchingTheLevelKeepsTheMeanField() {
    meanOverNext(1);
    double before = ask(() -> session.moment().snapshot().order());
    robot.clickOn("#model .title").clickOn(this.<Node>find("Averaged"));
    await(() -> session.moment().solver().level() == Level.AVERAGED);
    assertThat(ask(() -> session.moment().snapshot().order())).isCloseTo(before, within(1e-3));
  }

  @Test
  void aChangeGivenDuringALoadReachesTheNewRun() {
    act(
        () -> {
          session.load(Preset.SINGLE_INFLUENCER.scenario());
          session.load(Preset.THREE_INFLUENCERS.scenario());
          session.set(Parameter.GAP, 50);
        });
    await(session::isSettled);
    assertThat(ask(() -> session.moment().network().partitions().count())).isEqualTo(7);
    assertThat(ask(() -> session.subject().layout().nodeCount())).isEqualTo(703);
    assertThat(ask(() -> session.parameters().gap())).isEqualTo(50);
  }
}
