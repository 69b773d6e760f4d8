package hubbub.experiment.lesson;

import hubbub.text.Texts;
import java.util.List;
import java.util.stream.Stream;

/** A control or a view that a lesson can point at, by its name in lesson files. */
public record Target(String id) {
  private static final List<String> CONTROLS =
      List.of(
          "q",
          "lambda",
          "gap",
          "follower-noise",
          "spread",
          "alpha",
          "noise-buttons",
          "level",
          "play");

  /** Every valid name. Views are declared in a later layer, so they are known by their titles. */
  public static List<String> ids() {
    return Stream.concat(CONTROLS.stream(), Texts.idsAfter("live.panel.").stream()).toList();
  }

  public boolean isView() {
    return !CONTROLS.contains(id);
  }
}
