package hubbub.cli;

import picocli.CommandLine.Command;

@Command(name = "sweep")
final class SweepCommand implements Runnable {
  @Override
  public void run() {
    throw new UnsupportedOperationException();
  }
}
