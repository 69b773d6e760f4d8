package hubbub.picture.network;

import hubbub.dynamics.Phasors;
import hubbub.dynamics.Snapshot;
import hubbub.experiment.Moment;
import hubbub.picture.PaintState;
import org.jspecify.annotations.Nullable;

/**
 * How brightly each oscillator glows: most as its phase passes zero, in a frame that turns against
 * the crowd once in two seconds of playback.
 *
 * <p>The phases are read three times a second, and each shown phase glides to its reading by the
 * shorter way, or waits rather than turn back. It therefore gains half a turn a reading at most,
 * and nothing flashes more than twice a second however fast the run plays.
 */
final class Flashes {
  private static final double SECONDS_PER_TURN = 2;
  private static final double SECONDS_PER_READING = 1.0 / 3;

  /** What a frame is taken to last when the run plays flat out. */
  private static final double FRAME_SECONDS = 1.0 / 60;

  /** A longer step is a jump, since no movie has less than one frame a second. */
  private static final double LONGEST_STEP = 1.1;

  private static final int STEPS = 256;
  private static final float[] GLOW = glows();

  /** In turns, like the frame's angle; the rates are in turns a second. */
  private float[] shown = new float[0];

  private float[] rates = new float[0];
  private double frame;
  private double untilReading;
  private @Nullable Moment last;

  /** Moves on to the next picture. */
  @SuppressWarnings("ReferenceEquality") // The same moment is painted again when the view changes.
  void advance(PaintState state) {
    Moment moment = state.moment();
    Moment before = last;
    last = moment;
    if (moment == before) {
      return;
    }
    double speed = state.view().speed();
    if (before == null || shown.length != moment.snapshot().nodes().size()) {
      frame = moment.time() / speed / SECONDS_PER_TURN % 1;
      jumpTo(moment);
      return;
    }
    double time = moment.time() - before.time();
    double seconds = Double.isInfinite(speed) ? Math.signum(time) * FRAME_SECONDS : time / speed;
    if (seconds < 0
        || seconds > LONGEST_STEP
        || (seconds == 0 && moment.snapshot().order() != before.snapshot().order())) {
      jumpTo(moment);
      return;
    }
    frame = (frame + seconds / SECONDS_PER_TURN) % 1;
    float gliding = (float) Math.min(seconds, untilReading);
    for (int node = 0; node < shown.length; node++) {
      shown[node] += gliding * rates[node];
    }
    untilReading -= seconds;
    if (untilReading <= 0) {
      read(moment.snapshot());
    }
  }

  /** From 0 to 1. */
  float glow(int node) {
    return GLOW[(int) Math.floor((shown[node] + frame) * STEPS) & (STEPS - 1)];
  }

  private void jumpTo(Moment moment) {
    Phasors nodes = moment.snapshot().nodes();
    double mean = moment.snapshot().meanField().arg();
    shown = new float[nodes.size()];
    rates = new float[nodes.size()];
    for (int node = 0; node < shown.length; node++) {
      shown[node] = (float) turns(nodes, node, mean);
    }
    untilReading = 0;
  }

  private void read(Snapshot snapshot) {
    Phasors nodes = snapshot.nodes();
    double common = commonTurn(snapshot);
    for (int node = 0; node < shown.length; node++) {
      shown[node] -= (float) Math.rint(shown[node]);
      double way = turns(nodes, node, common) - shown[node];
      rates[node] =
          (float) Math.max(-1 / SECONDS_PER_TURN, (way - Math.rint(way)) / SECONDS_PER_READING);
    }
    untilReading = SECONDS_PER_READING;
  }

  /**
   * The angle by which the crowd as a whole is ahead of what is shown. The mean phase would do for
   * a crowd in step, but jumps about in one that is not.
   */
  private double commonTurn(Snapshot snapshot) {
    Phasors nodes = snapshot.nodes();
    double re = snapshot.meanField().getReal() * shown.length;
    double im = snapshot.meanField().getImaginary() * shown.length;
    for (int node = 0; node < shown.length; node++) {
      double cos = Math.cos(2 * Math.PI * shown[node]);
      double sin = Math.sin(2 * Math.PI * shown[node]);
      re += nodes.re(node) * cos + nodes.im(node) * sin;
      im += nodes.im(node) * cos - nodes.re(node) * sin;
    }
    return Math.atan2(im, re);
  }

  private static double turns(Phasors nodes, int node, double from) {
    return (Math.atan2(nodes.im(node), nodes.re(node)) - from) / (2 * Math.PI);
  }

  private static float[] glows() {
    float[] glows = new float[STEPS];
    for (int step = 0; step < STEPS; step++) {
      glows[step] = (float) Math.pow(Math.cos(Math.PI * (step + 0.5) / STEPS), 8);
    }
    return glows;
  }
}
