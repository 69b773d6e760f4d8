package hubbub.experiment.lesson;

import hubbub.experiment.History;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Simulates a lesson's step without a student, and measures its claims. An interrupt cancels it.
 */
public final class Rehearsal {
  private static final int STRIDE = 100;

  private Rehearsal() {}

  /** With the scene's own seed, and the trial made when the claims about the scene have ended. */
  public static List<Claim.Finding> of(Step step) {
    long wait =
        step.claims().stream().filter(c -> !c.afterTrial()).mapToLong(Claim::to).max().orElse(0);
    return of(step, step.scene().scenario().seed(), wait);
  }

  /** As for a student who makes the trial after so many ticks. */
  public static List<Claim.Finding> of(Step step, long seed, long wait) {
    Scenario scenario = step.scene().scenario().withSeed(seed);
    Simulation simulation = new Simulation(scenario);
    List<Claim.Finding> findings = measure(step, false, simulation);
    advance(simulation, step.trial().isPlaying() ? 0 : wait);
    step.trial().changes().forEach(simulation::apply);
    findings.addAll(measure(step, true, simulation));
    return findings;
  }

  private static List<Claim.Finding> measure(Step step, boolean afterTrial, Simulation simulation) {
    long origin = simulation.tick();
    List<Claim> claims = new ArrayList<>(step.claims());
    claims.removeIf(claim -> claim.afterTrial() != afterTrial);
    claims.sort(Comparator.comparingLong(Claim::to));
    List<Claim.Finding> findings = new ArrayList<>();
    for (Claim claim : claims) {
      advance(simulation, origin + claim.to());
      History history = simulation.moment().history();
      // The sample at the tick of the trial was taken just before it.
      long first = History.sampleFrom(origin + claim.from() + 1);
      double sum = 0;
      for (long sample = first; sample < history.end(); sample++) {
        sum += history.order(sample, claim.partition());
      }
      findings.add(new Claim.Finding(claim, sum / (double) (history.end() - first)));
    }
    return findings;
  }

  private static void advance(Simulation simulation, long tick) {
    while (simulation.tick() != tick) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      simulation.goTo(Math.min(tick, simulation.tick() + STRIDE));
    }
  }
}
