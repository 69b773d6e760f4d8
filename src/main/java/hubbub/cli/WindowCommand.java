package hubbub.cli;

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
    throw new UnsupportedOperationException();
  }
}
