package hubbub.benchmark;

import hubbub.dynamics.Ticks;
import hubbub.experiment.lesson.Claim;
import hubbub.experiment.lesson.Rehearsal;
import hubbub.experiment.lesson.Step;
import hubbub.files.lesson.BundledLesson;
import hubbub.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * How much room the lessons' claims have, over many seeds and with the trial made early or late.
 * Arguments: the number of seeds, then optionally the names of lessons.
 */
public final class LessonSurvey {
  private static final double[] WAITS = {0, 40, 150, 400};

  private LessonSurvey() {}

  public static void main(String[] arguments) {
    int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    for (BundledLesson lesson : BundledLesson.values()) {
      if (arguments.length < 2 || List.of(arguments).contains(Texts.id(lesson))) {
        List<Step> steps = lesson.read().steps();
        for (int index = 0; index < steps.size(); index++) {
          survey(Texts.id(lesson) + " " + (index + 1), steps.get(index), seeds);
        }
      }
    }
  }

  private static void survey(String name, Step step, int seeds) {
    Map<Claim, SummaryStatistics> means = new LinkedHashMap<>();
    for (int seed = 1; seed <= seeds; seed++) {
      for (Claim.Finding finding : Rehearsal.of(step, seed, Ticks.of(WAITS[seed % WAITS.length]))) {
        means
            .computeIfAbsent(finding.claim(), claim -> new SummaryStatistics())
            .addValue(finding.mean());
      }
    }
    means.forEach(
        (claim, found) ->
            System.out.printf(
                Locale.ROOT,
                "%-20s %-6s %4.0f-%-4.0f part %2d  claims %.2f-%.2f  found %.3f-%.3f, %.3f sd %.3f %s%n",
                name,
                claim.afterTrial() ? "after" : "before",
                Ticks.time(claim.from()),
                Ticks.time(claim.to()),
                claim.partition(),
                claim.above(),
                claim.below(),
                found.getMin(),
                found.getMax(),
                found.getMean(),
                found.getStandardDeviation(),
                found.getMin() < claim.above() || found.getMax() > claim.below() ? "FAILS" : ""));
  }
}
