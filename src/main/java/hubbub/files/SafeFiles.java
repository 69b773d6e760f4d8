package hubbub.files;

import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;

/** Writes a file under a temporary name and renames it, so a failure harms no existing file. */
public final class SafeFiles {
  private static final String PART_PREFIX = ".hubbub-";
  private static final String PART_SUFFIX = ".part";
  private static final int MOST_LINKS = 40;

  private SafeFiles() {}

  @FunctionalInterface
  public interface Content {
    void writeTo(Path temporary) throws IOException;
  }

  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Refuses with the file's name and the cause when it cannot be written.
   *
   * @throws KeptElsewhereException if only the last rename failed
   */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try (ClaimedFolder staging = stagingIn(folderOf(file))) {
      Path temporary = staging.path().resolve("draft");
      content.writeTo(temporary);
      replace(temporary, file);
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  /** A hidden folder for unfinished files. Any that a killed process left there are removed. */
  public static ClaimedFolder stagingIn(Path folder) throws IOException {
    removeLeftovers(folder);
    return new ClaimedFolder(folder, PART_PREFIX, PART_SUFFIX);
  }

  public static void removeLeftovers(Path folder) {
    ClaimedFolder.abandoned(
            folder, PART_PREFIX + "????????-????-????-????-????????????" + PART_SUFFIX)
        .forEach(ClaimedFolder::remove);
  }

  /**
   * Puts a finished file in another's place, in one step. A symbolic link stays and its target is
   * replaced, and the old file's permissions pass to the new one.
   *
   * @throws KeptElsewhereException if the old file cannot be replaced, as on Windows while it is
   *     open
   */
  public static void replace(Path finished, Path file) throws IOException {
    Path real = linkTarget(file);
    // Otherwise a power cut could leave the new name on an empty file.
    try (RandomAccessFile written = new RandomAccessFile(finished.toFile(), "rw")) {
      written.getFD().sync();
    }
    copyPermissions(real, finished);
    try {
      Files.move(finished, real, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new KeptElsewhereException(file, Files.move(finished, freeName(real, Set.of())), e);
    }
  }

  private static void copyPermissions(Path old, Path fresh) {
    PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
    if (view == null || !Files.isRegularFile(old)) {
      return;
    }
    try {
      PosixFileAttributes attributes = Files.readAttributes(old, PosixFileAttributes.class);
      view.setPermissions(attributes.permissions());
      view.setGroup(attributes.group());
      view.setOwner(attributes.owner());
    } catch (IOException notAllowed) {
      // Only an administrator may give a file away, and some drives have no permissions.
    }
  }

  /** The name itself, or else the first of talk-2.mp4, talk-3.mp4 and so on that is free. */
  public static Path freeName(Path wanted, Collection<Path> promised) {
    String name = String.valueOf(wanted.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    Path file = wanted;
    for (int number = 2;
        Files.exists(file, LinkOption.NOFOLLOW_LINKS) || promised.contains(file);
        number++) {
      file = wanted.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot));
    }
    return file;
  }

  /** The folder in which a file really lies, or will lie. */
  public static Path folderOf(Path file) throws IOException {
    Path real = linkTarget(file).toAbsolutePath();
    return Objects.requireNonNullElse(real.getParent(), real);
  }

  // Unlike toRealPath, this also follows a link to a file that does not exist yet.
  private static Path linkTarget(Path file) throws IOException {
    Path real = file;
    for (int followed = 0; Files.isSymbolicLink(real); followed++) {
      if (followed == MOST_LINKS) {
        throw new IOException(Texts.get("core.link-loop"));
      }
      real = real.resolveSibling(Files.readSymbolicLink(real));
    }
    return real;
  }

  public static void writeText(Path file, String text) {
    write(file, temporary -> Files.writeString(temporary, text));
  }

  /** Streams UTF-8. Half a surrogate pair, which a name may hold, becomes a question mark. */
  public static void writeText(Path file, Text text) {
    write(
        file,
        temporary -> {
          try (Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(
                      Files.newOutputStream(temporary), StandardCharsets.UTF_8))) {
            text.writeTo(out);
          }
        });
  }

  /** Lets long work fail before it starts. */
  public static void checkWritable(Path file) {
    Path folder;
    try {
      folder = folderOf(file);
    } catch (IOException e) {
      throw refusal(file, e);
    }
    String cause = null;
    if (Files.isDirectory(file)) {
      cause = "core.is-folder";
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      cause = "core.not-a-file";
    } else if (!Files.isDirectory(folder)) {
      cause = "core.no-folder";
    } else if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      cause = "core.denied";
    }
    if (cause != null) {
      throw Texts.refusal("core.cannot-write", file, Texts.get(cause));
    }
  }

  public static BadInputException refusal(Path file, IOException e) {
    return new BadInputException(Texts.get("core.cannot-write", file, cause(e)), e);
  }

  /** Why reading or writing failed, in words. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return Texts.get("core.no-file");
    }
    if (e instanceof AccessDeniedException) {
      return Texts.get("core.denied");
    }
    if (e instanceof FileAlreadyExistsException) {
      return Texts.get("core.in-the-way");
    }
    if (e instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(e.getMessage());
  }
}
