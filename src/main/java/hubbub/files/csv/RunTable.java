package hubbub.files.csv;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Phasors;
import hubbub.experiment.Moment;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.List;

/**
 * The tables that a run gives. Each has the same columns whatever the network, and as it changes.
 */
public enum RunTable {
  /** A row for each time: R, the mean phase and the settings in force. */
  ORDER,
  /** A row for each time and partition. */
  MEAN_FIELDS,
  /** A row for each time and node. */
  PHASES;

  public int rowsPerTime(Network network) {
    return switch (this) {
      case ORDER -> 1;
      case MEAN_FIELDS -> network.partitions().count();
      case PHASES -> network.nodeCount();
    };
  }

  List<String> header() {
    return switch (this) {
      case ORDER -> {
        List<String> header = new ArrayList<>(List.of("time", "R", "phase"));
        for (Parameter parameter : Parameter.values()) {
          header.add(parameter.id().replace('-', '_'));
        }
        header.add("level");
        yield header;
      }
      case MEAN_FIELDS ->
          List.of("time", "partition", "influencers", "followers", "R", "phase", "re", "im");
      case PHASES -> List.of("time", "node", "name", "role", "partition", "phase");
    };
  }

  void addRows(CsvTable table, Moment moment) {
    switch (this) {
      case ORDER -> order(table, moment);
      case MEAN_FIELDS -> meanFields(table, moment);
      case PHASES -> phases(table, moment);
    }
  }

  private static void order(CsvTable table, Moment moment) {
    List<Object> row = new ArrayList<>();
    row.add(moment.time());
    row.add(moment.snapshot().order());
    row.add(
        StrictMath.atan2(
            moment.snapshot().meanField().getImaginary(), moment.snapshot().meanField().getReal()));
    for (Parameter parameter : Parameter.values()) {
      row.add(moment.parameters().get(parameter));
    }
    row.add(Texts.id(moment.solver().level()));
    table.row(row.toArray());
  }

  private static void meanFields(CsvTable table, Moment moment) {
    Network network = moment.network();
    Phasors fields = moment.snapshot().meanFields();
    for (int partition = 0; partition < fields.size(); partition++) {
      List<String> influencers =
          network.partitions().influencers(partition).stream()
              .map(rank -> network.graph().name(network.influencers().get(rank)))
              .toList();
      table.row(
          moment.time(),
          partition,
          String.join(" + ", influencers),
          network.partitions().size(partition),
          (float) Math.min(1, fields.abs(partition)),
          (float) fields.phase(partition),
          fields.re(partition),
          fields.im(partition));
    }
  }

  private static void phases(CsvTable table, Moment moment) {
    Network network = moment.network();
    for (int node = 0; node < network.nodeCount(); node++) {
      boolean influencer = network.isInfluencer(node);
      table.row(
          moment.time(),
          node,
          network.graph().name(node),
          influencer ? "influencer" : "follower",
          influencer ? "" : network.partitions().of(node),
          (float) moment.snapshot().nodes().phase(node));
    }
  }
}
