package hubbub.files;

import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file under a temporary name and renames it, so a failure harms no existing file. */
public final class SafeFiles {
  private SafeFiles() {}

  @FunctionalInterface
  public interface Content {
    void writeTo(Path temporary) throws IOException;
  }

  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /** Refuses with the file's name and the cause when it cannot be written. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    Path temporary = file.resolveSibling(".hubbub-" + UUID.randomUUID() + ".part");
    try {
      try {
        content.writeTo(temporary);
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw refusal(file, e);
    }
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
    Path folder = file.toAbsolutePath().getParent();
    String cause = null;
    if (folder == null || Files.isDirectory(file)) {
      cause = "core.is-folder";
    } else if (!Files.isDirectory(folder)) {
      cause = "core.no-folder";
    } else if (!Files.isWritable(folder)) {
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
