package hubbub.cli;

import picocli.CommandLine.Command;

@Command(name = "info")
final class InfoCommand implements Runnable {
  @Override
  public void run() {
    throw new UnsupportedOperationException();
  }
}
