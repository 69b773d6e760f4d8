package hubbub.cli.options;

import hubbub.cli.Main;
import hubbub.files.graphs.DenseWeights;
import hubbub.files.graphs.Direction;
import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.Note;
import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a network file leaves open. */
public final class ReadingOptions {
  @Option(names = "--direction", paramLabel = "WAY")
  @Nullable String direction;

  @Option(names = "--part", paramLabel = "NAME")
  @Nullable String part;

  @Option(names = "--format", paramLabel = "NAME")
  @Nullable String format;

  @Option(names = "--encoding", paramLabel = "NAME")
  @Nullable String encoding;

  @Option(names = "--separator", paramLabel = "NAME")
  @Nullable String separator;

  @Option(names = "--header", paramLabel = "yes|no")
  @Nullable String header;

  @Option(names = "--columns", paramLabel = "FROM,TO")
  @Nullable String columns;

  @Option(names = "--weight-column", paramLabel = "NAME")
  @Nullable String weightColumn;

  @Option(names = "--repeats", paramLabel = "first|sum")
  @Nullable String repeats;

  @Option(names = "--decimal", paramLabel = "point|comma")
  @Nullable String decimal;

  public GraphFile read(Path file) {
    ReadOptions options = options();
    try {
      return GraphFile.read(file, options);
    } catch (GraphFileException e) {
      throw new BadInputException(
          withFlag(String.valueOf(e.getMessage()), e.setting().orElse(null)), e);
    }
  }

  public Direction direction(GraphFile file) {
    return direction == null
        ? file.direction()
        : Main.choice("--direction", direction, Direction.class);
  }

  /** A note's text, with the flag that overrides what was assumed. */
  public static String told(Note note) {
    return withFlag(note.text(), note.setting());
  }

  public static String told(DenseWeights dense) {
    return Texts.get("reading.dense-flags", dense.text(), dense.strongest());
  }

  private static String withFlag(String text, @Nullable Setting setting) {
    return setting == null ? text : Texts.get("reading.with-flag", text, Texts.id(setting));
  }

  private ReadOptions options() {
    return ReadOptions.DETECT
        .with(Setting.PART, part)
        .with(Setting.REPEATS, repeats)
        .with(Setting.FORMAT, format)
        .with(Setting.ENCODING, encoding)
        .with(Setting.SEPARATOR, separator)
        .with(Setting.HEADER, header)
        .with(Setting.COLUMNS, columns)
        .with(Setting.WEIGHT_COLUMN, weightColumn)
        .with(Setting.DECIMAL, decimal);
  }
}
