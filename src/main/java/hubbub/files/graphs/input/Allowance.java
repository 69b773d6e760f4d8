package hubbub.files.graphs.input;

/** The unpacked bytes that a file and everything inside it may still come to. */
public final class Allowance {
  private final long limit;
  private long spent;

  Allowance(Limits limits) {
    this.limit = limits.bytes();
  }

  public void spend(long bytes, ReadReport report) {
    check((double) bytes, report);
    spent += bytes;
  }

  /** Refuses an announced size before anything is unpacked. */
  public void check(double bytes, ReadReport report) {
    if (spent + bytes > limit) {
      throw report.at(0).refusal("too-large", limit / 1_000_000);
    }
  }

  /** A sheet or an inner archive is held in memory whole, so it has a lower limit. */
  public void checkHeld(long bytes, ReadReport report) {
    if (bytes > limit / 8) {
      throw report.at(0).refusal("too-large-part", limit / 8_000_000.0);
    }
  }

  /**
   * Gzip and bzip2 announce no size, and unpacking up to the limit can take a minute. A stream is
   * refused once a good part of it shows that it is heading well past the limit.
   */
  void checkPace(long unpacked, double shareRead, ReadReport report) {
    if (unpacked > limit / 10 && shareRead > 0) {
      check(0.9 * unpacked / shareRead - unpacked, report);
    }
  }
}
