package hubbub.ui.resonance;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Experiment;
import hubbub.experiment.sweep.Prediction;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepResult;
import hubbub.experiment.sweep.Sweeps;
import hubbub.files.sweep.SweepFolder;
import hubbub.picture.Theme;
import hubbub.picture.sweep.SweepPicture;
import hubbub.ui.WindowTest;
import hubbub.ui.shell.Tab;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ResonanceTabTest extends WindowTest {
  @Override
  protected Experiment experiment() {
    return Experiment.of(Sweeps.star(30));
  }

  private Optional<SweepPicture> picture() {
    return shell.exportables().stream()
        .filter(exportable -> exportable.tab() == Tab.RESONANCE)
        .flatMap(exportable -> exportable.figure().get().stream())
        .map(figure -> (SweepPicture) figure.picture())
        .findFirst();
  }

  private void awaitComplete(int points) {
    await(
        () ->
            picture()
                .map(shown -> shown.front().result())
                .filter(result -> result.isComplete() && result.points().size() == points)
                .isPresent());
  }

  private void type(String id, String text) {
    TextField field = find(id);
    act(() -> field.setText(text));
  }

  private void press(String id) {
    Button button = find(id);
    act(button::fire);
  }

  private static boolean noSweepThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .noneMatch(thread -> thread.getName().startsWith("hubbub-sweep"));
  }

  @Test
  void sweepsTheLiveNetworkAtOnceAndTakesAPointToTheLiveView() {
    act(() -> session.set(Parameter.Q, 5));
    choose("Resonance");
    awaitComplete(21);
    Node chart = find("#sweep-chart");
    robot.clickOn(chart);
    await(() -> shell.tabProperty().get() == Tab.LIVE);
    assertThat(ask(() -> session.parameters().q())).isBetween(0.7, 1.1);
    robot.moveTo(5, 300);

    choose("Resonance");
    act(chart::requestFocus);
    robot.type(KeyCode.RIGHT, 15).type(KeyCode.ENTER);
    await(() -> shell.tabProperty().get() == Tab.LIVE);
    assertThat(ask(() -> session.parameters().q())).isEqualTo(10);
  }

  @Test
  void refusesABadRangeStopsAndOverlays() {
    choose("Resonance");
    awaitComplete(21);
    press("#resonance-keep");
    type("#resonance-from", "0");
    press("#resonance-run");
    await(
        () ->
            robot.lookup(".problem").queryAllAs(Label.class).stream()
                .anyMatch(label -> label.getText().contains("logarithmically")));

    type("#resonance-from", "0,5");
    type("#resonance-points", "3");
    type("#resonance-duration", "1e9");
    press("#resonance-run");
    await(() -> picture().orElseThrow().front().result().points().size() == 3);
    press("#resonance-stop");
    await(ResonanceTabTest::noSweepThreads);
    assertThat(ask(this::picture).orElseThrow().behind()).hasSize(1);
  }

  @Test
  void opensAnUnfinishedSweepGoesOnAndSavesBesideIt() throws Exception {
    Sweep sweep = Sweeps.ofEachKind().get(1);
    SweepFolder saved = new SweepFolder(Files.createDirectory(folder.resolve("cut-short")));
    saved.save(Sweeps.interrupted(sweep, 2), Prediction.of(sweep));
    act(() -> shell.documents().open(saved.path()));
    press("#resonance-run");
    awaitComplete(4);
    SweepResult finished = ask(this::picture).orElseThrow().front().result();
    assertThat(finished).isEqualTo(Sweeps.run(sweep));

    SweepResult other = Sweeps.run(new Sweep(sweep.scenario(), sweep.course(), 0, 1));
    for (SweepResult result : List.of(finished, other, finished)) {
      SweepFiles.save(SweepPicture.Layer.of(result), List.of(), Theme.LIGHT, folder);
    }
    assertThat(new SweepFolder(folder.resolve("star-lambda")).read()).isEqualTo(finished);
    assertThat(new SweepFolder(folder.resolve("star-lambda-2")).read()).isEqualTo(other);
    assertThat(folder.resolve("star-lambda-3")).doesNotExist();
  }

  @Test
  void findsTheBestNoiseAndAppliesIt() {
    act(() -> session.set(Parameter.Q, 0));
    press("#resonance-best");
    press("#best-noise-close");
    await(ResonanceTabTest::noSweepThreads);

    choose("Find the best noise…");
    Label headline = find("#best-noise-headline");
    await(() -> headline.getText().startsWith("The best noise is"));
    press("#resonance-best-use");
    assertThat(ask(() -> session.parameters().q())).isBetween(0.3, 4.0);
  }
}
