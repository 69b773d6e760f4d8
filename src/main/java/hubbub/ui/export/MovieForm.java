package hubbub.ui.export;

import hubbub.export.movie.FrameSize;
import hubbub.export.movie.MovieOptions;
import hubbub.picture.Panel;
import hubbub.picture.Theme;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;

/** The controls for how a movie looks. */
final class MovieForm {
  private final Map<Panel, CheckBox> panels = new EnumMap<>(Panel.class);
  private final TextField size = Controls.described(new TextField(), "export.size");
  private final CheckBox overlay = Controls.checkBox("export.overlay");
  private final ObjectProperty<Theme> theme;
  private final TextField rate = Form.digits("export.rate");
  private final TextField speed = Form.digits("export.speed");
  private final Form form = new Form();

  /** Changes are reported one by one, good or bad; {@link #options} judges them. */
  MovieForm(MovieOptions initial, boolean hasPanels, Runnable changed) {
    theme = new SimpleObjectProperty<>(initial.theme());
    rate.setText(Integer.toString(initial.rate()));
    speed.setText(Form.exact(initial.speed()));
    size.setText(initial.size().toString());
    size.setPrefColumnCount(8);
    overlay.setSelected(initial.overlay());
    GridPane boxes = new GridPane(16, 6);
    for (Panel panel : Panel.values()) {
      CheckBox box = new CheckBox(panel.title());
      box.setId("export-panel-" + Texts.id(panel));
      box.setMinWidth(CheckBox.USE_PREF_SIZE);
      box.setSelected(initial.panels().contains(panel));
      Controls.onChange(changed, box.selectedProperty());
      boxes.add(
          Controls.explained(box, Texts.get("export.panels.explanation")),
          panels.size() % 2,
          panels.size() / 2);
      panels.put(panel, box);
    }
    if (hasPanels) {
      form.add("export.panels", boxes);
      form.add("export.overlay.label", overlay);
    }
    form.add("export.size", size, namedSizes());
    form.add("export.rate", rate, Controls.label("export.rate.unit"));
    form.add("export.speed", speed, Controls.label("export.speed.unit"));
    form.add("export.theme", Form.segments("export.theme", theme));
    Controls.onChange(
        changed,
        theme,
        overlay.selectedProperty(),
        size.textProperty(),
        rate.textProperty(),
        speed.textProperty());
  }

  Form form() {
    return form;
  }

  /** Refuses what is wrong, in words. */
  MovieOptions options() {
    return new MovieOptions(
        panels.entrySet().stream()
            .filter(box -> box.getValue().isSelected())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet()),
        FrameSize.parse(size.getText()),
        (int) Form.read(rate, MovieOptions::checkedRate),
        Form.read(speed, MovieOptions::checkedSpeed),
        theme.get(),
        overlay.isSelected());
  }

  private MenuButton namedSizes() {
    MenuButton menu = Controls.menu("export.sizes");
    for (FrameSize.Named named : FrameSize.Named.values()) {
      String text = Texts.get("export.sizes." + Texts.id(named), named.size());
      menu.getItems().add(Controls.item(text, () -> size.setText(named.size().toString())));
    }
    return menu;
  }
}
