package hubbub.dynamics.fast;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.state.MeanFields;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.NodeRoles;
import java.util.Arrays;

/**
 * The followers of the fast scheme, as unit phasors in the order of their {@link InfluencerLinks}.
 */
final class Followers {
  private static final int STEPS_BETWEEN_TIDYING = 5;

  private final NodeRoles roles;
  private final InfluencerLinks influencerLinks;
  private final ComplexArray phasors;
  private final FollowerLinks links;
  private final ComplexArray drives;
  private final FollowerBatch batch = new FollowerBatch();
  private final FollowerLoops[] usual;
  private final FollowerLoops[] tidying;
  private FollowerSteps steps;
  private long taken;

  Followers(ModelSetUp setUp, double duration) {
    roles = setUp.roles();
    influencerLinks = new InfluencerLinks(setUp.network(), roles);
    phasors =
        setUp.phasors(Arrays.copyOf(influencerLinks.nodes, influencerLinks.feedback.places()));
    links = new FollowerLinks(setUp.network(), influencerLinks.nodes, phasors);
    drives = new ComplexArray(influencerLinks.drive.groupCount());
    usual =
        FollowerLoops.between(
            links.exist() ? FollowerLoops.BLEND : FollowerLoops.SHAKE, FollowerLoops.ROTATE);
    tidying = FollowerLoops.between(usual[0], FollowerLoops.NORMALIZE);
    float[] frequencies = new float[influencerLinks.nodes.length];
    for (int follower = 0; follower < frequencies.length; follower++) {
      frequencies[follower] = (float) setUp.draws().frequency(influencerLinks.nodes[follower]);
    }
    steps = new FollowerSteps(frequencies, duration, setUp.parameters());
  }

  Followers(Followers other) {
    roles = other.roles;
    influencerLinks = other.influencerLinks;
    phasors = other.phasors.copy();
    links = new FollowerLinks(other.links);
    drives = new ComplexArray(other.drives.size());
    usual = other.usual;
    tidying = other.tidying;
    steps = other.steps;
    taken = other.taken;
  }

  void setParameters(Parameters parameters) {
    steps = steps.with(parameters);
  }

  /** Writes each influencer's present input from the followers. */
  void feed(ComplexArray input) {
    influencerLinks.feedback.collect(phasors, input);
  }

  /** Takes one step, given the influencers' phasors averaged over it. It overwrites that array. */
  void step(ComplexArray influencers, Noise noise) {
    for (int rank = 0; rank < influencers.size(); rank++) {
      influencers.turn(rank, steps.gainRe, steps.gainIm);
    }
    influencerLinks.drive.mix(influencers, drives);
    ComplexArray fromFollowers = links.next(phasors);
    FollowerLoops[] passes = ++taken % STEPS_BETWEEN_TIDYING == 0 ? tidying : usual;
    steps.turnOutliersHalfway(phasors);
    for (int first = 0; first < influencerLinks.nodes.length; first += FollowerBatch.SIZE) {
      int end = Math.min(influencerLinks.nodes.length, first + FollowerBatch.SIZE);
      batch.select(first, end);
      influencerLinks.drive.spread(drives, first, end, batch.input);
      if (links.exist()) {
        batch.loadRest(influencerLinks.drive.reach, fromFollowers);
      }
      batch.move(phasors, passes, steps, noise);
    }
    steps.turnOutliersHalfway(phasors);
  }

  MeanFields meanFields() {
    MeanFields fields = new MeanFields(roles);
    for (int partition = 0; partition < fields.count(); partition++) {
      int from = roles.starts()[partition];
      int to = roles.starts()[partition + 1];
      fields.re[partition] = phasors.sumRe(from, to) / (to - from);
      fields.im[partition] = phasors.sumIm(from, to) / (to - from);
    }
    return fields;
  }

  /** Writes the followers' phasors into an array that is ordered by node. */
  void show(ComplexArray byNode) {
    for (int follower = 0; follower < influencerLinks.nodes.length; follower++) {
      byNode.put(influencerLinks.nodes[follower], phasors.re[follower], phasors.im[follower]);
    }
  }
}
