package hubbub.theory.lead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Leads;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Moment;
import hubbub.experiment.Preset;
import hubbub.experiment.Simulation;
import hubbub.theory.Coupling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class LeadDensityTest {
  @Test
  void matchesTheIntegralComputedSeparately() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/hubbub/theory/influencer-density.csv"));
    assertThat(lines).hasSizeGreaterThan(20);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      assertThat(new LeadDensity(row[0] * row[1], row[2], row[3]).at(row[4]))
          .as(line)
          .isCloseTo(row[5], within(1e-6));
    }
  }

  @Property(tries = 200, seed = "1")
  void itsPullIsTheTheorysG(
      @ForAll @DoubleRange(min = 0, max = 2) double drive,
      @ForAll @DoubleRange(min = 0.01, max = 100) double q,
      @ForAll @DoubleRange(min = -1, max = 1) double alpha) {
    Complex expected = Coupling.of(Complex.ONE, drive, q, alpha).multiply(Complex.ofCis(-alpha));
    assertThat(new LeadDensity(drive, q, alpha).pull().subtract(expected).abs()).isLessThan(1e-8);
  }

  // Without noise, time spent is the inverse of the speed.
  @Test
  void aQuietInfluencerLingersWhereItIsSlow() {
    assertThat(new LeadDensity(0.6, 0, 0).at(Math.PI / 2))
        .isCloseTo(0.8 / (2 * Math.PI * 0.4), within(1e-9));
  }

  @Test
  void theMeasuredDensityAgreesAtAWideGap() {
    Simulation run =
        new Simulation(Preset.TWO_INFLUENCERS_WIDE_GAP.scenario().with(Start.SYNCHRONIZED));
    run.goTo(Ticks.of(800));
    Moment moment = run.moment();
    Leads leads = moment.snapshot().leads();
    Parameters at = moment.parameters();
    double squares = 0;
    double againstEven = 0;
    for (int rank = 0; rank < 2; rank++) {
      LeadDensity exact = new LeadDensity(at.lambda() * leads.strength(rank), at.q(), at.alpha());
      for (int bin = 0; bin < Leads.BINS; bin++) {
        double count = leads.samples() * 2 * Math.PI / Leads.BINS;
        double expected = exact.at(2 * Math.PI * bin / Leads.BINS);
        squares += count * Math.pow(leads.density(rank, bin) - expected, 2) / expected;
        againstEven += count * Math.pow(leads.density(rank, bin) - 0.5 / Math.PI, 2) / expected;
      }
    }
    // The 99.9% point of chi-squared with 46 degrees of freedom.
    assertThat(squares).isLessThan(81.4);
    assertThat(againstEven).isGreaterThan(300);
  }
}
