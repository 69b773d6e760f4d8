package hubbub.ui.shell;

import hubbub.experiment.Experiment;
import hubbub.picture.Picture;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A view that can be saved or copied as a figure.
 *
 * @param width with the height, a size in points that suits it
 * @param figure asked on the JavaFX thread; empty while there is nothing to show
 */
public record Exportable(
    String name, Tab tab, int width, int height, Supplier<Optional<Figure>> figure) {

  /**
   * A picture that another thread may paint, and the experiment that made it.
   *
   * @param finished waits for any measurement that the picture shows; this is what is saved
   */
  public record Figure(Picture picture, Experiment experiment, Supplier<Picture> finished) {
    public Figure(Picture picture, Experiment experiment) {
      this(picture, experiment, () -> picture);
    }
  }
}
