package hubbub.benchmark;

import hubbub.dynamics.HeldInfluencers;
import hubbub.dynamics.Level;
import hubbub.dynamics.Model;
import hubbub.dynamics.Models;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Reference;
import hubbub.dynamics.Runs;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.experiment.Preset;
import hubbub.network.Generators;
import hubbub.network.Network;
import hubbub.text.Numbers;
import hubbub.theory.Coupling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/**
 * Checks the fast scheme and prints the comparisons as Markdown. It exits with 1 if any fails. The
 * arguments choose among reference, extremes, halving, influencer and levels; none means all.
 */
public final class AccuracyCheck {
  private static final double DURATION = 10_000;

  private int failures;

  private AccuracyCheck() {}

  public static void main(String[] arguments) {
    AccuracyCheck check = new AccuracyCheck();
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("reference", () -> check.against("The paper's set-ups", Reference.paper()));
    parts.put("extremes", () -> check.against("The sliders' far ends", Reference.extremes()));
    parts.put("halving", check::halving);
    parts.put("influencer", check::influencer);
    parts.put("levels", check::levels);
    List<String> chosen = arguments.length == 0 ? List.copyOf(parts.keySet()) : List.of(arguments);
    if (!parts.keySet().containsAll(chosen)) {
      System.err.println("Choose among " + parts.keySet());
      System.exit(2);
    }
    parts.keySet().retainAll(chosen);
    parts.values().forEach(Runnable::run);
    System.out.println(check.failures == 0 ? "\nAll agree." : "\nFailed: " + check.failures);
    System.exit(check.failures == 0 ? 0 : 1);
  }

  private void against(String title, List<Reference> references) {
    Markdown.table(
        title + ", against a converged Heun solver",
        "network | gap | Λ | q | D0 | γ | α | mean R | reference | allowed | spread of R"
            + " | reference | allowed | verdict");
    for (Reference reference : references) {
      Reference.Comparison comparison = reference.compare(DURATION);
      Parameters p = reference.parameters();
      Markdown.row(
          reference.name(),
          p.gap(),
          p.lambda(),
          p.q(),
          p.followerNoise(),
          p.spread(),
          p.alpha(),
          withError(comparison.order().mean(), comparison.order().meanError()),
          withError(reference.mean(), reference.error()),
          fixed(comparison.meanAllowance()),
          fixed(comparison.order().spread()),
          fixed(reference.spread()),
          fixed(comparison.spreadAllowance()),
          verdict(comparison.agrees()));
    }
  }

  private void halving() {
    Markdown.table(
        "Halving every step, on two-influencers",
        "gap | q | Λ | start | mean R | halved | moved | allowed | verdict");
    for (double gap : new double[] {1, 18, 198}) {
      for (double q : new double[] {0, 1, 10}) {
        Parameters parameters = Parameters.STANDARD.with(Parameter.GAP, gap).with(Parameter.Q, q);
        halve(parameters.with(Parameter.LAMBDA, 0.5), Start.RANDOM);
        halve(parameters.with(Parameter.LAMBDA, 2), Start.RANDOM);
        if (q == 0) {
          // Only a synchronized start is sure to find the locked state.
          halve(parameters.with(Parameter.LAMBDA, 2), Start.SYNCHRONIZED);
        }
      }
    }
  }

  private void halve(Parameters p, Start start) {
    Network network = Preset.TWO_INFLUENCERS.network();
    Model model = Models.start(network, p, Solver.STANDARD, 1, start);
    Runs.Order halved = Runs.measure(Runs.refined(network, p, 1, Runs.phases(model), 2), DURATION);
    Runs.Order whole = Runs.measure(model, DURATION);
    double moved = halved.mean() - whole.mean();
    double allowed = whole.allowance(halved.meanError(), 0.005);
    Markdown.row(
        p.gap(),
        p.q(),
        p.lambda(),
        start.getClass().getSimpleName().toLowerCase(Locale.ROOT),
        withError(whole.mean(), whole.meanError()),
        withError(halved.mean(), halved.meanError()),
        fixed(moved),
        fixed(allowed),
        verdict(Math.abs(moved) < allowed));
  }

  private void influencer() {
    Markdown.table(
        "The mean of an influencer whose input is held at 0.8, against G, at gap 18",
        "q | Λ | length of G | distance | allowed | verdict");
    for (double q : new double[] {0, 0.1, 1, 10}) {
      for (double lambda : new double[] {0.5, 1, 1.5, 2}) {
        Complex exact = Coupling.of(Complex.ofCartesian(0.8, 0), lambda, q, 0);
        double miss = HeldInfluencers.mean(0.8, lambda, q, 18, DURATION).subtract(exact).abs();
        Markdown.row(q, lambda, fixed(exact.abs()), fixed(miss), 0.005, verdict(miss < 0.005));
      }
    }
  }

  private void levels() {
    Markdown.table(
        "Mean-fields against 9000 followers, with γ = 0.02 and D0 = 0",
        "gap | q | network | mean-fields | allowed | spreads of R | verdict");
    Network network = Generators.partitioned(List.of(3000, 3000, 3000));
    Solver reduced = Solver.STANDARD.with(Level.MEAN_FIELD);
    for (double gap : new double[] {18, 198}) {
      Parameters p = new Parameters(1, 10.0 / 18, gap, 0, 0.02, -0.1, Map.of());
      Runs.Order full =
          Runs.measure(Models.start(network, p, Solver.STANDARD, 1, Start.RANDOM), DURATION);
      Runs.Order fields =
          Runs.measure(Models.start(network, p, reduced, 1, Start.RANDOM), 10 * DURATION);
      double allowed = full.allowance(fields.meanError(), 0.01);
      double spreadAllowed = 3 * Math.hypot(full.spreadError(), fields.spreadError()) + 0.01;
      Markdown.row(
          gap,
          p.q(),
          withError(full.mean(), full.meanError()),
          withError(fields.mean(), fields.meanError()),
          fixed(allowed),
          fixed(full.spread()) + ", " + fixed(fields.spread()),
          verdict(
              Math.abs(full.mean() - fields.mean()) < allowed
                  && Math.abs(full.spread() - fields.spread()) < spreadAllowed));
    }
  }

  private String verdict(boolean agrees) {
    failures += agrees ? 0 : 1;
    return agrees ? "ok" : "FAILED";
  }

  private static String fixed(double value) {
    return Numbers.fixed(value, 4);
  }

  private static String withError(double value, double error) {
    return fixed(value) + " ± " + fixed(error);
  }
}
