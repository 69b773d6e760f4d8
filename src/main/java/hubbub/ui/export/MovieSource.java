package hubbub.ui.export;

import hubbub.export.movie.Footage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the movie dialog is asked to export.
 *
 * @param title after which the file is named
 * @param footage refuses while the stretch is one that cannot be
 * @param speed the one to suggest
 * @param stretch lets the user choose a part, where there is a choice
 * @param exported runs when a movie of it has been written to its end
 */
record MovieSource(
    String title,
    Supplier<Footage> footage,
    double speed,
    @Nullable StretchPicker stretch,
    Runnable exported) {
  MovieSource(String title, Supplier<Footage> footage, double speed, StretchPicker stretch) {
    this(title, footage, speed, stretch, () -> {});
  }

  static MovieSource fixed(String title, Footage footage, double speed, Runnable exported) {
    return new MovieSource(title, () -> footage, speed, null, exported);
  }
}
