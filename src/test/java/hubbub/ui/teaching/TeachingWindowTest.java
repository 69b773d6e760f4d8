package hubbub.ui.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.View;
import hubbub.files.lesson.SampleLesson;
import hubbub.ui.WindowTest;
import hubbub.ui.shell.Menus;
import hubbub.ui.shell.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class TeachingWindowTest extends WindowTest {
  private void drop(String lesson) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.lesson"), lesson);
    act(() -> shell.documents().open(file));
  }

  private void click(String query) {
    ButtonBase button = find(query);
    act(button::fire);
  }

  private void press(KeyCode key) {
    act(
        () -> {
          Scene scene = shell.stage().getScene();
          Event.fireEvent(
              scene.getFocusOwner() == null ? scene : scene.getFocusOwner(),
              new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
        });
  }

  private void awaitWords(String words) {
    await(
        () ->
            robot.lookup(".label").queryAll().stream()
                .anyMatch(
                    node ->
                        node instanceof Label label
                            && label.getText() != null
                            && label.getText().contains(words)));
  }

  private void awaitMessage(String words) {
    await(
        () ->
            robot.lookup(".notification").queryAll().stream()
                .anyMatch(note -> note.getAccessibleText().contains(words)));
  }

  private void awaitValue(Parameter parameter, double value) {
    await(() -> session.isSettled() && session.moment().parameters().get(parameter) == value);
  }

  private void awaitSpotlightOn(String query) {
    Node frame = find("#spotlight");
    Node target = find(query);
    await(
        () -> {
          Bounds box = target.localToScene(target.getLayoutBounds());
          Bounds framed = frame.localToScene(frame.getLayoutBounds());
          return frame.getParent().isVisible()
              && Math.abs(framed.getMinY() - box.getMinY()) < 8
              && Math.abs(framed.getMaxX() - box.getMaxX()) < 8;
        });
  }

  @Test
  void aStudentPredictsTriesAndGoesBackWhateverTheyMovedBetween() throws IOException {
    drop(SampleLesson.text());
    awaitValue(Parameter.GAP, 20);
    awaitSpotlightOn(".order-panel");
    assertThat(ask(() -> session.subject().findings().hidden())).isTrue();
    act(() -> session.set(Parameter.LAMBDA, 2));
    click("Nothing");
    awaitValue(Parameter.LAMBDA, 10.0 / 18);
    awaitSpotlightOn(".noise-buttons");

    click("Optimal");
    awaitWords("Now watch");
    press(KeyCode.PAGE_DOWN);
    awaitWords("The answer is “Gather them”.");
    assertThat(find(".lesson-task").getAccessibleText())
        .containsSubsequence("You chose “Nothing”. Look again.", "The answer is");
    act(() -> session.set(Parameter.GAP, 50));
    awaitWords("You have moved on");

    press(KeyCode.PAGE_DOWN);
    awaitValue(Parameter.ALPHA, -0.2);
    awaitSpotlightOn(".parameter.alpha");
    assertThat(ask(() -> session.parameters().gap())).isEqualTo(20);
    assertThat(ask(() -> session.playingProperty().get())).isFalse();

    press(KeyCode.PAGE_UP);
    awaitValue(Parameter.ALPHA, -0.1);
    act(() -> session.set(Parameter.SPREAD, 0.5));
    click("#lesson-forward");
    awaitValue(Parameter.Q, 1);
    assertThat(ask(() -> session.parameters().spread())).isZero();
    click("#lesson-close");
    await(() -> robot.lookup("#lesson").tryQuery().isEmpty());
  }

  @Test
  void aTeacherHearsOfMistakesAndKeepsTheRun() throws IOException {
    drop(SampleLesson.text().replace("\"order\"", "\"plot\""));
    awaitMessage("line 9, steps[0].point-at");
    assertThat(ask(() -> session.moment().network().nodeCount())).isEqualTo(902);
    drop(SampleLesson.text().replace("\"below\": 0.2", "\"above\": 0.9"));
    find("#lesson");
    choose("Check this lesson's claims");
    awaitMessage("Claims that fail: 1 of 2.\nStep 1, 0 to 50 before the trial");
  }

  @Test
  void aClickerDrivesThePresentation() {
    press(KeyCode.F5);
    find("#presentation");
    assertThat(ask(() -> robot.lookup(".slider").queryAll())).hasSize(3);
    for (double q : new double[] {0.1, 1, 10}) {
      press(KeyCode.PAGE_DOWN);
      awaitValue(Parameter.Q, q);
    }
    press(KeyCode.PERIOD);
    Node blank = find("#blank");
    press(KeyCode.LEFT);
    assertThat(ask(blank::isVisible)).isFalse();
    assertThat(ask(() -> session.parameters().q())).isEqualTo(10);
    press(KeyCode.LEFT);
    awaitValue(Parameter.Q, 1);
    press(KeyCode.T);
    assertThat(ask(() -> session.view().turning())).isTrue();
    act(() -> session.apply(new Change.Caption("Look at this")));
    awaitWords("Look at this");

    choose("3. Just enough noise");
    awaitValue(Parameter.Q, 0);
    press(KeyCode.RIGHT);
    awaitValue(Parameter.Q, 1);
    press(KeyCode.RIGHT);
    awaitWords("Order from noise");
    press(KeyCode.ESCAPE);
    find("#toolbar");
    awaitWords("Order from noise");

    press(KeyCode.F11);
    find("#presentation");
    act(() -> shell.tabProperty().set(Tab.THEORY));
    find("#toolbar");
    assertThat(ask(() -> shell.stage().isFullScreen())).isFalse();
  }

  @Test
  void theHelpFollowsTheRunAndTheMenus() {
    choose("Equations");
    Node influencer = find("#equation-influencer");
    act(() -> session.set(Parameter.GAP, 77));
    await(() -> influencer.getAccessibleText().startsWith("d psi = 77 "));
    act(() -> session.apply(new Change.SetLevel(Level.AVERAGED)));
    find("#equation-coupling");
    assertThat(ask(influencer::getScene)).isNull();
    act(() -> shell.menus().add(Menus.Group.HELP, "A later item", "F9", () -> {}));
    choose("Shortcuts");
    awaitWords("F9");
    choose("About Hubbub");
    awaitWords("10.1038/s41467-020-20441-4");
  }

  @Test
  void aPresentationShowsTheControlThatAStepAsksForAndBlanksWholly() throws IOException {
    press(KeyCode.F5);
    find("#noise-sign");
    drop(SampleLesson.text());
    awaitSpotlightOn(".order-panel");
    Node frame = find("#spotlight");
    press(KeyCode.B);
    await(() -> !frame.getParent().isVisible());
    for (int click = 0; click < 4; click++) {
      press(KeyCode.PAGE_DOWN);
    }
    awaitValue(Parameter.ALPHA, -0.2);
    awaitSpotlightOn("#presentation .parameter.alpha");
  }

  @Test
  void escapeClosesACardBeforeItLeavesThePresentation() {
    press(KeyCode.F5);
    Node network = find("#presentation .network-panel .picture");
    act(network::requestFocus);
    press(KeyCode.ENTER);
    Node card = find(".node-card");
    press(KeyCode.ESCAPE);
    assertThat(ask(card::getScene)).isNull();
    assertThat(ask(network::getScene)).isNotNull();
    press(KeyCode.ESCAPE);
    find("#toolbar");
  }

  @Test
  void aLessonCanShowTheRasterAndTheFlashes() throws IOException {
    drop(
        SampleLesson.text()
            .replace("\"order\"", "\"raster\"")
            .replaceFirst("\"scene\": \\{", "$0\"style\": \"flashes\", "));
    awaitSpotlightOn(".raster-panel");
    await(() -> session.view().style() == View.Style.FLASHES);
  }
}
