package hubbub.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hubbub.cli.options.SetUp;
import hubbub.dynamics.Level;
import hubbub.experiment.Scenario;
import hubbub.experiment.curve.Curve;
import hubbub.experiment.curve.CurveKey;
import hubbub.experiment.curve.Curves;
import hubbub.experiment.curve.NoiseVerdict;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the resonance curve that the live view shows. */
@Command(name = "curve", resourceBundle = "hubbub.texts.curve", sortOptions = false)
final class CurveCommand implements Runnable {
  @Mixin SetUp setUp = new SetUp();

  @Option(names = "--model", paramLabel = "LEVEL")
  @Nullable String model;

  @Option(names = "--json")
  boolean json;

  @Override
  public void run() {
    Scenario scenario = setUp.resolve().scenario();
    if (model != null) {
      scenario = scenario.with(scenario.solver().with(Main.choice("--model", model, Level.class)));
    }
    Curve curve = Curves.finished(CurveKey.of(scenario));
    if (curve.isTooLarge()) {
      throw Texts.refusal("curve.too-large");
    }
    if (json) {
      Json.print(json(curve));
      return;
    }
    System.out.println(
        Texts.get("curve.table.heading", scenario.title(), Numbers.fixed(curve.length(), 0)));
    System.out.println(Texts.get("curve.table.header"));
    for (Curve.Point point : curve.points()) {
      System.out.println(
          Texts.get(
                  "curve.table.row", Numbers.brief(point.q()), point.mean(), point.standardError())
              + (point.dependsOnStart()
                  ? Texts.get("curve.table.start", point.low(), point.high())
                  : ""));
    }
    System.out.println(NoiseVerdict.headline(curve) + ". " + NoiseVerdict.details(curve));
  }

  private static ObjectNode json(Curve curve) {
    ObjectNode root = Json.object();
    root.put("model", Texts.id(curve.key().level()))
        .put("seed", curve.key().seed())
        .put("duration", curve.length());
    root.put("bestQ", curve.best().q())
        .put("bestMeanR", curve.best().mean())
        .put("dependsOnStart", curve.dependsOnStart());
    ArrayNode points = root.putArray("points");
    for (Curve.Point point : curve.points()) {
      points
          .addObject()
          .put("q", point.q())
          .put("meanR", point.mean())
          .put("standardError", point.standardError())
          .put("dependsOnStart", point.dependsOnStart())
          .put("lowR", point.low())
          .put("highR", point.high());
    }
    return root;
  }
}
