package hubbub.experiment.lesson;

import java.util.List;

/**
 * A guided sequence of small experiments.
 *
 * @param steps at least one
 */
public record Lesson(String title, List<Step> steps, boolean hidesCurve) {
  public Lesson {
    steps = List.copyOf(steps);
  }
}
