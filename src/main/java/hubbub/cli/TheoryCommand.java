package hubbub.cli;

import picocli.CommandLine.Command;

@Command(name = "theory")
final class TheoryCommand implements Runnable {
  @Override
  public void run() {
    throw new UnsupportedOperationException();
  }
}
