package hubbub.experiment;

import hubbub.network.Layout;
import java.util.HashMap;
import java.util.Map;

/**
 * How a run is shown. None of it touches the trajectory.
 *
 * @param turning whether colours and the complex plane turn with the mean phase
 * @param highlighted a partition, or {@link #NONE}
 * @param timeSpan how much time the plot of R(t) shows
 * @param speed time units to a second of playback; infinite for flat out
 * @param moved by node, where the user has dragged it
 * @param hub the node of the influencer to look at closely; the first one if it is none
 * @param rim whether the complex plane shows the followers on its rim
 */
public record View(
    Style style,
    boolean turning,
    int highlighted,
    Camera camera,
    double timeSpan,
    double speed,
    Map<Integer, Layout.Point> moved,
    int hub,
    boolean rim) {
  public static final int NONE = -1;
  public static final View STANDARD =
      new View(Style.PHASES, false, NONE, Camera.FIT, 500, 20, Map.of());

  /** What the network's panel shows. */
  public enum Style {
    PHASES,
    PARTITIONS,
    HYPERGRAPH,
    FLASHES
  }

  /** The magnification, and the point of the layout that is moved to the middle. */
  public record Camera(double zoom, double x, double y) {
    public static final Camera FIT = new Camera(1, 0, 0);
  }

  public View {
    moved = Map.copyOf(moved);
  }

  public View(
      Style style,
      boolean turning,
      int highlighted,
      Camera camera,
      double timeSpan,
      double speed,
      Map<Integer, Layout.Point> moved) {
    this(style, turning, highlighted, camera, timeSpan, speed, moved, NONE, false);
  }

  public View withHub(int other) {
    return new View(style, turning, highlighted, camera, timeSpan, speed, moved, other, rim);
  }

  public View withRim(boolean other) {
    return new View(style, turning, highlighted, camera, timeSpan, speed, moved, hub, other);
  }

  public View with(Style other) {
    return new View(other, turning, highlighted, camera, timeSpan, speed, moved, hub, rim);
  }

  public View with(Camera other) {
    return new View(style, turning, highlighted, other, timeSpan, speed, moved, hub, rim);
  }

  public View withTurning(boolean other) {
    return new View(style, other, highlighted, camera, timeSpan, speed, moved, hub, rim);
  }

  public View withHighlighted(int other) {
    return new View(style, turning, other, camera, timeSpan, speed, moved, hub, rim);
  }

  public View withTimeSpan(double other) {
    return new View(style, turning, highlighted, camera, other, speed, moved, hub, rim);
  }

  public View withSpeed(double other) {
    return new View(style, turning, highlighted, camera, timeSpan, other, moved, hub, rim);
  }

  public View withMoved(Map<Integer, Layout.Point> other) {
    return new View(style, turning, highlighted, camera, timeSpan, speed, other, hub, rim);
  }

  public View withMoved(int node, Layout.Point point) {
    Map<Integer, Layout.Point> more = new HashMap<>(moved);
    more.put(node, point);
    return withMoved(more);
  }

  /** This view without what belongs to one network. */
  public View forAnotherNetwork() {
    return new View(style, turning, NONE, Camera.FIT, timeSpan, speed, Map.of(), NONE, rim);
  }
}
