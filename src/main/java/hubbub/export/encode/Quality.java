package hubbub.export.encode;

/** How much of a movie's sharpness is given up for a smaller file. PNG frames give up none. */
public enum Quality {
  SMALL(32, 31, 28),
  GOOD(25, 63, 14),
  BEST(18, 127, 6);

  /** H.264's, fixed so that thin lines and text stay sharp however much is moving. */
  final int quantizer;

  /** For a GIF's frame that changes only part of the picture. Fewer compress far better. */
  final int colours;

  /** A GIF's pixel is left alone while no channel is further off than this, out of 255. */
  final int unnoticed;

  Quality(int quantizer, int colours, int unnoticed) {
    this.quantizer = quantizer;
    this.colours = colours;
    this.unnoticed = unnoticed;
  }
}
