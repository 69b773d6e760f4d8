package hubbub.picture.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hubbub.picture.Panel;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NotEmpty;

class ArrangementTest {
  @Property(tries = 300, seed = "5")
  void anyPanelsTileAnyFrame(
      @ForAll @NotEmpty Set<Panel> panels,
      @ForAll @IntRange(min = 200, max = 1500) int width,
      @ForAll @IntRange(min = 200, max = 1500) int height) {
    Rectangle2D frame = new Rectangle2D.Double(0, 50, width, height);
    Map<Panel, Rectangle2D> places = Arrangement.of(panels, frame);
    assertThat(places).containsOnlyKeys(panels);
    double covered = 0;
    for (Rectangle2D place : places.values()) {
      assertThat(area(place)).isGreaterThan(0.4 / Math.max(4, panels.size()) * area(frame));
      assertThat(places.values().stream().filter(other -> overlap(place, other) > 1e-6)).hasSize(1);
      covered += overlap(place, frame);
    }
    assertThat(covered).isCloseTo(area(frame), withinPercentage(1e-6));
  }

  private static double overlap(Rectangle2D one, Rectangle2D other) {
    return one.intersects(other) ? area(one.createIntersection(other)) : 0;
  }

  private static double area(Rectangle2D box) {
    return box.getWidth() * box.getHeight();
  }
}
