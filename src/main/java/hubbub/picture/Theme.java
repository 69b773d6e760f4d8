package hubbub.picture;

import java.awt.Color;

/** Every colour of every picture, on a light or a dark ground. */
public enum Theme {
  LIGHT(
      0xffffff,
      0x1f2328,
      0x59636e,
      0xe4e8ec,
      0x0969da,
      0xcf222e,
      new int[] {0xd55e00, 0x0072b2, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7b52c4, 0x8c8a1e}),
  DARK(
      0x0d1117,
      0xe6edf3,
      0x9aa4af,
      0x252c35,
      0x58a6ff,
      0xff7b72,
      new int[] {0xf07f2e, 0x3d9be0, 0x1fbf92, 0xe08fbc, 0xf0b429, 0x8fd3fa, 0xa98bea, 0xd9d45a});

  private final int background;
  private final int ink;
  private final int muted;
  private final int grid;
  private final int accent;
  private final int theory;

  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] series;

  Theme(int background, int ink, int muted, int grid, int accent, int theory, int[] series) {
    this.background = background;
    this.ink = ink;
    this.muted = muted;
    this.grid = grid;
    this.accent = accent;
    this.theory = theory;
    this.series = series;
  }

  public Color background() {
    return new Color(background);
  }

  /** Text and the main line. */
  public Color ink() {
    return new Color(ink);
  }

  /** Axes and secondary text. */
  public Color muted() {
    return new Color(muted);
  }

  public Color grid() {
    return new Color(grid);
  }

  /** Measurements, and where the user is now. */
  public Color accent() {
    return new Color(accent);
  }

  /** Whatever the theory predicts. */
  public Color theory() {
    return new Color(theory);
  }

  /** The noise that shakes an influencer. */
  public Color noise() {
    return series(4);
  }

  /** The part of a pull that draws followers together. */
  public Color gathering() {
    return series(2);
  }

  /** The part that only turns them. */
  public Color turning() {
    return series(6);
  }

  /** Colours for curves that stay apart for colour-blind eyes, after Okabe and Ito. */
  public Color series(int index) {
    return new Color(series[index % series.length]);
  }

  /** The largest partitions have a colour each, and the rest share grey. */
  public Color partition(int partition) {
    return partition < series.length ? series(partition) : mix(background(), muted(), 0.7);
  }

  /** An oscillator as it flashes. */
  public Color flash() {
    return new Color(this == LIGHT ? 0xf08200 : 0xffdd66);
  }

  /** The ground of a mark that has no phase to show. */
  public Color neutral() {
    return mix(background(), muted(), 0.3);
  }

  /** A sequential scale, from the background at 0 to the strongest blue at 1. */
  public Color density(double fraction) {
    Color far = new Color(this == LIGHT ? 0x08306b : 0xd6ecff);
    Color middle = new Color(this == LIGHT ? 0x5ba3d9 : 0x2474c4);
    return fraction < 0.5
        ? mix(background(), middle, 2 * fraction)
        : mix(middle, far, 2 * fraction - 1);
  }

  public static Color mix(Color from, Color to, double fraction) {
    double part = Math.max(0, Math.min(1, fraction));
    return new Color(
        (int) Math.round(from.getRed() + (to.getRed() - from.getRed()) * part),
        (int) Math.round(from.getGreen() + (to.getGreen() - from.getGreen()) * part),
        (int) Math.round(from.getBlue() + (to.getBlue() - from.getBlue()) * part));
  }

  /** The ink, dark or light, that reads best on a fill. */
  public static Color inkOn(Color fill) {
    double brightness = 0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue();
    return brightness > 128 ? LIGHT.ink() : Color.WHITE;
  }

  public static Color faded(Color colour, double opacity) {
    int alpha = (int) Math.round(255 * Math.max(0, Math.min(1, opacity)));
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
  }
}
