package hubbub.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hubbub.cli.options.SetUp;
import hubbub.experiment.Experiment;
import hubbub.experiment.ensemble.Ensemble;
import hubbub.experiment.hubs.HubResult;
import hubbub.experiment.hubs.HubSearch;
import hubbub.export.figure.Figures;
import hubbub.files.SafeFiles;
import hubbub.files.csv.HubsTable;
import hubbub.files.scenario.ScenarioFile;
import hubbub.picture.Theme;
import hubbub.picture.hubs.HubsPicture;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Searches for the influencers whose noise matters most. */
@Command(name = "hubs", resourceBundle = "hubbub.texts.hubs", sortOptions = false)
final class HubsCommand implements Runnable {
  @Mixin SetUp setUp = new SetUp();

  @Option(names = "--csv", paramLabel = "FILE")
  @Nullable Path csv;

  @Option(names = "--figure", paramLabel = "FILE")
  @Nullable Path figure;

  @Option(names = "--json")
  boolean json;

  private int reported;

  @Override
  public void run() {
    Stream.of(Optional.ofNullable(csv), Optional.ofNullable(figure))
        .flatMap(Optional::stream)
        .forEach(SafeFiles::checkWritable);
    if (figure != null) {
      Figures.checkName(figure);
    }
    HubSearch search = new HubSearch(setUp.resolve().scenario());
    System.err.println(search.plan());
    HubResult result = search.run(Ensemble.cores(), (soFar, done) -> report(soFar));
    if (json) {
      Json.print(json(result));
    } else {
      print(result);
    }
    Experiment source = Experiment.of(result.scenario());
    Path table = csv;
    if (table != null) {
      ScenarioFile.writeBeside(table, source, () -> HubsTable.write(table, result));
    }
    if (figure != null) {
      Figures.write(
          figure,
          new HubsPicture(result),
          HubsPicture.WIDTH,
          HubsPicture.HEIGHT,
          2,
          Theme.LIGHT,
          source);
    }
  }

  private void report(HubResult soFar) {
    int all = soFar.bySize().size() + 1;
    int quarter = 4 * soFar.steps().size() / all;
    if (quarter > reported) {
      reported = quarter;
      System.err.println(Texts.get("hubs.round", soFar.steps().size(), all));
    }
  }

  private static void print(HubResult result) {
    System.out.println(Texts.get("hubs.table.header"));
    for (HubResult.Step step : result.steps()) {
      System.out.println(
          Texts.get(
                  "hubs.table.row",
                  step.count(),
                  step.chosen().value(),
                  step.chosen().error(),
                  step.largest().value(),
                  step.largest().error(),
                  result.addedAt(step.count()))
              .stripTrailing());
    }
    System.out.println(result.verdict());
  }

  private static ObjectNode json(HubResult result) {
    ObjectNode root = Json.object();
    root.put("q", result.scenario().parameters().q())
        .put("seed", result.scenario().seed())
        .put("verdict", result.verdict());
    ArrayNode steps = root.putArray("steps");
    for (HubResult.Step step : result.steps()) {
      ObjectNode entry = steps.addObject();
      result.names(step.noisy()).forEach(entry.putArray("noisy")::add);
      entry
          .put("meanR", step.chosen().value())
          .put("standardError", step.chosen().error())
          .put("largestMeanR", step.largest().value())
          .put("largestStandardError", step.largest().error());
    }
    result.names(result.bySize()).forEach(root.putArray("bySize")::add);
    return root;
  }
}
