package hubbub.experiment.lesson;

/** A control or a view that a lesson can point at. */
public enum Target {
  Q,
  LAMBDA,
  GAP,
  FOLLOWER_NOISE,
  SPREAD,
  ALPHA,
  NOISE_BUTTONS,
  LEVEL,
  PLAY,
  NETWORK,
  FIELDS,
  ORDER,
  PREDICTION
}
