package hubbub.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hubbub.experiment.BuiltIn;
import hubbub.experiment.Example;
import hubbub.experiment.Preset;
import hubbub.network.Network;
import hubbub.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the built-in networks. */
@Command(name = "presets", resourceBundle = "hubbub.texts.presets")
final class PresetsCommand implements Runnable {
  @Option(names = "--json")
  private boolean json;

  @Override
  public void run() {
    if (json) {
      printJson();
      return;
    }
    print(Texts.get("presets.heading"), Preset.values());
    System.out.println();
    print(Texts.get("presets.examples"), Example.values());
  }

  private static void print(String heading, BuiltIn[] group) {
    System.out.println(heading);
    for (BuiltIn each : group) {
      Network network = each.network();
      System.out.println(
          Texts.get(
              "presets.row",
              each.id(),
              each.description(),
              network.nodeCount(),
              network.influencers().size(),
              network.partitions().count()));
    }
  }

  private static void printJson() {
    ObjectNode result = Json.object();
    ArrayNode presets = result.putArray("presets");
    for (Preset preset : Preset.values()) {
      Network network = preset.network();
      presets
          .addObject()
          .put("name", preset.id())
          .put("title", preset.title())
          .put("description", preset.description())
          .put("nodes", network.nodeCount())
          .put("links", network.inputs().count())
          .put("influencers", network.influencers().size())
          .put("partitions", network.partitions().count());
    }
    Json.print(result);
  }
}
