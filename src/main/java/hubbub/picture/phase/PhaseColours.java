package hubbub.picture.phase;

import hubbub.picture.Theme;
import java.awt.Color;
import java.util.Arrays;

/**
 * The cyclic colour map of phase: a loop in the Oklab colour space, walked at constant speed so
 * that equal steps of phase look equal. It is tilted toward a light yellow and a dark blue, which
 * colour-blind eyes can tell apart too.
 */
public final class PhaseColours {
  private static final int STEPS = 512;
  private static final int HALF = 96;
  private static final int SIDE = 2 * HALF + 1;
  private static final int[] RING = ring();
  private static final int[] PLANE = plane();

  private PhaseColours() {}

  public static Color of(double phase) {
    return new Color(RING[step(phase)]);
  }

  /** The colour of a phase, fading to grey as the strength falls from 1 to 0. */
  public static Color of(double phase, double strength, Theme theme) {
    return Theme.mix(theme.neutral(), of(phase), strength);
  }

  /** The RGB of a unit phasor, without the cost of its angle. */
  public static int rgb(float re, float im) {
    int column = Math.max(0, Math.min(SIDE - 1, (int) (re * HALF + HALF + 0.5f)));
    int row = Math.max(0, Math.min(SIDE - 1, (int) (im * HALF + HALF + 0.5f)));
    return PLANE[row * SIDE + column];
  }

  private static int step(double phase) {
    return Math.floorMod(Math.round(phase / (2 * Math.PI) * STEPS), STEPS);
  }

  private static int[] plane() {
    int[] plane = new int[SIDE * SIDE];
    Arrays.setAll(
        plane,
        cell -> {
          int row = cell / SIDE;
          return RING[step(Math.atan2(row - HALF, cell % SIDE - HALF))];
        });
    return plane;
  }

  private static int[] ring() {
    int fine = 4 * STEPS;
    double[] walked = new double[fine + 1];
    for (int i = 1; i <= fine; i++) {
      double[] from = oklab((i - 1.0) / fine);
      double[] to = oklab((double) i / fine);
      walked[i] =
          walked[i - 1] + Math.hypot(to[0] - from[0], Math.hypot(to[1] - from[1], to[2] - from[2]));
    }
    int[] ring = new int[STEPS];
    int i = 0;
    for (int step = 0; step < STEPS; step++) {
      while (walked[i] < walked[fine] * step / STEPS) {
        i++;
      }
      ring[step] = srgb(oklab((double) i / fine));
    }
    return ring;
  }

  private static double[] oklab(double turn) {
    double hue = 2 * Math.PI * turn + 0.4;
    double lightness = 0.70 + 0.115 * Math.cos(hue - 1.85);
    return new double[] {lightness, 0.022 + 0.145 * Math.cos(hue), 0.15 * Math.sin(hue)};
  }

  // The matrices are those that define Oklab (Ottosson 2020).
  private static int srgb(double[] lab) {
    double l = Math.pow(lab[0] + 0.3963377774 * lab[1] + 0.2158037573 * lab[2], 3);
    double m = Math.pow(lab[0] - 0.1055613458 * lab[1] - 0.0638541728 * lab[2], 3);
    double s = Math.pow(lab[0] - 0.0894841775 * lab[1] - 1.2914855480 * lab[2], 3);
    return (channel(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16)
        | (channel(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8)
        | channel(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
  }

  private static int channel(double linear) {
    double light = Math.max(0, Math.min(1, linear));
    double encoded = light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    return (int) Math.round(255 * encoded);
  }
}
