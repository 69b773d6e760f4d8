package hubbub.ui.export;

import hubbub.export.figure.Figures;
import hubbub.files.SafeFiles;
import hubbub.picture.Theme;
import hubbub.text.Texts;
import hubbub.ui.export.FigureExport.Order;
import hubbub.ui.export.FigureExport.Still;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** Chooses a view, its size and its format, to save or to copy. */
final class FigureDialog {
  private static final int FEWEST_POINTS = 200;
  private static final int MOST_POINTS = 4000;
  private static final int FEWEST_PIXELS = 50;

  private final FigureExport figures;
  private final ExportDialog dialog;
  private final Preview preview;
  private final ComboBox<Still> view;
  private final TextField width = Form.digits("export.width");
  private final TextField height = Form.digits("export.height");
  private final TextField pixels = Form.digits("export.pixels");
  private final ObjectProperty<Theme> theme;
  private final ObjectProperty<Format> format = new SimpleObjectProperty<>(Format.PNG);
  private final TargetField target;

  private enum Format {
    PNG,
    SVG;

    String ending() {
      return "." + Texts.id(this);
    }
  }

  FigureDialog(Shell shell, FigureExport figures, List<Still> stills, Theme first) {
    this.figures = figures;
    view = Controls.choice("export.view", stills, Still::name);
    dialog = new ExportDialog(shell, "export.figure");
    preview = new Preview(shell);
    theme = new SimpleObjectProperty<>(first);
    List<String> endings = List.of(Format.PNG.ending(), Format.SVG.ending());
    target =
        new TargetField(
            shell,
            figures.suggestedFile(stills.get(0), Format.PNG.ending()),
            endings,
            ending -> format.set(ending.equals(Format.SVG.ending()) ? Format.SVG : Format.PNG));

    view.setPrefWidth(290);
  }

  void show() {
    view.valueProperty().subscribe(this::suit);
    format.subscribe(now -> target.setEnding(now.ending()));
    pixels.disableProperty().bind(format.isEqualTo(Format.SVG));
    Controls.onChange(
        this::refresh,
        view.valueProperty(),
        width.textProperty(),
        height.textProperty(),
        pixels.textProperty(),
        theme,
        format);
    Form form = new Form();
    form.add("export.view", view);
    form.add(
        "export.shape",
        width,
        Controls.label("export.times"),
        height,
        Controls.label("export.points"));
    form.add("export.pixels", pixels, Controls.label("export.pixels.unit"));
    form.add("export.theme", Form.segments("export.theme", theme));
    form.add("export.format", Form.segments("export.format", format));
    refresh();
    dialog.addButton("export.copy", ButtonData.LEFT, () -> figures.copy(order()));
    dialog.show(form, preview.node(), target, this::save, () -> {});
  }

  private void suit(Still still) {
    width.setText(Integer.toString(still.view().width()));
    height.setText(Integer.toString(still.view().height()));
    pixels.setText(Long.toString(Math.round(FigureExport.USUAL_SCALE * still.view().width())));
    target.suggest(figures.suggestedFile(still, format.get().ending()));
  }

  private void save(Path file) {
    SafeFiles.checkWritable(file);
    figures.save(order(), file);
  }

  private void refresh() {
    dialog.summarize(
        () -> {
          Order order = order();
          preview.show(order.still().picture(), order.width(), order.height(), order.theme());
          return format.get() == Format.SVG
              ? Texts.get("export.format.svg.explanation")
              : Texts.get(
                  "export.figure.summary",
                  Math.round(order.width() * order.scale()),
                  Math.round(order.height() * order.scale()));
        });
  }

  private Order order() {
    int across = whole(width, FEWEST_POINTS, MOST_POINTS);
    int down = whole(height, FEWEST_POINTS / 2, MOST_POINTS);
    int most = (int) ((long) Figures.MOST_PIXELS * across / Math.max(across, down));
    double scale =
        pixels.isDisabled()
            ? FigureExport.USUAL_SCALE
            : (double) whole(pixels, FEWEST_PIXELS, most) / across;
    return new Order(view.getValue(), across, down, scale, theme.get());
  }

  private static int whole(TextField field, int least, int most) {
    return (int)
        Math.round(
            Form.read(
                field,
                value -> {
                  if (value < least || value > most) {
                    throw Texts.refusal(
                        "core.out-of-range",
                        field.getAccessibleText(),
                        least,
                        most,
                        field.getText().strip());
                  }
                  return value;
                }));
  }
}
