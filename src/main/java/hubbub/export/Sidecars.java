package hubbub.export;

import hubbub.export.encode.PngEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The scenarios beside an export: talk.mp4.hubbub.json, then talk.mp4.2.hubbub.json and so on, and
 * its subtitles, talk.srt. They get the export's modification time, so one that the user has
 * written or edited since can be recognized, and is never replaced.
 *
 * @param stem what their names begin with
 * @param exported the file whose modification time they share
 */
record Sidecars(Path stem, Path exported) {
  static Sidecars ofFile(Path file) {
    return new Sidecars(file, file);
  }

  static Sidecars ofFrames(Path folder) {
    return new Sidecars(folder.resolve("frames"), folder.resolve(PngEncoder.name(1)));
  }

  static FileTime newStamp() {
    return FileTime.from(Instant.now());
  }

  Path name(int number) {
    String infix = number == 1 ? "" : "." + number;
    return stem.resolveSibling(stem.getFileName() + infix + ".hubbub.json");
  }

  /** Players find subtitles that are named like the movie, without its ending. */
  Path subtitles(int number) {
    String bare = String.valueOf(stem.getFileName()).replaceFirst("\\.[^.]*$", "");
    return stem.resolveSibling(bare + (number == 1 ? "" : "." + number) + ".srt");
  }

  /** Those that were written with the export that is there now. */
  List<Path> present() throws IOException {
    List<Path> own = new ArrayList<>();
    if (Files.exists(exported)) {
      FileTime stamp = Files.getLastModifiedTime(exported);
      for (IntFunction<Path> names : List.<IntFunction<Path>>of(this::name, this::subtitles)) {
        for (int number = 1; Files.exists(names.apply(number)); number++) {
          if (Files.getLastModifiedTime(names.apply(number)).equals(stamp)) {
            own.add(names.apply(number));
          }
        }
      }
    }
    return own;
  }
}
