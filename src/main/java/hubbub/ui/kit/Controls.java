package hubbub.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Ordinary controls, made the same way all over the window. */
public final class Controls {
  private Controls() {}

  /** Gives a control its one-sentence tooltip, which screen readers get as its help. */
  public static <C extends Control> C explained(C control, String explanation) {
    // A tooltip is a whole window, so it is made only when the pointer comes near.
    control.addEventFilter(
        MouseEvent.MOUSE_ENTERED, event -> control.setTooltip(tooltip(explanation)));
    control.setAccessibleHelp(explanation);
    return control;
  }

  private static Tooltip tooltip(String explanation) {
    Tooltip tip = new Tooltip(explanation);
    tip.setWrapText(true);
    tip.setMaxWidth(320);
    tip.setShowDelay(Duration.millis(600));
    tip.setShowDuration(Duration.seconds(20));
    return tip;
  }

  public static Button button(String text, String explanation, Runnable action) {
    Button button = explained(new Button(text), explanation);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Button iconButton(Ikon icon, String explanation, Runnable action) {
    Button button = button("", explanation, action);
    button.setGraphic(new FontIcon(icon));
    button.setAccessibleText(explanation);
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    return button;
  }

  /** Text that wraps and is never cut short. It takes no room while it is empty. */
  public static Label paragraph(String text, String... styles) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styles);
    label.visibleProperty().bind(label.textProperty().isNotEmpty());
    label.managedProperty().bind(label.visibleProperty());
    return label;
  }

  /** A dialog whose main button starts disabled focuses Cancel, which Enter would then press. */
  public static void takeFocusFromCancel(Button main) {
    main.disabledProperty()
        .addListener(
            (property, before, disabled) -> {
              Node focused = main.getScene() == null ? null : main.getScene().getFocusOwner();
              if (!disabled
                  && (focused == null
                      || (focused instanceof Button other && other.isCancelButton()))) {
                main.requestFocus();
              }
            });
  }

  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  /** Names the items of a choice box or combo box. */
  public static <T> StringConverter<T> naming(Function<T, String> name) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T item) {
        return item == null ? "" : name.apply(item);
      }

      @Override
      public @Nullable T fromString(String text) {
        return null;
      }
    };
  }
}
