package hubbub.cli;

import hubbub.cli.options.SetUp;
import hubbub.cli.record.RecordCommand;
import hubbub.cli.run.RunCommand;
import hubbub.cli.sweep.SweepCommand;
import hubbub.cli.theory.TheoryCommand;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.files.scenario.ScenarioFile;
import hubbub.system.NativePlatform;
import hubbub.system.OperatingSystem;
import hubbub.text.Texts;
import hubbub.ui.Launcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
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
      CurveCommand.class,
      HubsCommand.class,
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

  /** The bare command has nothing to parse, and starts sooner without the parser. */
  static void openPlainly() {
    new WindowCommand().open(false);
  }

  @Override
  public void run() {
    if (file != null && !Files.exists(file)) {
      throw Texts.refusal("cli.neither", file, String.join(", ", spec.subcommands().keySet()));
    }
    open(!spec.commandLine().getParseResult().matchedOptions().isEmpty());
  }

  // A file without flags goes through the window's own opening, with its preview.
  private void open(boolean flagged) {
    Optional<String> foreign = NativePlatform.foreignJar();
    if (foreign.isPresent()) {
      throw Texts.refusal("cli.foreign-jar", foreign.get(), NativePlatform.current());
    }
    Experiment experiment = flagged ? resolve() : null;
    if (!hasDisplay(OperatingSystem.current(), System.getenv("DISPLAY"))
        || !Launcher.open(experiment, flagged ? null : file)) {
      System.err.println(Texts.get("cli.no-display"));
      ResonanceReport.print(
          experiment != null
              ? experiment.scenario()
              : file != null ? resolve().scenario() : Preset.C_ELEGANS.scenario());
    }
  }

  private Experiment resolve() {
    if (file != null) {
      setUp.take(file, ScenarioFile.isScenario(file));
    }
    return setUp.resolve(Preset.C_ELEGANS);
  }

  static boolean hasDisplay(OperatingSystem system, @Nullable String display) {
    return system != OperatingSystem.LINUX || (display != null && !display.isBlank());
  }
}
