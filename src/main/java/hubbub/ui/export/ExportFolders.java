package hubbub.ui.export;

import hubbub.files.SafeFiles;
import hubbub.ui.shell.Documents;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;

/** Where exports go unless the user says otherwise. */
final class ExportFolders {
  private final Path home = Path.of(System.getProperty("user.home")).toAbsolutePath();
  private final ObjectProperty<Optional<Path>> last;

  ExportFolders(ObjectProperty<Optional<Path>> last) {
    this.last = last;
  }

  /**
   * The folder last used, else the user's own for such things, else their home. Finding it looks at
   * the disk, which any thread may do.
   */
  Supplier<Path> folder(String... usual) {
    List<Path> folders =
        Stream.concat(last.get().stream(), Stream.of(usual).map(home::resolve)).toList();
    return () ->
        folders.stream()
            .filter(folder -> Files.isDirectory(folder) && Files.isWritable(folder))
            .findFirst()
            .orElse(home);
  }

  void remember(Path export) {
    last.set(Optional.ofNullable(export.toAbsolutePath().getParent()));
  }

  /** A name after the title that no file has yet: c-elegans.mp4, c-elegans-2.mp4 and so on. */
  Suggestion suggest(String title, String ending, List<Path> promised, String... usual) {
    String name = Documents.fileName(title) + ending;
    Supplier<Path> folder = folder(usual);
    return new Suggestion(
        last.get().orElse(home).resolve(name),
        () -> SafeFiles.freeName(folder.get().resolve(name), promised));
  }

  /** A file to show at once, and the one to use after a look at the disk. */
  record Suggestion(Path guess, Supplier<Path> checked) {}
}
