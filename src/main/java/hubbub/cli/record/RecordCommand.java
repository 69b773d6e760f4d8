package hubbub.cli.record;

import hubbub.cli.Main;
import hubbub.cli.options.SetUp;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.Experiment;
import hubbub.experiment.ReadyComparison;
import hubbub.experiment.View;
import hubbub.export.AtomicExport;
import hubbub.export.encode.Quality;
import hubbub.export.figure.Figures;
import hubbub.export.movie.ComparisonFootage;
import hubbub.export.movie.Footage;
import hubbub.export.movie.FrameSize;
import hubbub.export.movie.Framing;
import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieJob;
import hubbub.export.movie.MovieOptions;
import hubbub.export.movie.RunFootage;
import hubbub.picture.Panel;
import hubbub.picture.Theme;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Renders a movie without a display. */
@Command(name = "record", resourceBundle = "hubbub.texts.record", sortOptions = false)
public final class RecordCommand implements Runnable {
  private static final double USUAL_SECONDS = 20;
  private static final double LATEST_START = 1e9;

  @Option(names = "--out", paramLabel = "FILE.mp4|FILE.gif|DIR", required = true)
  Path out = Path.of("");

  @Option(names = "--seconds", paramLabel = "S")
  @Nullable Double seconds;

  @Option(names = "--from", paramLabel = "T")
  double from;

  @Option(names = "--speed", paramLabel = "X")
  @Nullable Double speed;

  @Option(names = "--size", paramLabel = "WxH")
  String size = MovieOptions.STANDARD.size().toString();

  @Option(names = "--fps", paramLabel = "N")
  double fps = MovieOptions.STANDARD.rate();

  @Option(
      names = "--panels",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = PanelIds.class)
  @Nullable List<String> panels;

  @Option(names = "--theme", paramLabel = "light|dark")
  String theme = Texts.id(MovieOptions.STANDARD.theme());

  @Option(names = "--no-overlay")
  boolean noOverlay;

  @Option(names = "--compare", paramLabel = "NAME")
  @Nullable String compare;

  @Option(names = "--quality", paramLabel = "small|good|best")
  String quality = Texts.id(MovieOptions.STANDARD.quality());

  @Option(names = "--frame", paramLabel = "S")
  @Nullable Double frame;

  @Mixin LookOptions look = new LookOptions();

  @Mixin SetUp setUp = new SetUp();

  @Override
  public void run() {
    // Rendering needs no display, so an unusable DISPLAY must not make it fail.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    if (out.toString().isEmpty()) {
      throw Texts.refusal("record.no-name");
    }
    Experiment experiment = setUp.resolve();
    MovieOptions options = options(experiment);
    Comparison comparison = comparison(experiment);
    long end =
        comparison == null || comparison.length() == 0 ? experiment.length() : comparison.length();
    double length = seconds(end, options.speed());
    long first = Ticks.of(from);
    long last = first + Ticks.of(length * options.speed());
    View view = look.applyTo(experiment.view());
    Footage footage =
        comparison == null
            ? RunFootage.of(experiment.scenario(), first, last, new Framing(view, null))
            : new ComparisonFootage(comparison, view, first, last);
    Movie movie = new Movie(footage, options, length);
    if (frame != null) {
      writeFrame(movie, frame);
      return;
    }
    MovieJob job = new MovieJob(movie, out);
    job.notices().forEach(System.err::println);
    TerminalRendering.run(job);
  }

  private void writeFrame(Movie movie, double second) {
    if (!(second >= 0 && second <= movie.seconds())) {
      throw Texts.refusal(
          "record.frame-range", Numbers.brief(movie.seconds()), Numbers.brief(second));
    }
    Figures.checkName(out);
    AtomicExport.check(out, false);
    try {
      Path scenario = Figures.write(out, movie.stillAt(second), movie.options());
      System.out.println(Texts.get("record.wrote-frame", out, Numbers.brief(second)));
      System.out.println(Texts.get("record.scenario-file", scenario));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable Comparison comparison(Experiment experiment) {
    if (compare == null) {
      return null;
    }
    if (panels != null || noOverlay) {
      throw Texts.refusal("record.compare-whole");
    }
    return ReadyComparison.named(compare).on(experiment.scenario());
  }

  private MovieOptions options(Experiment experiment) {
    double pace = speed == null ? MovieOptions.speedOf(experiment.view()) : speed;
    return new MovieOptions(
        panels(),
        naming("--size", () -> FrameSize.parse(size)),
        naming("--fps", () -> MovieOptions.checkedRate(fps)),
        naming("--speed", () -> MovieOptions.checkedSpeed(pace)),
        Main.choice("--theme", theme, Theme.class),
        !noOverlay,
        look.styling(),
        Main.choice("--quality", quality, Quality.class),
        look.captions().isWritten());
  }

  /** Lists the views in the help. */
  static final class PanelIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Panel.values()).map(Texts::id).iterator();
    }
  }

  private Set<Panel> panels() {
    if (panels == null) {
      return look.styling().usualPanels();
    }
    if (panels.equals(List.of("all"))) {
      return MovieOptions.STANDARD.panels();
    }
    Set<Panel> chosen = EnumSet.noneOf(Panel.class);
    panels.forEach(name -> chosen.add(Main.choice("--panels", name.strip(), Panel.class)));
    return chosen;
  }

  private double seconds(long end, double pace) {
    if (from < 0 || from > LATEST_START) {
      throw Texts.refusal("record.from-range", Numbers.brief(from));
    }
    if (seconds == null) {
      double left = Ticks.time(end) - from;
      return left > 0 ? left / pace : USUAL_SECONDS;
    }
    if (seconds <= 0 || seconds > Movie.LONGEST) {
      throw Texts.refusal(
          "record.seconds-range", Numbers.brief(Movie.LONGEST), Numbers.brief(seconds));
    }
    return seconds;
  }

  static <T> T naming(String flag, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadInputException e) {
      throw new BadInputException(flag + ": " + e.getMessage(), e);
    }
  }
}
