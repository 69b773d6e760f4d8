package hubbub.cli.run;

import hubbub.dynamics.Snapshot;
import hubbub.experiment.Moment;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The columns of {@code run --csv}: the time, R, Z, and Z of each partition from the largest on.
 */
final class RunCsv {
  private static final int USUAL_PARTITIONS = 200;

  private final Network network;
  private final int partitions;
  private final boolean cutUnasked;

  RunCsv(Network network, @Nullable Integer asked) {
    this.network = network;
    partitions = Math.min(network.partitions().count(), asked == null ? USUAL_PARTITIONS : asked);
    cutUnasked = asked == null && partitions < network.partitions().count();
  }

  Optional<String> notice() {
    return cutUnasked
        ? Optional.of(Texts.get("run.some-partitions", partitions, network.partitions().count()))
        : Optional.empty();
  }

  List<String> header() {
    List<String> header = new ArrayList<>(List.of("time", "R", "re_Z", "im_Z"));
    for (int partition = 0; partition < partitions; partition++) {
      header.add("re_Z_" + partition);
      header.add("im_Z_" + partition);
    }
    return header;
  }

  /** The partitions' cells stay empty while other influencers make other partitions. */
  Object[] row(Moment moment) {
    Snapshot snapshot = moment.snapshot();
    List<Object> row = new ArrayList<>();
    row.add(moment.time());
    row.add((float) snapshot.order());
    row.add((float) snapshot.meanField().getReal());
    row.add((float) snapshot.meanField().getImaginary());
    boolean same = moment.network().influencers().equals(network.influencers());
    for (int partition = 0; partition < partitions; partition++) {
      row.add(same ? snapshot.meanFields().re(partition) : Float.NaN);
      row.add(same ? snapshot.meanFields().im(partition) : Float.NaN);
    }
    return row.toArray();
  }
}
