package hubbub.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class SliderScaleTest {
  @Test
  void noiseHasATrueZeroAndTheKeysReachEveryDecade() {
    SliderScale scale = new SliderScale(Parameter.Q);
    assertThat(scale.value(0)).isZero();
    assertThat(scale.value(scale.position(1) + 10 * scale.keyStep())).isEqualTo(10);
    assertThat(scale.value(scale.position(1) - 20 * scale.keyStep())).isEqualTo(0.01);
    assertThat(scale.value(1)).isEqualTo(100);
  }

  @Property(seed = "1", tries = 500)
  void everyPositionGivesAValueInRangeThatMapsBackToItself(
      @ForAll Parameter parameter, @ForAll @DoubleRange(max = 1) @Scale(5) double position) {
    SliderScale scale = new SliderScale(parameter);
    double value = scale.value(position);
    assertThat(value).isBetween(parameter.min(), parameter.max());
    assertThat(scale.value(scale.position(value))).isEqualTo(value);
  }
}
