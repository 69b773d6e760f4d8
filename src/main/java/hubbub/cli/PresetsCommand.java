package hubbub.cli;

import picocli.CommandLine.Command;

@Command(name = "presets")
final class PresetsCommand implements Runnable {
  @Override
  public void run() {
    throw new UnsupportedOperationException();
  }
}
