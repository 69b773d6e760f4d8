package hubbub.cli;

import picocli.CommandLine.Command;

@Command(name = "record")
final class RecordCommand implements Runnable {
  @Override
  public void run() {
    throw new UnsupportedOperationException();
  }
}
