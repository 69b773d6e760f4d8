package hubbub.ui.kit;

import atlantafx.base.theme.Styles;
import hubbub.text.Texts;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Ordinary controls, made the same way all over the window. A key such as {@code export.rate} names
 * a control's words, its explanation under {@code export.rate.explanation}, and its id, {@code
 * export-rate}.
 */
public final class Controls {
  private Controls() {}

  /** Gives a control its one-sentence tooltip, which screen readers get as its help. */
  public static <C extends Control> C explained(C control, String explanation) {
    // A tooltip is a whole window, so it is made only when the pointer comes near.
    if (control.getAccessibleHelp() == null) {
      control.addEventFilter(
          MouseEvent.MOUSE_ENTERED,
          event -> control.setTooltip(tooltip(control.getAccessibleHelp())));
    }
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

  public static <C extends Control> C described(C control, String key) {
    control.setId(key.replace('.', '-'));
    control.setAccessibleText(Texts.get(key));
    return explained(control, Texts.get(key + ".explanation"));
  }

  public static Button button(String key, Runnable action) {
    Button button = described(button(Texts.get(key), "", action), key);
    button.setMinWidth(Button.USE_PREF_SIZE);
    return button;
  }

  /** A button that takes its share of the width. */
  public static Button wideButton(String key, Runnable action) {
    Button button = button(key, action);
    button.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(button, Priority.ALWAYS);
    return button;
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

  public static Label label(String key) {
    Label label = new Label(Texts.get(key));
    label.setMinWidth(Label.USE_PREF_SIZE);
    return label;
  }

  public static CheckBox checkBox(String key) {
    return described(new CheckBox(Texts.get(key)), key);
  }

  /** The first choice is selected. */
  public static <T> ComboBox<T> choice(String key, List<T> choices, Function<T, String> name) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(choices));
    box.setConverter(naming(name));
    box.setValue(choices.get(0));
    return described(box, key);
  }

  public static MenuButton menu(String key) {
    MenuButton menu = described(new MenuButton(Texts.get(key)), key);
    menu.setMinWidth(MenuButton.USE_PREF_SIZE);
    return menu;
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  public static HBox row(Node... nodes) {
    HBox row = new HBox(8, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** Scrolls up and down only. */
  public static ScrollPane scrolling(Node content, String... styles) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    pane.getStyleClass().addAll(styles);
    return pane;
  }

  /** Scrolls the pane that holds a node, if any, until the node is in its middle. */
  public static void scrollTo(Node node) {
    for (Node above = node; above != null; above = above.getParent()) {
      if (above instanceof ScrollPane pane) {
        pane.applyCss();
        pane.layout();
        Node content = pane.getContent();
        double middle =
            content.sceneToLocal(node.localToScene(node.getLayoutBounds())).getCenterY();
        double shown = pane.getViewportBounds().getHeight();
        double hidden = Math.max(1, content.getLayoutBounds().getHeight() - shown);
        pane.setVvalue(Math.max(0, Math.min(1, (middle - shown / 2) / hidden)));
      }
    }
  }

  /** Gives each column its percentage of the width. */
  public static void shareWidth(GridPane grid, double... percentages) {
    grid.getColumnConstraints().clear();
    for (double percent : percentages) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(percent);
      grid.getColumnConstraints().add(column);
    }
  }

  public static void shareHeight(GridPane grid, double... percentages) {
    for (double percent : percentages) {
      RowConstraints row = new RowConstraints();
      row.setPercentHeight(percent);
      grid.getRowConstraints().add(row);
    }
  }

  public static void styleIf(Node node, String style, boolean wanted) {
    node.getStyleClass().remove(style);
    if (wanted) {
      node.getStyleClass().add(style);
    }
  }

  public static void onChange(Runnable action, ObservableValue<?>... values) {
    for (ObservableValue<?> value : values) {
      value.subscribe((before, now) -> action.run());
    }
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
