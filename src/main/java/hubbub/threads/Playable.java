package hubbub.threads;

/** What a {@link PacedPlayer} plays: one run, or several at the same tick. */
public interface Playable {
  long tick();

  /** Goes to a tick, ahead or behind. */
  void goTo(long tick);

  /** Goes quickly back to some tick at or before this one, if it lies behind. */
  default void rewindToward(long tick) {
    goTo(Math.min(tick, tick()));
  }

  /** The tick at which playing stops. */
  default long end() {
    return Long.MAX_VALUE;
  }
}
