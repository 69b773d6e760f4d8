package hubbub.cli.sweep;

import hubbub.cli.Main;
import hubbub.cli.options.SetUp;
import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.Prediction;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepResult;
import hubbub.experiment.sweep.Sweeper;
import hubbub.export.figure.Figures;
import hubbub.files.sweep.SweepFolder;
import hubbub.picture.Theme;
import hubbub.picture.sweep.SweepPicture;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hubbub sweep}: measures R along a parameter into a folder, and resumes there. */
@Command(name = "sweep", resourceBundle = "hubbub.texts.sweep", sortOptions = false)
public final class SweepCommand implements Runnable {
  private static final Duration GLANCE = Duration.ofMillis(100);
  private static final int MOST_THREADS = 1024;

  @Mixin SetUp setUp = new SetUp();
  @Mixin SweepOptions options = new SweepOptions();

  @Option(names = "--out", paramLabel = "DIR", required = true)
  Path out = Path.of("");

  @Option(names = "--overwrite")
  boolean overwrite;

  @Option(names = "--overlay", paramLabel = "DIR")
  List<Path> overlays = new ArrayList<>();

  @Option(names = "--theme", paramLabel = "NAME")
  String theme = Texts.id(Theme.LIGHT);

  @Option(names = "--threads", paramLabel = "N")
  int threads = Sweeper.cores();

  @Override
  public void run() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw Texts.refusal("sweep.bad-threads", MOST_THREADS, threads);
    }
    Theme colours = Main.choice("--theme", theme, Theme.class);
    Scenario scenario = setUp.resolve().scenario();
    Sweep sweep = options.sweep(scenario);
    List<SweepPicture.Layer> behind = overlays.stream().map(each -> overlay(each, sweep)).toList();
    SweepFolder folder = new SweepFolder(out);
    SweepResult earlier = claim(folder, sweep);
    SweepReport.announce(earlier, scenario);
    Prediction prediction = Prediction.of(sweep);
    folder.save(earlier, prediction);
    SweepResult result = measure(earlier, folder, prediction);
    SweepReport.printTable(result, prediction);
    SweepPicture picture = new SweepPicture(new SweepPicture.Layer(result, prediction), behind);
    for (Path file : folder.figures()) {
      Figures.write(file, picture, SweepPicture.WIDTH, SweepPicture.HEIGHT, 2, colours);
    }
    System.err.println(Texts.get("sweep.saved", out));
  }

  private static SweepPicture.Layer overlay(Path folder, Sweep sweep) {
    SweepResult other = SweepFolder.at(folder).read();
    if (!SweepPicture.fit(sweep, other.sweep())) {
      throw Texts.refusal("sweep.no-overlay", folder);
    }
    return SweepPicture.Layer.of(other);
  }

  private SweepResult claim(SweepFolder folder, Sweep sweep) {
    folder.prepare();
    if (overwrite) {
      folder.clear();
    }
    try {
      return folder.earlier(sweep).orElse(SweepResult.empty(sweep));
    } catch (BadInputException e) {
      throw new BadInputException(Texts.get("sweep.or-overwrite", e.getMessage()), e);
    }
  }

  private SweepResult measure(SweepResult earlier, SweepFolder folder, Prediction prediction) {
    SweepResult saved = earlier;
    Duration pause = GLANCE;
    SweepReport report = new SweepReport();
    try (Sweeper sweeper = Sweeper.start(earlier, Sweeper.Order.IN_TURN, threads)) {
      boolean ended = false;
      while (!ended) {
        ended = sweeper.awaitEnd(pause);
        SweepResult now = sweeper.result();
        boolean grown = now.finished().size() > saved.finished().size();
        if (grown) {
          long began = System.nanoTime();
          folder.save(now, prediction);
          saved = now;
          // Saving a large map or network is slow, so it may take a tenth of the time at most.
          pause = GLANCE.plusNanos(10 * (System.nanoTime() - began));
        }
        report.progress(now, sweeper.progress(), grown);
      }
    }
    return saved;
  }
}
