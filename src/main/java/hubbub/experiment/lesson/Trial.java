package hubbub.experiment.lesson;

import hubbub.experiment.Change;
import java.util.List;
import java.util.Optional;

/**
 * What the student does to test a prediction.
 *
 * @param text tells how to do it by hand
 * @param target the control to use
 */
public record Trial(String text, Optional<Target> target, List<Change> changes) {
  public Trial {
    changes = List.copyOf(changes);
  }

  /** With nothing to change, the scene waits at its start and the trial is to play it. */
  public boolean isPlaying() {
    return changes.isEmpty();
  }
}
