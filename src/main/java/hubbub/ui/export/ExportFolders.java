package hubbub.ui.export;

import hubbub.files.SafeFiles;
import hubbub.ui.shell.Documents;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where exports go unless the user says otherwise. */
final class ExportFolders {
  private final Path home = Path.of(System.getProperty("user.home")).toAbsolutePath();
  private @Nullable Path last;

  /** The folder last used, else the user's own for such things, else their home. */
  Path folder(String... usual) {
    return Stream.concat(Stream.ofNullable(last), Stream.of(usual).map(home::resolve))
        .filter(folder -> Files.isDirectory(folder) && Files.isWritable(folder))
        .findFirst()
        .orElse(home);
  }

  void remember(Path export) {
    last = export.toAbsolutePath().getParent();
  }

  /** A name after the title that no file has yet: c-elegans.mp4, c-elegans-2.mp4 and so on. */
  static Path unused(Path folder, String title, String ending, List<Path> promised) {
    return SafeFiles.freeName(folder.resolve(Documents.fileName(title) + ending), promised);
  }
}
