package hubbub.picture.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.picture.Panel;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StageLayoutTest {
  @Property(seed = "3", tries = 300)
  void thePartsCoverTheAreaWithoutOverlap(
      @ForAll Set<Panel> panels,
      @ForAll boolean signed,
      @ForAll @IntRange(min = 150, max = 1200) int width,
      @ForAll @IntRange(min = 150, max = 1200) int height) {
    Set<Panel> chosen = panels.isEmpty() ? StageLayout.PANELS : panels;
    StageLayout layout = StageLayout.of(chosen, signed, width, height);
    assertThat(layout.places()).containsOnlyKeys(chosen);
    List<Rectangle2D> parts = new ArrayList<>(layout.places().values());
    parts.add(layout.sign());
    assertThat(parts.stream().mapToDouble(part -> part.getWidth() * part.getHeight()).sum())
        .isCloseTo(width * height, within(1e-3));
    for (Rectangle2D part : layout.places().values()) {
      Rectangle2D inner =
          new Rectangle2D.Double(
              part.getX() + 0.01,
              part.getY() + 0.01,
              part.getWidth() - 0.02,
              part.getHeight() - 0.02);
      assertThat(parts).filteredOn(inner::intersects).containsExactly(part);
    }
  }

  @Test
  void aLineBreakInACaptionSurvives() {
    Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    assertThat(Drawing.wrapped(g, "One  line\r\nand\nanother", Fonts.regular(12), 500))
        .containsExactly("One line", "and", "another");
  }
}
