package hubbub.dynamics.reduced;

import hubbub.dynamics.Model;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Snapshot;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PhaseTable;
import hubbub.dynamics.state.LeadRecorder;
import hubbub.dynamics.state.MeanFields;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.theory.Coupling;
import org.apache.commons.numbers.complex.Complex;

/** The mean-fields alone: each influencer is replaced by its stationary mean G. */
public final class AveragedModel extends ReducedModel {
  /**
   * This level has no noise, so Z would decay without end, and take as long to grow back once the
   * parameters allow it. R is therefore kept from falling below this.
   */
  private static final double FLOOR = 1e-5;

  private final int[] nodes;
  private final MeanFields midway;
  private final ComplexArray means;
  private Parameters parameters;
  private OttAntonsen half;
  private OttAntonsen whole;

  public AveragedModel(ModelSetUp setUp, MeanFields fields) {
    super(setUp, fields);
    nodes = setUp.roles().influencers();
    midway = fields.copy();
    means = new ComplexArray(nodes.length);
    setParameters(setUp.parameters());
  }

  private AveragedModel(AveragedModel other) {
    super(other);
    nodes = other.nodes;
    midway = fields.copy();
    means = new ComplexArray(nodes.length);
    setParameters(other.parameters);
  }

  @Override
  public void advance(long ticks) {
    for (long tick = 0; tick < ticks; tick++) {
      midway.setTo(fields);
      half.step(midway, drives(stationaryMeans(fields)));
      whole.step(fields, drives(stationaryMeans(midway)));
      keepAboveFloor();
    }
  }

  private ComplexArray stationaryMeans(MeanFields from) {
    ComplexArray inputs = inputs(from);
    for (int rank = 0; rank < nodes.length; rank++) {
      Complex mean =
          Coupling.of(
              Complex.ofCartesian(inputs.re[rank], inputs.im[rank]),
              parameters.get(Parameter.LAMBDA, nodes[rank]),
              parameters.get(Parameter.Q, nodes[rank]),
              parameters.alpha());
      means.set(rank, mean.real(), mean.imag());
    }
    return means;
  }

  private void keepAboveFloor() {
    Complex z = fields.global();
    double order = Math.sqrt(z.real() * z.real() + z.imag() * z.imag());
    if (order > 0 && order < FLOOR) {
      double lack = FLOOR - order;
      for (int i = 0; i < fields.count(); i++) {
        fields.re[i] += lack * (z.real() / order - fields.re[i]);
        fields.im[i] += lack * (z.imag() / order - fields.im[i]);
      }
    }
  }

  @Override
  public void setParameters(Parameters next) {
    parameters = next;
    half = new OttAntonsen(next, Ticks.time(1) / 2);
    whole = new OttAntonsen(next, Ticks.time(1));
  }

  @Override
  public Snapshot snapshot() {
    ComplexArray shown = followerPhasors();
    ComplexArray stationary = stationaryMeans(fields).copy();
    for (int rank = 0; rank < nodes.length; rank++) {
      double direction = StrictMath.atan2(stationary.im[rank], stationary.re[rank]);
      shown.setPhase(nodes[rank], PhaseTable.phase(direction));
    }
    return fields.snapshot(shown, stationary, LeadRecorder.stationary(inputs(fields), stationary));
  }

  @Override
  public Model copy() {
    return new AveragedModel(this);
  }
}
