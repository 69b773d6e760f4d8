package hubbub.experiment;

import hubbub.network.BundledGraphs;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.util.Arrays;
import java.util.Optional;

/** Small real networks that are not in the paper, with the standard parameters. */
public enum Example implements BuiltIn {
  KARATE(3),
  DOLPHINS(9),
  LES_MISERABLES(5);

  /** Chosen where the degrees step down, so that no tie decides who is an influencer. */
  private final int influencers;

  Example(int influencers) {
    this.influencers = influencers;
  }

  public static Optional<Example> named(String id) {
    return Arrays.stream(values()).filter(example -> example.id().equals(id)).findFirst();
  }

  @Override
  public String id() {
    return Texts.id(this);
  }

  @Override
  public Network network() {
    return Preset.ledByTopSenders(BundledGraphs.read(id()), influencers);
  }

  @Override
  public Scenario scenario() {
    return Scenario.of(title(), network());
  }
}
