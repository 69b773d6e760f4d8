package hubbub.ui.teaching;

import hubbub.dynamics.Ticks;
import hubbub.experiment.lesson.Claim;
import hubbub.experiment.lesson.Lesson;
import hubbub.experiment.lesson.Rehearsal;
import hubbub.files.SafeFiles;
import hubbub.files.lesson.BundledLesson;
import hubbub.files.lesson.LessonFile;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.FileFilters;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Jobs;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuButton;
import javafx.stage.FileChooser.ExtensionFilter;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The ways into a lesson, and the tools for a teacher who writes one. */
record LessonMenu(Shell shell, LessonPlayer player) {
  private static final int MOST_FAILURES_SHOWN = 4;

  /** In a narrower window the tool bar has no room for the button. */
  private static final int ROOMY_WIDTH = 1200;

  void install() {
    MenuButton learn = Controls.menu("lessons.learn");
    learn.setGraphic(new FontIcon(Feather.BOOK_OPEN));
    learn.visibleProperty().bind(shell.stage().widthProperty().greaterThan(ROOMY_WIDTH));
    learn.managedProperty().bind(learn.visibleProperty());

    for (BundledLesson lesson : BundledLesson.values()) {
      shell.menus().add(Group.LESSONS, lesson.title(), () -> player.open(lesson));
      learn.getItems().add(Controls.item(lesson.title(), () -> player.open(lesson)));
    }
    shell.toolbar().add(learn);
    shell.command(Group.LESSONS_OWN, "lessons.open", this::chooseFile);
    shell.command(Group.LESSONS_OWN, "lessons.template", this::saveTemplate);
    shell
        .command(
            Group.LESSONS_OWN,
            "lessons.check",
            () -> player.place().map(LessonPosition::lesson).ifPresent(this::check))
        .disableProperty()
        .bind(player.placeProperty().map(Optional::isEmpty));
    shell.documents().addOpener(LessonFile::isLesson, this::open);
  }

  private void chooseFile() {
    shell
        .documents()
        .chooseToOpen(Texts.get("lessons.open.title"), filter(), FileFilters.all())
        .ifPresent(this::open);
  }

  private void open(Path file) {
    shell.run(
        Texts.get("shell.opening", file.getFileName()),
        progress -> LessonFile.read(file),
        lesson -> {
          player.open(lesson, Optional.empty());
          if (LessonFile.isLesson(file)) {
            shell.documents().remember(file);
          }
        });
  }

  private void saveTemplate() {
    BundledLesson template = BundledLesson.JUST_ENOUGH_NOISE;
    String title = Texts.get("lessons.template.title");
    shell
        .documents()
        .chooseToSave(title, Documents.fileName(template.title()), LessonFile.EXTENSION)
        .ifPresent(
            file ->
                shell
                    .documents()
                    .save(
                        file,
                        progress -> {
                          SafeFiles.writeText(file, template.source());
                          return Texts.get("lessons.template.saved", file);
                        }));
  }

  private static ExtensionFilter filter() {
    return new ExtensionFilter(Texts.get("lessons.files"), "*" + LessonFile.EXTENSION);
  }

  private void check(Lesson lesson) {
    int claims = lesson.steps().stream().mapToInt(step -> step.claims().size()).sum();
    if (claims == 0) {
      shell.messages().tell(Texts.get("lessons.check.none"));
      return;
    }
    shell.run(
        Texts.get("lessons.check.running"),
        progress -> failures(lesson, progress),
        failures -> {
          if (failures.isEmpty()) {
            shell.messages().tell(Texts.get("lessons.check.hold", claims));
          } else {
            List<String> shown = failures.stream().limit(MOST_FAILURES_SHOWN).toList();
            shell
                .messages()
                .refuse(
                    Texts.get(
                        "lessons.check.fail", failures.size(), claims, String.join("\n", shown)));
          }
        });
  }

  private static List<String> failures(Lesson lesson, Jobs.Progress progress) {
    List<String> failures = new ArrayList<>();
    for (int index = 0; index < lesson.steps().size(); index++) {
      progress.reached((double) index / lesson.steps().size());
      for (Claim.Finding finding : Rehearsal.of(lesson.steps().get(index))) {
        Claim claim = finding.claim();
        if (!finding.holds()) {
          failures.add(
              Texts.get(
                  claim.afterTrial() ? "lessons.check.after" : "lessons.check.before",
                  index + 1,
                  Numbers.significant(Ticks.time(claim.from()), 6),
                  Numbers.significant(Ticks.time(claim.to()), 6),
                  Numbers.fixed(finding.mean(), 3),
                  Numbers.brief(claim.above()),
                  Numbers.brief(claim.below())));
        }
      }
    }
    return failures;
  }
}
