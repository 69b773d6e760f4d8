package hubbub.network;

import hubbub.network.traversal.Cancellation;
import hubbub.text.Texts;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.graphstream.stream.SourceBase;
import org.graphstream.ui.layout.springbox.implementations.SpringBox;
import org.miv.pherd.geom.Point3;

/** GraphStream's springs, which show communities and rings but leave nodes unevenly spread. */
public final class SpringLayout {
  private static final int MOST_NODES = 5000;
  private static final int STEPS = 1000;

  private SpringLayout() {}

  /** A place for every node, within the extent of the layout that it is to replace. */
  public static Map<Integer, Layout.Point> of(
      Graph graph, Layout.Extent room, DoubleConsumer progress) {
    if (graph.nodeCount() > MOST_NODES) {
      throw Texts.refusal("networks.springs.too-large", MOST_NODES);
    }
    SpringBox springs = new SpringBox(false, new Random(1));
    Feeder feeder = new Feeder();
    feeder.addSink(springs);
    for (int node = 0; node < graph.nodeCount(); node++) {
      feeder.sendNodeAdded("", Integer.toString(node));
    }
    for (int link = 0; link < graph.linkCount(); link++) {
      feeder.sendEdgeAdded(
          "",
          Integer.toString(link),
          Integer.toString(graph.source(link)),
          Integer.toString(graph.target(link)),
          false);
    }
    for (int step = 0; step < STEPS; step++) {
      Cancellation.check();
      springs.compute();
      progress.accept((double) step / STEPS);
    }
    float[] xs = new float[graph.nodeCount()];
    float[] ys = new float[xs.length];
    for (int node = 0; node < xs.length; node++) {
      Point3 place = springs.getSpatialIndex().getParticle(Integer.toString(node)).getPosition();
      xs[node] = (float) place.x;
      ys[node] = (float) place.y;
    }
    return fitted(new Layout(xs, ys), room);
  }

  private static Map<Integer, Layout.Point> fitted(Layout layout, Layout.Extent room) {
    Layout.Extent own = layout.extent();
    double across = (room.right() - room.left()) / Math.max(1e-9, own.right() - own.left());
    double up = (room.top() - room.bottom()) / Math.max(1e-9, own.top() - own.bottom());
    Map<Integer, Layout.Point> places = new HashMap<>();
    for (int node = 0; node < layout.nodeCount(); node++) {
      places.put(
          node,
          new Layout.Point(
              room.left() + across * (layout.x(node) - own.left()),
              room.bottom() + up * (layout.y(node) - own.bottom())));
    }
    return places;
  }

  private static final class Feeder extends SourceBase {}
}
