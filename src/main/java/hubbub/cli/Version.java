package hubbub.cli;

import hubbub.text.Texts;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version}. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {Texts.get("version.name")};
  }
}
