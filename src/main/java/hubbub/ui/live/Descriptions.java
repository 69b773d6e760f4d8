package hubbub.ui.live;

import hubbub.experiment.Moment;
import hubbub.network.Network;
import hubbub.text.Numbers;
import hubbub.text.Texts;

/** Nodes and partitions in words. */
final class Descriptions {
  private Descriptions() {}

  static String node(Moment moment, int node) {
    return moment.network().graph().name(node) + "\n" + role(moment.network(), node);
  }

  static String role(Network network, int node) {
    if (network.isInfluencer(node)) {
      int followers = 0;
      for (int partition = 0; partition < network.partitions().count(); partition++) {
        if (network.partitions().influencers(partition).contains(network.rank(node))) {
          followers += network.partitions().size(partition);
        }
      }
      return Texts.get("live.role.influencer", followers);
    }
    int partition = network.partitions().of(node);
    return Texts.get(
        "live.role.follower", audience(network, partition), network.partitions().size(partition));
  }

  static String partition(Moment moment, int partition) {
    return Texts.get(
        "live.partition",
        audience(moment.network(), partition),
        moment.network().partitions().size(partition),
        Numbers.fixed(moment.snapshot().meanFields().abs(partition), 2));
  }

  private static String audience(Network network, int partition) {
    return network.partitions().influencers(partition).isEmpty()
        ? Texts.get("live.hears.none")
        : Texts.get("live.hears", network.partitionName(partition));
  }
}
