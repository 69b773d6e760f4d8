package hubbub.experiment;

import hubbub.dynamics.Phasors;
import hubbub.dynamics.Ticks;
import hubbub.network.Partitions;
import hubbub.text.Texts;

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
  private static final double DIP = 0.1;

  /** A partition smaller than this has a large R by chance. */
  private static final int LARGE = 30;

  public static Activity of(Moment moment) {
    long now = moment.tick();
    double recent = moment.meanOrder(now - RECENT, now);
    double trend = now < 2 * RECENT ? 0 : recent - moment.meanOrder(now - 3 * RECENT, now - RECENT);
    if (recent >= HIGH && moment.snapshot().order() > HIGH - DIP) {
      return IN_STEP;
    }
    if (Math.abs(trend) > TREND) {
      return trend > 0 ? GATHERING : SCATTERING;
    }
    if (recent >= LOW) {
      return PARTLY_IN_STEP;
    }
    return largePartitionsCohere(moment) ? IN_GROUPS : OUT_OF_STEP;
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
