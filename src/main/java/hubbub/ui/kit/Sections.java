package hubbub.ui.kit;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;

/** A column of folding sections, each made when it is first opened. */
public final class Sections {
  private final VBox column = new VBox();

  public Sections() {
    column.getStyleClass().add("sections");
  }

  public Node node() {
    return column;
  }

  /** Its content gets about 240 points of width. */
  public TitledPane add(String title, Supplier<Node> content) {
    TitledPane section = new TitledPane();
    section.setText(title);
    section.setExpanded(false);
    section.setAnimated(false);
    section
        .expandedProperty()
        .subscribe(
            (before, open) -> {
              if (section.getContent() == null) {
                section.setContent(content.get());
              }
            });
    column.getChildren().add(section);
    return section;
  }

  /** Puts a control of its own between the sections. */
  public void add(Node node) {
    column.getChildren().add(node);
  }
}
