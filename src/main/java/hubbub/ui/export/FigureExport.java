package hubbub.ui.export;

import hubbub.export.figure.Figures;
import hubbub.picture.Picture;
import hubbub.picture.Theme;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Shell;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;

/** Saves or copies any view that the shell lists. */
final class FigureExport {
  static final double USUAL_SCALE = 2;

  private final Shell shell;
  private final ExportFolders places;

  /** A view as it was at one instant. */
  record Still(Exportable view, Exportable.Figure figure) {
    String name() {
      return Texts.get("export.figure.name", view.tab().title(), view.name());
    }

    // The preview and the export paint on different threads, and a painter serves one at a time.
    Picture picture() {
      return (g, surface) -> {
        synchronized (view) {
          figure.picture().paint(g, surface);
        }
      };
    }

    /** Waits for any measurement, so it is not for the JavaFX thread. */
    Picture finished() {
      return new Still(view, new Exportable.Figure(figure.finished().get(), figure.experiment()))
          .picture();
    }
  }

  /** The size is in points, and the scale in pixels to a point. */
  record Order(Still still, int width, int height, double scale, Theme theme) {}

  FigureExport(Shell shell, ExportFolders places) {
    this.shell = shell;
    this.places = places;
  }

  void offer() {
    new FigureDialog(shell, this, stills(), shell.session().theme()).show();
  }

  /** Offers one view that the shell does not list. */
  void offer(Exportable view, Theme theme) {
    view.figure()
        .get()
        .ifPresent(
            figure ->
                new FigureDialog(shell, this, List.of(new Still(view, figure)), theme).show());
  }

  /** Keeps the menu, which must be in the menu bar, filled with the views that have something. */
  void keepFilled(Menu copy) {
    copy.getParentMenu()
        .addEventHandler(
            Menu.ON_SHOWING,
            event -> {
              if (!copy.equals(event.getTarget())) {
                copy.getItems().setAll(stills().stream().map(this::copyItem).toList());
              }
            });
  }

  private MenuItem copyItem(Still still) {
    Exportable view = still.view();
    return Controls.item(
        still.name(),
        () -> {
          Still now = view.figure().get().map(figure -> new Still(view, figure)).orElse(still);
          copy(new Order(now, view.width(), view.height(), USUAL_SCALE, shell.session().theme()));
        });
  }

  /** The present tab's come first. The live views are always among them. */
  private List<Still> stills() {
    return shell.exportables().stream()
        .sorted(Comparator.comparing(view -> view.tab() != shell.tabProperty().get()))
        .flatMap(view -> view.figure().get().map(figure -> new Still(view, figure)).stream())
        .toList();
  }

  ExportFolders.Suggestion suggestedFile(Still still, String ending) {
    String title = still.figure().experiment().scenario().title() + " " + still.view().name();
    return places.suggest(title, ending, List.of(), "Pictures");
  }

  void save(Order order, Path file) {
    places.remember(file);
    Still still = order.still();
    shell
        .documents()
        .save(
            file,
            progress -> {
              Figures.write(
                  file,
                  still.finished(),
                  order.width(),
                  order.height(),
                  order.scale(),
                  order.theme(),
                  still.figure().experiment());
              return Texts.get("export.figure.saved", file);
            });
  }

  void copy(Order order) {
    shell.run(
        Texts.get("export.figure.copying"),
        progress -> image(order),
        image -> {
          ClipboardContent content = new ClipboardContent();
          content.putImage(image);
          Clipboard.getSystemClipboard().setContent(content);
          shell.messages().tell(Texts.get("export.figure.copied", order.still().view().name()));
        });
  }

  private static Image image(Order order) {
    BufferedImage painted =
        Figures.image(
            order.still().finished(), order.width(), order.height(), order.scale(), order.theme());
    return SwingFXUtils.toFXImage(painted, null);
  }
}
