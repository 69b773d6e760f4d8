package hubbub.cli;

import hubbub.experiment.Preset;
import hubbub.ui.Launcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ScopeType;

/** {@code hubbub} without a command: opens the window. */
@Command(
    name = "hubbub",
    version = "Hubbub 1.0.0",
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
  @Mixin SetUp setUp = new SetUp();

  @Override
  public void run() {
    Launcher.open(setUp.resolve(Preset.C_ELEGANS), null);
  }
}
