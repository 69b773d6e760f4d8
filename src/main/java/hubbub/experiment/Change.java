package hubbub.experiment;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.text.Texts;
import java.util.List;
import java.util.Map;

/** Something done to a run. A scenario keeps it with the tick at which it happened. */
public sealed interface Change {
  /** Whether this sets or ramps the common value of a parameter. */
  default boolean moves(Parameter parameter) {
    return (this instanceof SetParameter set && set.parameter() == parameter)
        || (this instanceof Ramp ramp && ramp.parameter() == parameter);
  }

  /** The parameters once this change is over. */
  default Parameters appliedTo(Parameters before) {
    if (this instanceof SetParameter set) {
      return before.with(set.parameter(), set.value());
    }
    if (this instanceof Ramp ramp) {
      return before.with(ramp.parameter(), ramp.value());
    }
    return this instanceof SetOwn own ? before.withOwn(own.node(), own.values()) : before;
  }

  record Timed(long tick, Change change) {
    public Timed {
      if (tick < 0) {
        throw Texts.refusal("core.negative-time");
      }
    }

    /** The tick at which it is over: later than its own only for a ramp. */
    public long endTick() {
      return tick + (change instanceof Ramp ramp ? ramp.ticks() : 0);
    }
  }

  /** Sets a common value, and ends any ramp of that parameter. */
  record SetParameter(Parameter parameter, double value) implements Change {
    public SetParameter {
      value = parameter.checked(value);
    }
  }

  /** Glides from the present value to another, on the parameter's own scale. */
  record Ramp(Parameter parameter, double value, long ticks) implements Change {
    public Ramp {
      value = parameter.checked(value);
      if (ticks < 0) {
        throw Texts.refusal("core.negative-time");
      }
    }
  }

  /** Replaces one influencer's own values; none makes it like the rest again. */
  record SetOwn(int node, Map<Parameter, Double> values) implements Change {
    public SetOwn {
      values = Parameters.checkedOwn(values);
    }
  }

  /** Makes these nodes the influencers. Every node keeps its phase. */
  record SetInfluencers(List<Integer> nodes) implements Change {
    public SetInfluencers {
      nodes = List.copyOf(nodes);
    }
  }

  record SetLevel(Level level) implements Change {}

  /** Draws new phases for one partition, or for every node. */
  record Scramble(int partition) implements Change {
    public static final Scramble ALL = new Scramble(-1);
  }

  /** Words shown from now on; empty words clear them. */
  record Caption(String text) implements Change {}
}
