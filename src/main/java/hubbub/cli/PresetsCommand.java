package hubbub.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
    System.out.println(Texts.get("presets.heading"));
    for (Preset preset : Preset.values()) {
      print(preset.id(), preset.description(), preset.network());
    }
    System.out.println();
    System.out.println(Texts.get("presets.examples"));
    for (Example example : Example.values()) {
      print(example.id(), example.description(), example.network());
    }
  }

  private static void print(String id, String description, Network network) {
    int nodes = network.nodeCount();
    int influencers = network.influencers().size();
    int partitions = network.partitions().count();
    System.out.println(Texts.get("presets.row", id, description, nodes, influencers, partitions));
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
