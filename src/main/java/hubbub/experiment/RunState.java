package hubbub.experiment;

import hubbub.dynamics.Model;
import hubbub.dynamics.Models;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Phasors;
import hubbub.dynamics.Solver;
import hubbub.network.Network;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** A model with the settings in force, and what each kind of change does to them. */
final class RunState {
  private final long seed;
  private final Map<Parameter, Glide> glides = new EnumMap<>(Parameter.class);
  Model model;
  Network network;
  Parameters parameters;
  Solver solver;
  Visits visits = Visits.NONE;
  String caption = "";
  long tick;
  long steadySince;
  long partitionsSince;

  /** How many of the scenario's changes have been applied. */
  int applied;

  /** How many of those were captions. */
  private int captions;

  private record Glide(long since, double from, Change.Ramp ramp) {}

  RunState(Scenario scenario) {
    seed = scenario.seed();
    network = scenario.network();
    parameters = scenario.parameters();
    solver = scenario.solver();
    model = Models.start(network, parameters, solver, seed, scenario.start());
  }

  RunState(RunState other) {
    seed = other.seed;
    glides.putAll(other.glides);
    model = other.model.copy();
    network = other.network;
    parameters = other.parameters;
    solver = other.solver;
    visits = other.visits;
    caption = other.caption;
    tick = other.tick;
    steadySince = other.steadySince;
    partitionsSince = other.partitionsSince;
    applied = other.applied;
    captions = other.captions;
  }

  /** A change that is refused leaves everything as it was. */
  void apply(Change change) {
    if (change instanceof Change.SetParameter set) {
      glides.remove(set.parameter());
      set(parameters.with(set.parameter(), set.value()));
    } else if (change instanceof Change.Ramp ramp) {
      glides.put(ramp.parameter(), new Glide(tick, parameters.get(ramp.parameter()), ramp));
      glide();
    } else if (change instanceof Change.SetOwn own) {
      set(parameters.withOwn(own.node(), own.values()));
    } else if (change instanceof Change.SetInfluencers influencers) {
      setInfluencers(network.withInfluencers(influencers.nodes()));
    } else if (change instanceof Change.SetLevel level) {
      disturb();
      solver = solver.with(level.level());
      resume(phases());
    } else if (change instanceof Change.Scramble scramble) {
      disturb();
      resume(scrambled(scramble));
    } else if (change instanceof Change.Caption words) {
      caption = words.text();
      captions++;
    } else {
      throw new IllegalArgumentException("Unhandled change: " + change);
    }
  }

  /** Moves each ramping parameter to where it should be by now. */
  void glide() {
    if (glides.isEmpty()) {
      return;
    }
    Parameters next = parameters;
    for (Glide glide : glides.values()) {
      Change.Ramp ramp = glide.ramp();
      double fraction = ramp.ticks() == 0 ? 1 : (double) (tick - glide.since()) / ramp.ticks();
      next =
          next.with(
              ramp.parameter(), ramp.parameter().between(glide.from(), ramp.value(), fraction));
    }
    glides.values().removeIf(glide -> tick - glide.since() >= glide.ramp().ticks());
    set(next);
  }

  private void set(Parameters next) {
    disturb();
    parameters = next;
    model.setParameters(next);
  }

  private void setInfluencers(Network next) {
    parameters = parameters.keepingOwn(next.influencers());
    network = next;
    visits = Visits.NONE;
    steadySince = tick;
    partitionsSince = tick + 1;
    resume(phases());
  }

  private void disturb() {
    visits = visits.closed(parameters, solver.level());
    steadySince = tick;
  }

  private double[] phases() {
    Phasors nodes = model.snapshot().nodes();
    double[] phases = new double[nodes.size()];
    Arrays.setAll(phases, nodes::phase);
    return phases;
  }

  private double[] scrambled(Change.Scramble scramble) {
    UniformRandomProvider random =
        RandomSource.XO_SHI_RO_256_PP.create(seed ^ 0x9e3779b97f4a7c15L * stream());
    double[] phases = phases();
    for (int node = 0; node < phases.length; node++) {
      if (scramble.equals(Change.Scramble.ALL)
          || network.partitions().of(node) == scramble.partition()) {
        phases[node] = 2 * Math.PI * random.nextDouble();
      }
    }
    return phases;
  }

  private void resume(double[] phases) {
    model = Models.resume(network, parameters, solver, seed, stream(), phases);
  }

  /** The stream of noise that the next change opens. Version 1 counted captions too. */
  private long stream() {
    return applied + 1L - (solver.version() == 1 ? 0 : captions);
  }
}
