package hubbub.dynamics;

/** The followers of the fast scheme, as unit phasors in the order of their cells. */
final class Followers {
  private static final int STEPS_BETWEEN_TIDYING = 5;

  private final Cells cells;
  private final Field phasors;
  private final FollowerLinks links;
  private final Field sums;
  private final Field drives;
  private final FollowerBatch batch = new FollowerBatch();
  private FollowerSteps steps;
  private long taken;

  Followers(Origin origin, double duration) {
    cells = new Cells(origin.network(), origin.members());
    phasors = origin.phasors(cells.nodes);
    links = new FollowerLinks(origin.network(), cells.nodes, phasors);
    sums = new Field(cells.count());
    drives = new Field(cells.count());
    float[] frequencies = new float[phasors.size()];
    for (int follower = 0; follower < frequencies.length; follower++) {
      frequencies[follower] = (float) origin.draws().frequency(cells.nodes[follower]);
    }
    steps = new FollowerSteps(frequencies, duration, origin.parameters());
    sumCells();
  }

  Followers(Followers other) {
    cells = other.cells;
    phasors = other.phasors.copy();
    links = new FollowerLinks(other.links);
    sums = other.sums.copy();
    drives = new Field(cells.count());
    steps = other.steps;
    taken = other.taken;
  }

  void setParameters(Parameters parameters) {
    steps = steps.with(parameters);
  }

  /** Writes what each influencer takes from the followers now. */
  void feed(Field input) {
    cells.feedback.multiply(sums, input);
  }

  /** Takes one step, given the influencers' phasors averaged over it, which it uses up. */
  void step(Field influencers, Noise noise) {
    taken++;
    for (int rank = 0; rank < influencers.size(); rank++) {
      influencers.turn(rank, steps.gainRe, steps.gainIm);
    }
    cells.drive.multiply(influencers, drives);
    Field fromFollowers = links.next(phasors);
    steps.turnRacersHalfway(phasors);
    int cell = 0;
    for (int first = 0; first < phasors.size(); first += FollowerBatch.SIZE) {
      int count = Math.min(FollowerBatch.SIZE, phasors.size() - first);
      batch.select(first, count);
      cell = spreadDrives(cell, first, count);
      if (links.exist()) {
        batch.blend(cells.reach, fromFollowers, steps);
      }
      batch.move(phasors, steps, noise, taken % STEPS_BETWEEN_TIDYING == 0);
    }
    steps.turnRacersHalfway(phasors);
    sumCells();
  }

  /** Gives each follower of a batch its cell's drive, and returns the next batch's first cell. */
  private int spreadDrives(int firstCell, int first, int count) {
    float[] re = batch.input.re;
    float[] im = batch.input.im;
    int cell = firstCell;
    for (int i = 0; i < count; cell++) {
      float driveRe = drives.re[cell];
      float driveIm = drives.im[cell];
      for (int end = cells.starts[cell + 1] - first; i < end; i++) {
        re[i] = driveRe;
        im[i] = driveIm;
      }
    }
    return cell;
  }

  private void sumCells() {
    float[] re = phasors.re;
    float[] im = phasors.im;
    int i = 0;
    for (int cell = 0; cell < sums.size(); cell++) {
      int end = cells.starts[cell + 1];
      float sumRe = 0;
      float sumIm = 0;
      // Four at a time, so that an addition need not wait for the one before.
      for (; i < end - 3; i += 4) {
        sumRe += (re[i] + re[i + 1]) + (re[i + 2] + re[i + 3]);
        sumIm += (im[i] + im[i + 1]) + (im[i + 2] + im[i + 3]);
      }
      for (; i < end; i++) {
        sumRe += re[i];
        sumIm += im[i];
      }
      sums.re[cell] = sumRe;
      sums.im[cell] = sumIm;
    }
  }

  MeanFields meanFields() {
    return cells.meanFields(sums);
  }

  /** Writes the followers' phasors into a field that is ordered by node. */
  void show(Field byNode) {
    for (int follower = 0; follower < phasors.size(); follower++) {
      byNode.set(cells.nodes[follower], phasors.re[follower], phasors.im[follower]);
    }
  }
}
