package hubbub.ui.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Formula;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EquationTest {
  private final Parameters odd =
      Parameters.STANDARD.with(Parameter.Q, 2e-9).with(Parameter.ALPHA, 0.3);

  @ParameterizedTest
  @EnumSource(Equation.class)
  void isTypesetInTheThemesInk(Equation equation) {
    for (Theme theme : Theme.values()) {
      BufferedImage image = new BufferedImage(1300, 200, BufferedImage.TYPE_INT_ARGB_PRE);
      new Formula(equation.latex(odd)).paint(image, 2, theme);
      int[] pixels = image.getRGB(0, 0, 1300, 200, null, 0, 1300);
      assertThat(Arrays.stream(pixels).filter(pixel -> pixel == theme.ink().getRGB()).count())
          .isGreaterThan(300);
      assertThat(image.getRGB(1299, 0)).isEqualTo(theme.background().getRGB());
    }
  }

  @Test
  void showsThePresentValuesWithTheirSigns() {
    assertThat(Equation.INFLUENCER.latex(odd))
        .contains("18\\,(1+0.556\\,S_k)", "2\\cdot 10^{-9}\\cdot 18");
    assertThat(Equation.INPUT.latex(odd)).endsWith("\\theta_n-0.3)");
    assertThat(Equation.INPUT.latex(Parameters.STANDARD)).endsWith("\\theta_n+0.1)");
    assertThat(Equation.PARTITION.latex(odd.with(Parameter.SPREAD, 0.1))).contains("-0.12\\,Z");
  }
}
