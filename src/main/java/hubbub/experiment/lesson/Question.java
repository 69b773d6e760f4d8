package hubbub.experiment.lesson;

import java.util.List;

/** Asks for a prediction. Exactly one choice is right. */
public record Question(String text, List<Choice> choices) {
  /**
   * An answer.
   *
   * @param feedback for whoever chose it, before the step's explanation; may be empty
   */
  public record Choice(String text, boolean right, String feedback) {}

  public Question {
    choices = List.copyOf(choices);
  }

  public Choice answer() {
    return choices.stream().filter(Choice::right).findFirst().orElseThrow();
  }
}
