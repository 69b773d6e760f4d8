package hubbub.export;

import hubbub.experiment.Experiment;
import hubbub.export.encode.PngEncoder;
import hubbub.files.SafeFiles;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * An export and its scenarios, made in a hidden folder and moved into place only when all of them
 * are complete. {@link SafeFiles} does the same for a single file.
 */
public final class AtomicExport implements AutoCloseable {
  private final Path target;
  private final boolean frames;
  private final Path staging;

  /** The target is a file, or else a folder for frames. */
  public AtomicExport(Path target, boolean frames) throws IOException {
    check(target, frames);
    this.target = target;
    this.frames = frames;
    String name = ".hubbub-" + UUID.randomUUID() + ".part";
    staging =
        Files.createDirectory(
            Files.isDirectory(target) ? target.resolve(name) : target.resolveSibling(name));
  }

  public static void check(Path target, boolean frames) {
    if (!frames || !Files.exists(target)) {
      SafeFiles.checkWritable(target);
    } else if (!Files.isDirectory(target)) {
      throw refusal(target, "core.in-the-way");
    } else if (!Files.isWritable(target)) {
      throw refusal(target, "core.denied");
    } else if (!Files.exists(Sidecars.ofFrames(target).name(1))) {
      try {
        if (!framesIn(target).isEmpty()) {
          throw refusal(target, "export.foreign-frames");
        }
      } catch (IOException e) {
        throw SafeFiles.refusal(target, e);
      }
    }
  }

  private static BadInputException refusal(Path target, String cause) {
    return Texts.refusal("core.cannot-write", target, Texts.get(cause));
  }

  /** Where to write the file, or the frames. */
  public Path temporary() {
    return frames ? staging : staging.resolve("draft");
  }

  /** Puts everything in place, and returns the scenarios' files. */
  public List<Path> commit(List<Experiment> scenarios) throws IOException {
    FileTime stamp = Sidecars.newStamp();
    List<Path> staged = new ArrayList<>();
    for (Experiment scenario : scenarios) {
      Path temporary = staging.resolve(staged.size() + ".json");
      write(temporary, scenario);
      staged.add(Files.setLastModifiedTime(temporary, stamp));
    }
    Files.setLastModifiedTime(frames ? staging.resolve(PngEncoder.name(1)) : temporary(), stamp);

    Sidecars sidecars = frames ? Sidecars.ofFrames(target) : Sidecars.ofFile(target);
    List<Path> outdated = sidecars.present();
    if (frames) {
      replaceFrames();
    } else {
      Files.move(temporary(), target, StandardCopyOption.ATOMIC_MOVE);
    }
    for (Path file : outdated) {
      Files.delete(file);
    }
    List<Path> moved = new ArrayList<>();
    for (Path temporary : staged) {
      moved.add(Files.move(temporary, sidecars.firstFree()));
    }
    return moved;
  }

  private static void write(Path temporary, Experiment scenario) throws IOException {
    try {
      ScenarioFile.write(temporary, scenario);
    } catch (BadInputException e) {
      // Its message would name the temporary file, which means nothing to the user.
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private void replaceFrames() throws IOException {
    if (!Files.isDirectory(target)) {
      Files.createDirectory(target);
    }
    for (Path frame : framesIn(target)) {
      Files.delete(frame);
    }
    for (Path frame : framesIn(staging)) {
      Files.move(frame, target.resolve(frame.getFileName()));
    }
  }

  private static List<Path> framesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(PngEncoder::isFrame).toList();
    }
  }

  @Override
  public void close() throws IOException {
    try (DirectoryStream<Path> left = Files.newDirectoryStream(staging)) {
      for (Path file : left) {
        Files.delete(file);
      }
    }
    Files.delete(staging);
  }
}
