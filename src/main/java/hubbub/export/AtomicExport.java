package hubbub.export;

import hubbub.experiment.Experiment;
import hubbub.export.encode.PngEncoder;
import hubbub.files.ClaimedFolder;
import hubbub.files.KeptElsewhereException;
import hubbub.files.SafeFiles;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An export and its scenarios, made in a hidden folder and moved into place only when all of them
 * are complete. {@link SafeFiles} does the same for a single file.
 */
public final class AtomicExport implements AutoCloseable {
  private final Path target;
  private final boolean frames;
  private final ClaimedFolder claimed;
  private final Path staging;
  private @Nullable Path subtitles;

  /** The target is a file, or else a folder for frames. */
  public AtomicExport(Path target, boolean frames) throws IOException {
    check(target, frames);
    this.target = target;
    this.frames = frames;
    claimed = SafeFiles.stagingIn(Files.isDirectory(target) ? target : SafeFiles.folderOf(target));
    staging = claimed.path();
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

  /** Has an .srt file put beside the export, unless the text is empty. */
  public void addSubtitles(String text) throws IOException {
    if (!text.isEmpty()) {
      subtitles = Files.writeString(staging.resolve("captions.srt"), text);
    }
  }

  /** Where the subtitles are, once committed. */
  public Optional<Path> subtitles() {
    return Optional.ofNullable(subtitles);
  }

  /**
   * Puts everything in place, and returns the scenarios' files.
   *
   * @throws KeptElsewhereException if the old export cannot be replaced; the scenarios go with the
   *     new one
   */
  public List<Path> commit(List<Experiment> scenarios) throws IOException {
    FileTime stamp = Sidecars.newStamp();
    List<Path> staged = new ArrayList<>();
    for (Experiment scenario : scenarios) {
      Path temporary = staging.resolve(staged.size() + ".json");
      write(temporary, scenario);
      staged.add(Files.setLastModifiedTime(temporary, stamp));
    }
    Files.setLastModifiedTime(frames ? staging.resolve(PngEncoder.name(1)) : temporary(), stamp);

    if (subtitles != null) {
      Files.setLastModifiedTime(subtitles, stamp);
    }
    List<Path> outdated = sidecarsOf(target).present();
    try {
      if (frames) {
        replaceFrames();
      } else {
        SafeFiles.replace(temporary(), target);
      }
    } catch (KeptElsewhereException elsewhere) {
      moveBeside(elsewhere.kept(), staged);
      throw elsewhere;
    }
    outdated.forEach(ClaimedFolder::remove);
    return moveBeside(target, staged);
  }

  private Sidecars sidecarsOf(Path export) {
    return frames ? Sidecars.ofFrames(export) : Sidecars.ofFile(export);
  }

  private List<Path> moveBeside(Path export, List<Path> staged) throws IOException {
    Sidecars sidecars = sidecarsOf(export);
    if (subtitles != null) {
      subtitles = Files.move(subtitles, firstFree(sidecars::subtitles));
    }
    List<Path> moved = new ArrayList<>();
    for (Path temporary : staged) {
      moved.add(Files.move(temporary, firstFree(sidecars::name)));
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
    try {
      if (!Files.isDirectory(target)) {
        Files.createDirectory(target);
      }
      for (Path frame : framesIn(target)) {
        Files.delete(frame);
      }
    } catch (IOException e) {
      Path other =
          Files.createDirectory(SafeFiles.freeName(target.toAbsolutePath().normalize(), Set.of()));
      moveFramesTo(other);
      throw new KeptElsewhereException(target, other, e);
    }
    moveFramesTo(target);
  }

  private void moveFramesTo(Path folder) throws IOException {
    for (Path frame : framesIn(staging)) {
      Files.move(frame, folder.resolve(frame.getFileName()));
    }
  }

  private static List<Path> framesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(PngEncoder::isFrame).toList();
    }
  }

  @Override
  public void close() {
    claimed.close();
  }

  private static Path firstFree(IntFunction<Path> names) {
    int number = 1;
    while (Files.exists(names.apply(number), LinkOption.NOFOLLOW_LINKS)) {
      number++;
    }
    return names.apply(number);
  }
}
