package hubbub.cli;

import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.files.ScenarioFile;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.Launcher;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code hubbub} without a command: opens the window. */
@Command(
    name = "hubbub",
    versionProvider = Version.class,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    scope = ScopeType.INHERIT,
    subcommands = {
      PresetsCommand.class,
      RunCommand.class,
      TheoryCommand.class,
      SweepCommand.class,
      RecordCommand.class,
      InfoCommand.class
    })
final class WindowCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "FILE", descriptionKey = "window.file")
  @Nullable Path file;

  @Mixin SetUp setUp = new SetUp();

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @Override
  public void run() {
    if (file != null && !Files.exists(file)) {
      throw new BadInputException(
          Texts.get("cli.neither", file, String.join(", ", spec.subcommands().keySet())));
    }
    // A file alone goes through the window's own opening, with its preview.
    boolean flagged = !spec.commandLine().getParseResult().matchedOptions().isEmpty();
    Experiment experiment = flagged ? resolve() : null;
    if (!hasDisplay() || !Launcher.open(experiment, flagged ? null : file)) {
      System.err.println(Texts.get("cli.no-display"));
      ResonanceReport.print((experiment == null ? resolve() : experiment).scenario());
    }
  }

  private Experiment resolve() {
    if (file != null) {
      setUp.take(file, ScenarioFile.isScenario(file));
    }
    return setUp.resolve(Preset.C_ELEGANS);
  }

  private static boolean hasDisplay() {
    String display = System.getenv("DISPLAY");
    return !"Linux".equals(System.getProperty("os.name"))
        || (display != null && !display.isBlank());
  }
}
