package hubbub.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.export.Decoded;
import hubbub.files.unsaved.KeptWork;
import hubbub.files.unsaved.UnsavedStore;
import hubbub.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class KeepingExportsTest extends WindowTest {
  @Override
  protected Experiment experiment() {
    return Experiment.of(Example.KARATE.scenario());
  }

  private void type(String query, String text) {
    TextField field = find(query);
    act(() -> field.setText(text));
  }

  private List<String> captions() {
    return robot.lookup("#export-cue-caption").queryAllAs(TextField.class).stream()
        .map(TextField::getText)
        .sorted()
        .toList();
  }

  private void record() {
    pressButton("#record");
    stepBy(100);
  }

  private List<KeptWork> kept() {
    return new UnsavedStore(folder.resolve("home/unsaved")).list();
  }

  private void reopen() throws Exception {
    closeWindow();
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("hubbub-unsaved")));
    openWindow();
  }

  @Test
  void replacingAnExportAsksAndTheFolderIsRemembered() throws Exception {
    Path old = Files.writeString(folder.resolve("old.png"), "the old one");
    choose("Export figure…");
    type("#export-target", old.toString());
    awaitLabel("A file of this name exists");
    pressButton("#export-export");
    pressButton("#export-keep-both");
    await(() -> Files.exists(folder.resolve("old-2.png.hubbub.json")));
    assertThat(old).hasContent("the old one");

    reopen();
    choose("Export figure…");
    TextField target = find("#export-target");
    assertThat(ask(() -> Path.of(target.getText()))).hasParentRaw(folder);
    type("#export-target", "old");
    pressButton("#export-export");
    pressButton("#export-replace");
    await(() -> Files.exists(folder.resolve("old.png.hubbub.json")));
    assertThat(old).hasSameBinaryContentAs(folder.resolve("old-2.png"));
  }

  @Test
  void aMovieThatCannotBeWrittenAtClosingOffersAnotherFolderAndIsKept() throws Exception {
    Path doomed = Files.createDirectory(folder.resolve("doomed"));
    record();
    pressButton("#record");
    type("#export-speed", "0.01");
    type("#export-size", "320x180");
    type("#export-target", doomed.resolve("frames.gif").toString());
    pressButton("#export-export");
    awaitFrames();
    act(shell::close);
    Files.move(doomed, folder.resolve("unplugged"));
    pressButton("#export-stop");
    find("#export-other-folder");
    pressButton("#shell-closing-stay");
    stepBy(10);
    reopen();
    assertThat(kept()).extracting(KeptWork::kind).containsExactly(KeptWork.Kind.RECORDING);
  }

  @Test
  void quittingKeepsADismissedRecordingAndTheRunAndExportingLetsTheRecordingGo() throws Exception {
    record();
    act(() -> session.set(Parameter.Q, 6));
    stepBy(100);
    pressButton("#record");
    pressButton("Cancel");
    Experiment before = ask(session::experiment);
    reopen();
    pressButton("Recover");
    await(
        () ->
            session.isSettled()
                && session.experiment().equals(before)
                && shell.stage().getTitle().startsWith("*"));
    type("#export-size", "320x180");
    type("#export-target", folder.resolve("back.gif").toString());
    pressButton("#export-export");
    awaitLabel("back.gif (");
    reopen();
    assertThat(kept()).extracting(KeptWork::kind).containsExactly(KeptWork.Kind.RUN);
  }

  @Test
  void aScriptThatIsReplacedOrShortenedComesBackByUndoOrFromTheList() {
    choose("Script a movie…");
    type("#export-cue-caption", "Mine");
    List<String> typed = ask(this::captions);
    pressButton("#export-cue-remove");
    assertThat(ask(this::captions)).hasSize(2);
    pressButton("#export-script-undo");
    MenuButton sources = find("#export-script-new");
    act(() -> sources.getItems().get(0).fire());
    assertThat(ask(this::captions)).doesNotContain("Mine");
    pressButton("#export-script-undo");
    assertThat(ask(this::captions)).isEqualTo(typed);
    pressButton("#export-script-redo");

    choose("Recover unsaved work…");
    pressButton("#shell-unsaved-recover");
    await(() -> captions().equals(typed));
  }

  @Test
  void aTypedScriptMovesToAnotherNetwork() {
    choose("Script a movie…");
    type("#export-cue-caption", "Mine");
    act(() -> session.load(Preset.SINGLE_INFLUENCER.scenario()));
    awaitLabel("Single influencer, from q");
    assertThat(ask(this::captions)).contains("Mine");
    pressButton("#export-script-undo");
    awaitLabel(Example.KARATE.title() + ", from q");
  }

  @Test
  void aFolderThatCannotKeepWorkIsReportedAndStopsTheClosing() throws IOException {
    Path blocker =
        Files.createFile(Files.createDirectories(folder.resolve("home")).resolve("unsaved"));
    act(() -> session.set(Parameter.Q, 6));
    awaitLabel("Unsaved work cannot be kept");
    act(shell::close);
    pressButton("#shell-closing-stay");
    Files.delete(blocker);
    closeWindow();
    await(() -> kept().size() == 1);
  }

  @Test
  void aMovieThatCannotTakeItsNameIsKeptUnderAnotherAndTheUserIsTold() throws IOException {
    record();
    pressButton("#record");
    type("#export-speed", "0.01");
    type("#export-size", "320x180");
    type("#export-target", folder.resolve("talk.gif").toString());
    pressButton("#export-export");
    awaitFrames();
    Files.createDirectories(folder.resolve("talk.gif/in-the-way"));
    pressButton("#export-stop");
    awaitLabel("The new one is saved as " + folder.resolve("talk-2.gif"));
    assertThat(Decoded.of(folder.resolve("talk-2.gif")).frames()).isNotEmpty();
  }

  private void awaitFrames() {
    ProgressBar bar = find(".rendering .progress-bar");
    await(() -> bar.getProgress() > 0);
  }
}
