package hubbub.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.experiment.View;
import hubbub.picture.hubs.HubsPicture;
import hubbub.picture.plots.PredictionAxes;
import hubbub.ui.HubbubWindow;
import hubbub.ui.WindowTest;
import hubbub.ui.session.PictureView;
import hubbub.ui.shell.Shell;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.GridPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

/** The measured curve, the influencer's view and the search for hubs, in the real window. */
class ExplainingWindowTest extends WindowTest {
  @Override
  protected Experiment experiment() {
    return Experiment.of(Example.KARATE.scenario());
  }

  @Test
  void draggingOnTheCurveSetsTheNoiseAndTheSentenceFollows() {
    Label outlook = find("#outlook");
    await(() -> outlook.getText().contains("near the best"));
    PictureView view = find(".prediction-panel .picture");
    robot
        .moveTo(at(view, 1))
        .press(MouseButton.PRIMARY)
        .moveTo(at(view, 50))
        .release(MouseButton.PRIMARY);
    await(() -> Math.abs(Math.log(session.moment().parameters().q() / 50)) < 0.15);
    await(() -> outlook.getText().contains("Less noise raises it"));
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("hubbub-background")));
  }

  private Point2D at(PictureView view, double q) {
    return ask(
        () -> {
          PredictionAxes axes = new PredictionAxes(view.surface());
          return view.localToScreen(view.localOf(axes.x(q), axes.y(0.5)));
        });
  }

  @Test
  void whyBringsTheInfluencerAndAnyViewCanBeEnlargedOrSwapped() {
    GridPane grid = find("#views");
    pressButton("#live-why");
    find(".influencer-panel");
    pressButton("#live-slow");
    await(() -> session.view().speed() < 1);
    pressButton("#live-slow");
    await(() -> session.view().speed() == View.STANDARD.speed());
    fire("#influencer-menu", "Swap for Network");
    assertThat(ask(() -> grid.getChildren().get(0).getStyleClass())).contains("influencer-panel");
    fire("#influencer-menu", "Enlarge");
    assertThat(ask(() -> grid.getChildren().size())).isEqualTo(1);
    pressButton("#live-why");
    await(() -> grid.lookup(".influencer-panel") == null);
  }

  private void fire(String menu, String text) {
    MenuButton button = find(menu);
    act(
        () ->
            button.getItems().stream()
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
  }

  @Test
  void aClickOnTheSearchsPlotSilencesHubsUndoably() {
    pressButton("#hubs-open");
    Button table = find("#hubs-save-table");
    await(() -> !table.isDisabled());
    int hubs = ask(() -> session.moment().network().influencers().size());
    assertThat(ask(() -> session.subject().findings().ranks())).hasSize(hubs);
    HubsPicture picture =
        ask(
            () ->
                (HubsPicture)
                    shell.exportables().stream()
                        .filter(view -> view.name().equals("Which hubs matter?"))
                        .findFirst()
                        .orElseThrow()
                        .figure()
                        .get()
                        .orElseThrow()
                        .picture());
    PictureView plot = find("#hubs-plot");
    robot.clickOn(
        ask(
            () ->
                IntStream.range(0, (int) plot.getHeight())
                    .filter(y -> picture.choiceAt(plot.surface(), 62, y - 8).isPresent())
                    .mapToObj(y -> plot.localToScreen(62, y))
                    .findFirst()
                    .orElseThrow()));
    await(() -> session.moment().parameters().own().size() == hubs);
    pressButton("#hubs-close");
    choose("Undo the choice of noisy hubs");
    await(
        () ->
            session.moment().parameters().own().isEmpty()
                && session.subject().findings().ranks().isEmpty());
  }

  @Test
  void theFirstLaunchInvitesToAddNoiseAndTheNextDoesNot() {
    assertThat(ask(() -> robot.lookup("#cue").query().isVisible())).isFalse();
    System.setProperty("hubbub.home", folder.resolve("fresh").toString());
    Shell first = launch();
    Node cue = ask(() -> first.stage().getScene().lookup("#cue"));
    assertThat(ask(() -> first.session().parameters().q())).isEqualTo(0.1);
    assertThat(ask(cue::isVisible)).isTrue();
    act(() -> first.session().set(Parameter.Q, 1));
    awaitLabel("add too much");
    act(() -> first.session().set(Parameter.Q, 10));
    await(() -> !cue.isVisible());
    act(first::close);
    await(() -> !first.stage().isShowing());
    Shell second = launch();
    assertThat(ask(() -> second.stage().getScene().lookup("#cue").isVisible())).isFalse();
    act(second::close);
    await(() -> !second.stage().isShowing());
  }

  private static Shell launch() {
    HubbubWindow window = new HubbubWindow(null);
    return ask(
        () -> {
          Shell opened = window.build(new Stage());
          opened.stage().show();
          opened.stage().getScene().getRoot().applyCss();
          return opened;
        });
  }

  @Test
  void closingTheFirstHintLeavesTheFocusOutOfTheNumberFields() {
    System.setProperty("hubbub.home", folder.resolve("fresh").toString());
    Shell first = launch();
    Hyperlink close = ask(() -> (Hyperlink) first.stage().getScene().lookup("#live-cue-close"));
    act(close::requestFocus);
    act(close::fire);
    await(() -> first.stage().getScene().getFocusOwner() != close);
    assertThat(ask(() -> first.stage().getScene().getFocusOwner()))
        .isNotInstanceOf(TextField.class);
    act(first::close);
    await(() -> !first.stage().isShowing());
  }
}
