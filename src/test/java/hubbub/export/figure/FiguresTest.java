package hubbub.export.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.picture.Picture;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.BadInputException;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class FiguresTest {
  private static Picture saying(String words) {
    return (g, surface) -> {
      Drawing.clear(g, surface);
      Drawing.fill(g, new Rectangle2D.Double(10, 10, 20, 20), Color.RED);
      Drawing.text(g, words, Fonts.regular(12), Color.BLUE, 40, 40, Drawing.LEFT);
    };
  }

  private static Document parsed(byte[] svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg));
  }

  @Test
  void pngScalesPointsToPixels(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("figure.PNG");
    Figures.write(file, saying("R"), 100, 50, 3, Theme.LIGHT);
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(image.getWidth()).isEqualTo(300);
    assertThat(image.getHeight()).isEqualTo(150);
    assertThat(image.getRGB(89, 89)).isEqualTo(0xffff0000);
    assertThat(image.getRGB(90, 90)).isEqualTo(0xffffffff);
  }

  @Test
  void svgKeepsNamesAsTextWithFallbackFonts(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("figure.svg");
    String name = "</text><script>'a' & \"b\"</script> Λ";
    Figures.write(file, saying(name), 100, 50, 1, Theme.DARK);
    Document svg = parsed(Files.readAllBytes(file));
    Element text = (Element) svg.getElementsByTagName("text").item(0);
    assertThat(text.getTextContent()).isEqualTo(name);
    Element styled = text;
    while (!styled.hasAttribute("font-family")) {
      styled = (Element) styled.getParentNode();
    }
    assertThat(styled.getAttribute("font-family")).contains("Inter", "sans-serif");
    assertThat(svg.getDocumentElement().getAttribute("viewBox")).isEqualTo("0 0 100 50");
  }

  @Property(tries = 60, seed = "4")
  void svgIsWellFormedWhateverItSays(@ForAll String name) throws Exception {
    String svg = Svg.of(saying(name + "\0\uD800]]>"), 100, 50, Theme.LIGHT);
    assertThat(
            parsed(svg.getBytes(StandardCharsets.UTF_8)).getElementsByTagName("text").getLength())
        .isEqualTo(1);
  }

  @Test
  void refusesOtherEndingsAndHugeSizes(@TempDir Path folder) {
    assertThatThrownBy(
            () -> Figures.write(folder.resolve("a.jpg"), saying(""), 9, 9, 1, Theme.DARK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(".png or .svg");
    assertThatThrownBy(
            () -> Figures.write(folder.resolve("a.png"), saying(""), 900, 9, 100, Theme.DARK))
        .hasMessageContaining("90000 × 900");
    assertThat(folder).isEmptyDirectory();
  }
}
