package hubbub.cli;

import hubbub.experiment.Experiment;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The flags that say how a network file is read. */
@picocli.CommandLine.Command
final class NetworkOptions {
  /** The file as a scenario with standard parameters; what was assumed is in its notices. */
  Experiment open(Path file, @Nullable Integer influencers) {
    throw new UnsupportedOperationException();
  }
}
