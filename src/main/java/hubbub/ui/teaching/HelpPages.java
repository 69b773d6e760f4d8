package hubbub.ui.teaching;

import atlantafx.base.theme.Styles;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Shortcuts;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The help's pages of plain words: the shortcuts, and the citation with the credits. */
final class HelpPages {
  private HelpPages() {}

  /** The keys are read from the menus, so that the list cannot go stale. */
  static Node shortcuts(MenuBar bar) {
    VBox page = new VBox(4);
    for (Menu menu : bar.getMenus()) {
      section(
          page,
          menu.getText().replace("_", ""),
          Shortcuts.keyed(menu.getItems())
              .map(item -> List.of(name(item.getAccelerator()), item.getText()))
              .toList());
    }
    for (String topic : List.of("pointer", "views", "lesson", "presenting")) {
      section(page, "help.keys." + topic);
    }
    return page;
  }

  static Node about(String notice) {
    String citation = Texts.get("help.citation");
    Button copy =
        Controls.button(
            "help.copy",
            () ->
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, citation)));
    copy.getStyleClass().add(Styles.SMALL);
    VBox page =
        new VBox(
            6,
            Controls.paragraph(Texts.get("help.name"), Styles.TITLE_3),
            Controls.paragraph(Texts.get("help.purpose")),
            Controls.paragraph(citation, "citation"),
            copy);
    section(page, "help.data");
    ListView<String> lines = new ListView<>(FXCollections.observableList(notice.lines().toList()));
    lines.setId("notice");
    lines.setAccessibleText(Texts.get("help.libraries"));
    page.getChildren()
        .addAll(Controls.paragraph(Texts.get("help.libraries"), "help-heading"), lines);
    return page;
  }

  // JavaFX shows these keys as symbols that few people can name.
  private static String name(KeyCombination keys) {
    if (keys instanceof KeyCodeCombination combination
        && List.of(KeyCode.BACK_SPACE, KeyCode.COMMA, KeyCode.PERIOD, KeyCode.SPACE)
            .contains(combination.getCode())) {
      return keys.getName();
    }
    return keys.getDisplayText();
  }

  /** The text's first line is its title, and the others are rows such as "left | right". */
  private static void section(VBox page, String key) {
    List<String> lines = Texts.get(key).lines().toList();
    section(
        page,
        lines.get(0),
        lines.stream().skip(1).map(line -> List.of(line.split(" \\| ", 2))).toList());
  }

  private static void section(VBox page, String title, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    GridPane table = new GridPane(14, 4);
    Controls.shareWidth(table, 36, 64);
    for (List<String> row : rows) {
      Label left = Controls.paragraph(row.get(0), Styles.TEXT_BOLD);
      Label right = Controls.paragraph(row.get(1));
      GridPane.setValignment(left, VPos.TOP);
      GridPane.setValignment(right, VPos.TOP);
      table.addRow(table.getRowCount(), left, right);
    }
    page.getChildren().addAll(Controls.paragraph(title, "help-heading"), table);
  }
}
