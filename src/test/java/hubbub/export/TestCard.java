package hubbub.export;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.View;
import hubbub.export.movie.Footage;
import hubbub.export.movie.FrameSize;
import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieOptions;
import hubbub.picture.Picture;
import hubbub.picture.canvas.Drawing;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;

/** Bars of known colours, over a disc that moves and changes its hue. */
public record TestCard(long ticks) implements Footage {
  public static final List<Integer> BARS =
      List.of(0xff0000, 0x00ff00, 0x0000ff, 0xd55e00, 0x009e73, 0x0d1117, 0xffffff, 0x808080);

  public static Movie movie(double seconds, FrameSize size, int rate) {
    MovieOptions options = MovieOptions.STANDARD.with(size, rate);
    return Movie.of(new TestCard(Ticks.of(seconds * options.speed())), options);
  }

  public static BufferedImage frame(Movie movie, long index) {
    FrameSize size = movie.options().size();
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    picture(movie.ticksAt(index)).paint(image, size.scale(), movie.options().theme());
    return image;
  }

  private static Picture picture(long tick) {
    return (g, surface) -> {
      Drawing.clear(g, surface);
      double bar = surface.width() / BARS.size();
      for (int index = 0; index < BARS.size(); index++) {
        Rectangle2D place = new Rectangle2D.Double(index * bar, 0, bar, surface.height() / 2);
        Drawing.fill(g, place, new Color(BARS.get(index)));
      }
      float part = tick % 1000 / 1000f;
      Drawing.fill(
          g,
          Drawing.circle(part * surface.width(), 0.75 * surface.height(), surface.height() / 5),
          Color.getHSBColor(part, 0.6f, 0.8f));
    };
  }

  @Override
  public Reel open(DoubleConsumer replaying) {
    return (tick, options) -> picture(tick);
  }

  @Override
  public List<Experiment> scenarios(long shown, double speed) {
    return List.of(
        new Experiment(Preset.SINGLE_INFLUENCER.scenario(), View.STANDARD, shown, List.of()));
  }

  @Override
  public NavigableMap<Long, String> captions() {
    return new TreeMap<>();
  }
}
