package hubbub.cli.options;

import hubbub.cli.Main;
import hubbub.experiment.Experiment;
import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.NetworkChoices;
import hubbub.files.graphs.OpenedNetwork;
import hubbub.network.Centrality;
import hubbub.network.Weighting;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say how a network file is read and made into a network. */
public final class NetworkOptions {
  @Option(names = "--weights", paramLabel = "paper|file")
  @Nullable String weights;

  @Option(names = "--follower-weight", paramLabel = "X")
  public @Nullable Double followerWeight;

  @Option(names = "--largest-component")
  public boolean largestComponent;

  @Option(names = "--prune")
  boolean prune;

  @Option(names = "--strongest", paramLabel = "PERCENT")
  @Nullable Double strongest;

  @Option(names = "--rank-by", paramLabel = "NAME")
  @Nullable String rankBy;

  @Mixin ReadingOptions reading = new ReadingOptions();

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  private enum Weights {
    PAPER,
    FILE
  }

  /** The file as a scenario with standard parameters; what was assumed is in its notices. */
  public Experiment open(Path path, @Nullable Integer influencers) {
    GraphFile file = reading.read(path);
    NetworkChoices choices =
        new NetworkChoices(
            reading.direction(file),
            weighting(file),
            Objects.requireNonNullElse(strongest, NetworkChoices.ALL_LINKS),
            largestComponent,
            prune,
            influencers,
            rankBy == null ? null : Main.choice("--rank-by", rankBy, Centrality.class));
    OpenedNetwork opened = OpenedNetwork.of(file, choices);
    List<String> notices =
        Stream.concat(
                opened.notes().stream().map(ReadingOptions::told),
                opened.dense().stream().map(ReadingOptions::told))
            .toList();
    Experiment plain = opened.experiment();
    return new Experiment(plain.scenario(), plain.view(), plain.length(), notices);
  }

  /** With no file to read, these flags would silently do nothing. */
  void refuseIfGiven() {
    for (var flag : spec.options()) {
      if (!flag.originalStringValues().isEmpty()) {
        throw Texts.refusal("cli.needs-network", flag.longestName());
      }
    }
  }

  private Weighting weighting(GraphFile file) {
    if (weights != null && Main.choice("--weights", weights, Weights.class) == Weights.FILE) {
      if (followerWeight != null) {
        throw Texts.refusal("reading.both-weights");
      }
      return new Weighting.AsGiven();
    }
    if (followerWeight != null) {
      return new Weighting.ByRole(followerWeight);
    }
    return weights == null ? file.weighting() : Weighting.PAPER;
  }
}
