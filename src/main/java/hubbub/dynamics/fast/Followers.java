package hubbub.dynamics.fast;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.state.MeanFields;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.NodeRoles;
import java.util.Arrays;

/** The followers of the fast scheme, as unit phasors in the order of their {@link Wiring}. */
final class Followers {
  private static final int STEPS_BETWEEN_TIDYING = 5;

  private final NodeRoles members;
  private final Wiring wiring;
  private final ComplexArray phasors;
  private final FollowerLinks links;
  private final ComplexArray drives;
  private final FollowerBatch batch = new FollowerBatch();
  private final FollowerLoops[] usual;
  private final FollowerLoops[] tidying;
  private FollowerSteps steps;
  private long taken;

  Followers(ModelSetUp origin, double duration) {
    members = origin.members();
    wiring = new Wiring(origin.network(), members);
    phasors = origin.phasors(Arrays.copyOf(wiring.nodes, wiring.feedback.places()));
    links = new FollowerLinks(origin.network(), wiring.nodes, phasors);
    drives = new ComplexArray(wiring.drive.groupCount());
    usual =
        FollowerLoops.between(
            links.exist() ? FollowerLoops.BLEND : FollowerLoops.SHAKE, FollowerLoops.ROTATE);
    tidying = FollowerLoops.between(usual[0], FollowerLoops.NORMALIZE);
    float[] frequencies = new float[wiring.nodes.length];
    for (int follower = 0; follower < frequencies.length; follower++) {
      frequencies[follower] = (float) origin.draws().frequency(wiring.nodes[follower]);
    }
    steps = new FollowerSteps(frequencies, duration, origin.parameters());
  }

  Followers(Followers other) {
    members = other.members;
    wiring = other.wiring;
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

  /** Writes what each influencer takes from the followers now. */
  void feed(ComplexArray input) {
    wiring.feedback.collect(phasors, input);
  }

  /** Takes one step, given the influencers' phasors averaged over it, which it uses up. */
  void step(ComplexArray influencers, Noise noise) {
    for (int rank = 0; rank < influencers.size(); rank++) {
      influencers.turn(rank, steps.gainRe, steps.gainIm);
    }
    wiring.drive.mix(influencers, drives);
    ComplexArray fromFollowers = links.next(phasors);
    FollowerLoops[] passes = ++taken % STEPS_BETWEEN_TIDYING == 0 ? tidying : usual;
    steps.turnRacersHalfway(phasors);
    for (int first = 0; first < wiring.nodes.length; first += FollowerBatch.SIZE) {
      int end = Math.min(wiring.nodes.length, first + FollowerBatch.SIZE);
      batch.select(first, end);
      wiring.drive.spread(drives, first, end, batch.input);
      if (links.exist()) {
        batch.loadRest(wiring.drive.reach, fromFollowers);
      }
      batch.move(phasors, passes, steps, noise);
    }
    steps.turnRacersHalfway(phasors);
  }

  MeanFields meanFields() {
    MeanFields fields = new MeanFields(members);
    for (int partition = 0; partition < fields.count(); partition++) {
      int from = members.starts()[partition];
      int to = members.starts()[partition + 1];
      fields.re[partition] = phasors.sumRe(from, to) / (to - from);
      fields.im[partition] = phasors.sumIm(from, to) / (to - from);
    }
    return fields;
  }

  /** Writes the followers' phasors into a field that is ordered by node. */
  void show(ComplexArray byNode) {
    for (int follower = 0; follower < wiring.nodes.length; follower++) {
      byNode.put(wiring.nodes[follower], phasors.re[follower], phasors.im[follower]);
    }
  }
}
