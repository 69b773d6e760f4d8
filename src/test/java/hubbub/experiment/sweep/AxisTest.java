package hubbub.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Parameter;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AxisTest {
  private static List<Double> values(Axis axis) {
    return IntStream.range(0, axis.points()).mapToObj(axis::value).toList();
  }

  @Test
  void spacesNoiseAndGapByRatioAndTheRestByDifference() {
    assertThat(values(new Axis(Parameter.Q, 0.01, 100, 5))).containsExactly(.01, .1, 1., 10., 100.);
    assertThat(values(new Axis(Parameter.GAP, 200, 2, 3))).containsExactly(200., 20., 2.);
    assertThat(values(new Axis(Parameter.ALPHA, -0.3, 0.1, 5)))
        .containsExactly(-.3, -.2, -.1, 0., .1);
  }

  @Property(seed = "5", tries = 200)
  void eachCellHoldsItsOwnValue(
      @ForAll Parameter parameter,
      @ForAll @IntRange(min = 1, max = 60) int points,
      @ForAll boolean falling) {
    Axis usual = Axis.standard(parameter, points);
    Axis axis = falling ? new Axis(parameter, usual.to(), usual.from(), points) : usual;
    for (int point = 0; point < points; point++) {
      assertThat(axis.valueAt(point)).isCloseTo(axis.value(point), within(1e-9));
      assertThat(axis.nearest(axis.valueAt(point - 0.49))).isEqualTo(point);
      assertThat(axis.nearest(axis.valueAt(point + 0.49))).isEqualTo(point);
    }
  }
}
