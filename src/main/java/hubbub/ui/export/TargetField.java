package hubbub.ui.export;

import hubbub.export.encode.PngEncoder;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Latest;
import hubbub.ui.shell.Shell;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Where an export goes: a name to type or browse for, kept in step with the chosen format. */
final class TargetField {
  private final Shell shell;
  private Path suggested;
  private final List<String> endings;
  private final TextField field = Controls.described(new TextField(), "export.target");
  private final Label warning = Controls.paragraph("", "replacing");
  private final Latest suggesting;
  private final Latest checking;
  private String ending;

  /** An empty ending stands for a folder. Typing one of the others reports it. */
  TargetField(
      Shell shell, ExportFolders.Suggestion first, List<String> endings, Consumer<String> typed) {
    this.shell = shell;
    suggested = first.guess();
    suggesting = new Latest(shell.messages()::report);
    checking = new Latest(shell.messages()::report);
    this.endings = endings;
    field.setText(suggested.toString());
    ending = endingOf(field.getText());
    HBox.setHgrow(field, Priority.ALWAYS);
    field
        .textProperty()
        .subscribe(
            (before, now) -> {
              String found = endingOf(now);
              if (!found.isEmpty() && !found.equals(ending)) {
                ending = found;
                typed.accept(found);
              }
              warn();
            });
    suggest(first);
  }

  Node node() {
    HBox row = Controls.row(field, Controls.button("export.browse", this::browse));
    HBox.setHgrow(row, Priority.ALWAYS);
    return row;
  }

  Label warning() {
    return warning;
  }

  /** Puts another name in the field, unless the user has typed one. */
  void suggest(ExportFolders.Suggestion other) {
    suggesting.replaceWith(other.checked(), this::suggest);
  }

  /** Whether an export would replace something. It looks at the disk. */
  static boolean isTaken(Path target) {
    return Files.exists(Files.isDirectory(target) ? target.resolve(PngEncoder.name(1)) : target);
  }

  private void suggest(Path other) {
    if (stem(field.getText()).equals(stem(suggested.toString()))) {
      field.setText(stem(other.toString()) + ending);
    }
    suggested = other;
  }

  void setEnding(String other) {
    if (!other.equals(ending)) {
      ending = other;
      field.setText(stem(field.getText()) + other);
    }
  }

  /** A bare name lies in the suggested folder, and gets the format's ending. */
  Path path() {
    String text = field.getText().strip();
    if (text.isEmpty()) {
      throw Texts.refusal("export.no-name");
    }
    String name =
        text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
    try {
      return suggested.resolveSibling(endingOf(name).isEmpty() ? name + ending : name);
    } catch (InvalidPathException e) {
      throw new BadInputException(Texts.get("core.cannot-write", text, e.getReason()), e);
    }
  }

  private String stem(String text) {
    return text.strip().substring(0, text.strip().length() - endingOf(text).length());
  }

  private String endingOf(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    return endings.stream()
        .filter(each -> !each.isEmpty() && lower.endsWith(each))
        .findFirst()
        .orElse("");
  }

  private Optional<Path> typedPath() {
    try {
      return Optional.of(path());
    } catch (BadInputException unfinished) {
      return Optional.empty();
    }
  }

  private void warn() {
    Optional<Path> path = typedPath();
    String key = ending.isEmpty() ? "export.folder-exists" : "export.file-exists";
    checking.replaceWith(
        () -> path.filter(TargetField::isTaken).isPresent(),
        taken -> warning.setText(taken ? Texts.get(key) : ""));
  }

  private void browse() {
    String title = Texts.get("export.target");
    String name = String.valueOf(typedPath().orElse(suggested).getFileName());
    Optional<Path> chosen =
        ending.isEmpty()
            ? shell.documents().chooseFolder(title)
            : shell
                .documents()
                .chooseToSave(title, stem(name), ending, endings.toArray(String[]::new));
    chosen.ifPresent(path -> field.setText(path.toString()));
  }
}
