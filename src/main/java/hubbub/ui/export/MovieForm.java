package hubbub.ui.export;

import hubbub.export.encode.Quality;
import hubbub.export.movie.CaptionPlace;
import hubbub.export.movie.Footage;
import hubbub.export.movie.FrameSize;
import hubbub.export.movie.MovieOptions;
import hubbub.export.movie.RunFootage;
import hubbub.picture.Detail;
import hubbub.picture.Panel;
import hubbub.picture.Theme;
import hubbub.picture.movie.Styling;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;

/** The controls for how a movie looks. */
final class MovieForm {
  private final Map<Panel, CheckBox> panels = new EnumMap<>(Panel.class);
  private final TextField size = Controls.described(new TextField(), "export.size");
  private final CheckBox overlay = Controls.checkBox("export.overlay");
  private final CheckBox legends = Controls.checkBox("export.legends");
  private final ObjectProperty<Audience> audience;
  private final ObjectProperty<Theme> theme;
  private final ObjectProperty<Quality> quality;
  private final ObjectProperty<CaptionPlace> captions;
  private final TextField textSize = Form.digits("export.text-size");
  private final TextField rate = Form.digits("export.rate");
  private final TextField speed = Form.digits("export.speed");
  private final Form form = new Form();

  private enum Audience {
    STAGE,
    FULL
  }

  /** Changes are reported one by one, good or bad; {@link #options} judges them. */
  MovieForm(MovieOptions initial, Footage footage, Runnable changed) {
    Detail detail = initial.styling().detail();
    audience = new SimpleObjectProperty<>(detail.isStage() ? Audience.STAGE : Audience.FULL);
    theme = new SimpleObjectProperty<>(initial.theme());
    quality = new SimpleObjectProperty<>(initial.quality());
    boolean captioned = footage.captions().values().stream().anyMatch(text -> !text.isBlank());
    captions =
        new SimpleObjectProperty<>(captioned ? CaptionPlace.of(initial) : CaptionPlace.PICTURE);
    textSize.setText(Form.exact(initial.styling().textSize()));
    rate.setText(Integer.toString(initial.rate()));
    speed.setText(Form.exact(initial.speed()));
    size.setText(initial.size().toString());
    size.setPrefColumnCount(8);
    overlay.setSelected(initial.overlay());
    legends.setSelected(detail == Detail.LEGENDS);
    legends.disableProperty().bind(audience.isEqualTo(Audience.FULL));
    Node boxes = panelBoxes(initial.panels(), changed);
    audience.subscribe(
        (before, now) -> {
          if (chosenPanels().equals(usualPanels(before))) {
            panels.forEach((panel, box) -> box.setSelected(usualPanels(now).contains(panel)));
          }
        });
    form.add("export.layout", Form.segments("export.layout", audience), legends, overlay);
    overlay.setVisible(footage instanceof RunFootage);
    if (footage instanceof RunFootage) {
      form.add("export.panels", boxes);
    }
    form.add("export.size", size, namedSizes());
    form.add("export.rate", rate, Controls.label("export.rate.unit"));
    form.add("export.speed", speed, Controls.label("export.speed.unit"));
    form.add(
        "export.theme",
        Form.segments("export.theme", theme),
        Controls.label("export.text-size"),
        textSize);
    if (captioned) {
      form.add("export.captions", Form.segments("export.captions", captions));
    }

    Controls.onChange(
        changed,
        audience,
        theme,
        quality,
        captions,
        legends.selectedProperty(),
        overlay.selectedProperty(),
        size.textProperty(),
        textSize.textProperty(),
        rate.textProperty(),
        speed.textProperty());
  }

  Form form() {
    return form;
  }

  /** It goes beside the estimate of the size, outside the form. */
  Node qualityRow() {
    return Controls.row(Controls.label("export.quality"), Form.segments("export.quality", quality));
  }

  Theme theme() {
    return theme.get();
  }

  /** Refuses what is wrong, in words. */
  MovieOptions options() {
    Detail stage = legends.isSelected() ? Detail.LEGENDS : Detail.PLAIN;
    Styling styling =
        new Styling(
            audience.get() == Audience.STAGE ? stage : Detail.FULL,
            Form.read(textSize, Styling::checkedTextSize),
            captions.get().isDrawn());
    return new MovieOptions(
        chosenPanels(),
        FrameSize.parse(size.getText()),
        (int) Form.read(rate, MovieOptions::checkedRate),
        Form.read(speed, MovieOptions::checkedSpeed),
        theme.get(),
        overlay.isSelected(),
        styling,
        quality.get(),
        captions.get().isWritten());
  }

  private static Set<Panel> usualPanels(Audience audience) {
    return (audience == Audience.STAGE ? Styling.STAGE : Styling.FULL).usualPanels();
  }

  private Set<Panel> chosenPanels() {
    return panels.entrySet().stream()
        .filter(box -> box.getValue().isSelected())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private Node panelBoxes(Set<Panel> chosen, Runnable changed) {
    GridPane boxes = new GridPane(16, 6);
    for (Panel panel : Panel.values()) {
      CheckBox box = new CheckBox(panel.title());
      box.setId("export-panel-" + Texts.id(panel));
      box.setMinWidth(CheckBox.USE_PREF_SIZE);
      box.setSelected(chosen.contains(panel));
      Controls.onChange(changed, box.selectedProperty());
      boxes.add(
          Controls.explained(box, Texts.get("export.panels.explanation")),
          panels.size() % 2,
          panels.size() / 2);
      panels.put(panel, box);
    }
    return boxes;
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
