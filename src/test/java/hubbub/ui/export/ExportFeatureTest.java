package hubbub.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Comparison;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.export.Decoded;
import hubbub.files.scenario.ScenarioFile;
import hubbub.picture.plots.TimeAxis;
import hubbub.text.Numbers;
import hubbub.ui.WindowTest;
import hubbub.ui.session.PictureView;
import hubbub.ui.shell.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportFeatureTest extends WindowTest {
  @Override
  protected Experiment experiment() {
    return Experiment.of(Preset.SINGLE_INFLUENCER.scenario());
  }

  @BeforeEach
  void emptyTheClipboard() {
    act(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "none")));
    await(() -> !Clipboard.getSystemClipboard().hasImage());
  }

  private void press(String query) {
    act(this.<ButtonBase>find(query)::fire);
  }

  private void type(String query, String text) {
    TextField field = find(query);
    act(() -> field.setText(text));
  }

  private String words(String query) {
    return ask(this.<Label>find(query)::getText);
  }

  private void step(long ticks) {
    act(() -> session.step(ticks));
    await(session::isSettled);
  }

  // Record also starts the run, which may move on a little before it is paused.
  private void startRecording() {
    ButtonBase record = find("#record");
    act(record::fire);
    act(() -> session.playingProperty().set(false));
    await(session::isSettled);
  }

  private Path export(String name) {
    type("#export-target", folder.resolve(name).toString());
    press("#export-export");
    await(() -> Files.exists(folder.resolve(name + ".hubbub.json")));
    return folder.resolve(name);
  }

  private Path exportSmallMovie(String name) {
    type("#export-size", "320x180");
    type("#export-rate", "5");
    return export(name);
  }

  private Experiment scenarioOf(String name) {
    return ScenarioFile.read(folder.resolve(name + ".hubbub.json"));
  }

  @Test
  void recordingHoldsSliderMovesAndSurvivesClosingTheWindow() {
    startRecording();
    step(200);
    act(() -> session.set(Parameter.Q, 7));
    step(200);
    long end = ask(() -> session.moment().tick());
    press("#record");
    // 200 ticks to a frame.
    assertThat(Decoded.of(exportSmallMovie("first.mp4")).frames()).hasSize(Math.round(end / 200f));
    assertThat(scenarioOf("first.mp4").scenario().changes())
        .containsExactly(new Change.Timed(end - 200, new Change.SetParameter(Parameter.Q, 7)));

    startRecording();
    step(200);
    step(200);
    long later = ask(() -> session.moment().tick());
    act(shell::close);
    await(() -> !shell.stage().isShowing());
    assertThat(Decoded.of(folder.resolve("single-influencer.mp4")).frames())
        .hasSize(Math.round((later - end) / 200f));
  }

  @Test
  void stretchOfThePastIsRenderedAgain() {
    step(1500);
    choose("Export what just happened…");
    type("#export-to", "31");
    press("#export-export");
    assertThat(words("#export-problem")).contains("between time 0 and 30");
    type("#export-from", "10");
    type("#export-to", "22");
    assertThat(Decoded.of(exportSmallMovie("past.gif")).frames()).hasSize(3);
    assertThat(scenarioOf("past.gif").length()).isEqualTo(1100);
  }

  @Test
  void scriptIsCheckedPlayedAndExported() {
    choose("Script a movie…");
    type("#export-cue-value", "500");
    assertThat(words("#export-script-problem")).contains("Row 1", "between 0 and 100");
    type("#export-cue-value", "1/4");
    type("#export-length", "0,4");
    press("#export-script-play");
    await(() -> session.moment().caption().equals("Weak noise"));
    assertThat(ask(() -> session.moment().scenario().changes().get(0).change()))
        .isEqualTo(new Change.SetParameter(Parameter.Q, 0.25));
    act(() -> session.playingProperty().set(false));

    choose("Script a movie…");
    press("#export-script-export");
    assertThat(Decoded.of(exportSmallMovie("script.mp4")).frames()).hasSize(2);
  }

  @Test
  void compareTabIsRecorded() {
    act(() -> shell.tabProperty().set(Tab.COMPARE));
    await(() -> shell.published(Comparison.class).isPresent());
    press("#record");
    type("#export-to", "8");
    assertThat(Decoded.of(exportSmallMovie("compare.mp4")).frames()).hasSize(2);
  }

  @Test
  void figureIsSavedAsVectorsAndCopiedAtItsResolution() throws IOException {
    step(100);
    choose("Export figure…");
    assertThat(Files.readString(export("view.svg")))
        .contains("Single influencer")
        .doesNotContain("<image");
    assertThat(scenarioOf("view.svg").length()).isEqualTo(100);

    choose("Export figure…");
    type("#export-pixels", "444");
    press("#export-copy");
    await(() -> Clipboard.getSystemClipboard().hasImage());
    assertThat(ask(() -> Clipboard.getSystemClipboard().getImage().getWidth())).isEqualTo(444);
  }

  @Test
  void copyMenuListsTheViews() {
    Menu file = shell.menus().bar().getMenus().get(0);
    act(file::show);
    choose("Live: Synchrony over time");
    act(file::hide);
    await(() -> Clipboard.getSystemClipboard().hasImage());
    Image copied = ask(() -> Clipboard.getSystemClipboard().getImage());
    assertThat(copied.getWidth()).isGreaterThan(2 * copied.getHeight());
  }

  @Test
  void theDialogEstimatesTheSizeAndSavesAnyFrame() throws IOException {
    step(500);
    choose("Export what just happened…");
    type("#export-size", "320x180");
    awaitLabel(" MB.");
    Slider place = find("#export-frame");
    act(() -> place.setValue(0.2));
    Node save = find("#export-frame-save");
    await(() -> !save.isDisabled());
    press("#export-frame-save");
    Node dialog = find("#export-view").getScene().getRoot();
    act(
        () ->
            ((TextField) dialog.lookup("#export-target"))
                .setText(folder.resolve("frame.svg").toString()));
    act(() -> ((ButtonBase) dialog.lookup("#export-export")).fire());
    await(() -> Files.exists(folder.resolve("frame.svg.hubbub.json")));
    assertThat(Files.readString(folder.resolve("frame.svg")))
        .contains("Influencer noise", "Synchrony");
    assertThat(scenarioOf("frame.svg").length()).isEqualTo(100);
  }

  @Test
  void draggingAcrossThePlotChoosesTheStretchAndThePreviewFollows() {
    step(Ticks.of(100));
    choose("Export what just happened…");
    Region plot = find("#export-stretch");
    await(() -> plot.getWidth() > 0 && plot.getScene().getWindow().isFocused());
    TimeAxis axis =
        ask(
            () ->
                new TimeAxis(
                    TimeAxis.of(session.subject(), ((PictureView) plot).surface()).area(), 0, 100));
    robot
        .drag(ask(() -> plot.localToScreen(axis.x(80), 70)), MouseButton.PRIMARY)
        .dropTo(ask(() -> plot.localToScreen(axis.x(60), 70)));
    TextField from = find("#export-from");
    await(() -> Math.abs(Numbers.parse(from.getText()) - 60) < 1);
    Button save = find("#export-frame-save");
    await(() -> !save.isDisabled());
    act(save::fire);
    Scene figure = ask(this.<Node>find("#export-pixels")::getScene);
    act(
        () -> {
          ((TextField) figure.lookup("#export-target"))
              .setText(folder.resolve("middle.png").toString());
          ((Button) figure.lookup("#export-export")).fire();
        });
    await(() -> Files.exists(folder.resolve("middle.png.hubbub.json")));
    assertThat(Ticks.time(scenarioOf("middle.png").length())).isBetween(69.0, 71.0);
  }

  @Test
  void escapeClosesTheDialogFromTheStretchSlider() {
    step(100);
    choose("Export what just happened…");
    Node slider = find(".range-slider");
    Window dialog = ask(() -> slider.getScene().getWindow());
    act(slider::requestFocus);
    await(slider::isFocused);
    robot.type(KeyCode.ESCAPE);
    await(() -> !dialog.isShowing());
  }
}
