package hubbub.dynamics;

import hubbub.text.Texts;

/** How much of the system is simulated. */
public enum Level {
  /** Every oscillator. */
  NETWORK,
  /** One Ott–Antonsen mean-field for each partition, driven by noisy influencers. */
  MEAN_FIELD,
  /** The mean-fields alone, coupled through each influencer's stationary mean G. */
  AVERAGED;

  public String label() {
    return Texts.get("core.level." + Texts.id(this));
  }
}
