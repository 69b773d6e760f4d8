package hubbub.experiment;

import hubbub.dynamics.Phasors;
import hubbub.dynamics.Ticks;
import hubbub.network.Partitions;
import hubbub.text.Texts;
import java.util.stream.IntStream;

/** What the network is doing, judged from the measured R alone. */
public enum Activity {
  OUT_OF_STEP,
  IN_GROUPS,
  GATHERING,
  PARTLY_IN_STEP,
  SCATTERING,
  IN_STEP;

  private static final long RECENT = Ticks.of(30);
  private static final double TREND = 0.13;
  private static final double LOW = 0.35;
  private static final double HIGH = 0.65;

  /** The words lag behind the present R by this much at most. */
  private static final double DIP = 0.1;

  /** A partition with this share of the nodes is too large to overlook. */
  private static final double CONSPICUOUS = 0.15;

  /** A partition smaller than this has a large R by chance. */
  private static final int LARGE = 30;

  public static Activity of(Moment moment) {
    long now = moment.tick();
    double present = moment.snapshot().order();
    double mean = moment.meanOrder(now - RECENT, now);
    double recent = Math.max(present - DIP, Math.min(present + DIP, mean));
    double trend = now < 2 * RECENT ? 0 : recent - moment.meanOrder(now - 3 * RECENT, now - RECENT);
    if (recent >= HIGH && !hasScatteredPartition(moment)) {
      return IN_STEP;
    }
    if (Math.abs(trend) > TREND
        && Math.signum(trend) * (present - mean) > -DIP / 2
        && recent < HIGH) {
      return trend > 0 ? GATHERING : SCATTERING;
    }
    if (recent >= LOW) {
      return PARTLY_IN_STEP;
    }
    return largePartitionsCohere(moment) ? IN_GROUPS : OUT_OF_STEP;
  }

  private static boolean hasScatteredPartition(Moment moment) {
    Partitions partitions = moment.network().partitions();
    double least = Math.max(LARGE, CONSPICUOUS * moment.network().nodeCount());
    return IntStream.range(0, partitions.count())
        .takeWhile(partition -> partitions.size(partition) >= least)
        .anyMatch(partition -> moment.snapshot().meanFields().abs(partition) < LOW);
  }

  private static boolean largePartitionsCohere(Moment moment) {
    Partitions partitions = moment.network().partitions();
    Phasors fields = moment.snapshot().meanFields();
    double sum = 0;
    int large = 0;
    for (; large < partitions.count() && partitions.size(large) >= LARGE; large++) {
      sum += fields.abs(large);
    }
    return large > 1 && sum / large > HIGH;
  }

  public String sentence() {
    return Texts.get("live.activity." + Texts.id(this));
  }
}
