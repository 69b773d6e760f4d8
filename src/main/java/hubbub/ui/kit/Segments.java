package hubbub.ui.kit;

import hubbub.text.Texts;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** A row of joined buttons, one for each of a few choices. */
public final class Segments<T> {
  private final SegmentedButton row = new SegmentedButton();
  private final List<T> choices;
  private @Nullable T shown;

  /** A click reports its choice; only {@link #show} moves the selection. */
  public Segments(
      List<T> choices,
      Function<T, String> name,
      Function<T, String> explanation,
      Consumer<T> chosen) {
    this.choices = List.copyOf(choices);
    for (T choice : choices) {
      ToggleButton button =
          Controls.explained(new ToggleButton(name.apply(choice)), explanation.apply(choice));
      button.setMinWidth(ToggleButton.USE_PREF_SIZE);
      button.setOnAction(
          event -> {
            show(shown);
            chosen.accept(choice);
          });
      row.getButtons().add(button);
    }
    // Without a group the buttons are reached by Tab, and the arrow keys stay with the sliders.
    row.setToggleGroup(null);
    row.setFocusTraversable(false);
    row.getStyleClass().setAll("segments");
  }

  /** Named by {@code key.ID}, and explained by {@code key.ID.explanation}. */
  public static <E extends Enum<E>> Segments<E> of(String key, Class<E> type, Consumer<E> chosen) {
    return new Segments<>(
        List.of(type.getEnumConstants()),
        each -> Texts.get(key + "." + Texts.id(each)),
        each -> Texts.get(key + "." + Texts.id(each) + ".explanation"),
        chosen);
  }

  public SegmentedButton node() {
    return row;
  }

  /** Null, or a value that is no choice, selects nothing. */
  public void show(@Nullable T choice) {
    shown = choice;
    for (int index = 0; index < choices.size(); index++) {
      row.getButtons().get(index).setSelected(choices.get(index).equals(choice));
    }
  }

  /** Shares out the width of its parent. */
  public Segments<T> filling() {
    row.setMaxWidth(Double.MAX_VALUE);
    for (ToggleButton button : row.getButtons()) {
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
    }
    return this;
  }
}
