package hubbub.picture.network;

import hubbub.experiment.View;
import hubbub.experiment.sweep.NoiseLevel;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Surface;
import hubbub.picture.phase.PhaseWheel;
import java.awt.geom.AffineTransform;

/** Where the network's nodes fall on a surface, and how large they are drawn. Immutable. */
public final class NetworkGeometry {
  private static final double TITLE_ROOM = 30;
  private static final double MARGIN = 18;
  private static final double LEAST_ZOOM = 0.3;
  private static final double MOST_ZOOM = 300;

  private final Network network;
  private final Layout layout;
  private final View.Camera camera;
  private final double scale;
  private final double originX;
  private final double originY;
  private final double middleX;
  private final double middleY;

  public NetworkGeometry(PaintState state, Surface surface) {
    network = state.moment().network();
    layout = state.layout().with(state.view().moved());
    camera = state.view().camera();
    Layout.Extent extent = layout.extent();
    // The same room on both sides keeps the network centred and clear of the legend.
    boolean labelled = surface.detail().hasLegends();
    double side = labelled ? Math.min(PhaseWheel.ROOM * 0.6, surface.width() / 12) : MARGIN * 0.7;
    double top = labelled ? TITLE_ROOM : 0;
    double across = (surface.width() - 2 * side) / Math.max(0.2, extent.right() - extent.left());
    double down =
        (surface.height() - top - 1.5 * MARGIN) / Math.max(0.2, extent.top() - extent.bottom());

    middleX = surface.width() / 2;
    middleY = (surface.height() + Math.max(0, top - MARGIN / 2)) / 2;
    scale =
        Math.max(1, withRoomForInfluencers(Math.min(across, down), state.layout(), surface))
            * camera.zoom();
    originX = middleX - (camera.x() + (extent.left() + extent.right()) / 2) * scale;
    originY = middleY + (camera.y() + (extent.bottom() + extent.top()) / 2) * scale;
  }

  /**
   * Lowers a scale until an influencer at the layout's edge fits, with the fringe of strong noise.
   */
  private double withRoomForInfluencers(double fitting, Layout unmoved, Surface surface) {
    double radius = influencerRadius(Math.max(1, fitting));
    double room =
        Math.min(
            radius + NoiseHalo.height(radius, NoiseLevel.STRONG.q),
            Math.min(surface.width(), surface.height()) / 6);
    Layout.Extent extent = unmoved.extent();
    double most = fitting;
    for (int node : network.influencers()) {
      // The hypergraph uses only the camera, and needs no place for each node.
      if (node >= unmoved.nodeCount()) {
        continue;
      }
      double x = unmoved.x(node) - (extent.left() + extent.right()) / 2;
      double y = unmoved.y(node) - (extent.bottom() + extent.top()) / 2;

      most = Math.min(most, (middleX - room) / Math.abs(x));
      most = Math.min(most, ((y > 0 ? middleY : surface.height() - middleY) - room) / Math.abs(y));
    }
    return most;
  }

  public double x(int node) {
    return originX + layout.x(node) * scale;
  }

  public double y(int node) {
    return originY - layout.y(node) * scale;
  }

  public double followerRadius() {
    return followerRadius(scale);
  }

  private double followerRadius(double scale) {
    // Small nodes need all the room they can get; large ones leave some for the links.
    double spacing = layout.extent().spacing() * scale;
    return Math.max(0.6, Math.min(9, Math.min(0.44 * spacing, 2 + 0.25 * spacing)));
  }

  double influencerRadius() {
    return influencerRadius(scale);
  }

  private double influencerRadius(double scale) {
    int count = network.influencers().size();
    double least = count <= 5 ? 13 : count <= 30 ? 11.5 : count <= 300 ? 5.5 : 3;
    return Math.max(least * Math.min(1, Math.sqrt(scale / 150)), 2 * followerRadius(scale));
  }

  /** The node under a point, or −1. Influencers lie on top. */
  public int nodeAt(double x, double y) {
    int found = -1;
    double least = influencerRadius() + 1;
    for (int node : network.influencers()) {
      double distance = Math.hypot(x(node) - x, y(node) - y);
      if (distance < least) {
        least = distance;
        found = node;
      }
    }
    if (found >= 0) {
      return found;
    }
    least = Math.pow(followerRadius() + 3, 2);
    for (int node = 0; node < layout.nodeCount(); node++) {
      double dx = x(node) - x;
      double dy = y(node) - y;
      if (dx * dx + dy * dy < least) {
        least = dx * dx + dy * dy;
        found = node;
      }
    }
    return found;
  }

  /** From the picture as it fits the surface to the picture as it is zoomed and panned. */
  public AffineTransform cameraTransform() {
    AffineTransform transform =
        AffineTransform.getTranslateInstance(
            middleX - camera.x() * scale, middleY + camera.y() * scale);
    transform.scale(camera.zoom(), camera.zoom());
    transform.translate(-middleX, -middleY);
    return transform;
  }

  public Layout.Point pointAt(double x, double y) {
    return new Layout.Point((x - originX) / scale, (originY - y) / scale);
  }

  /** The camera after a drag by so many points. */
  public View.Camera panned(double dx, double dy) {
    return new View.Camera(camera.zoom(), camera.x() - dx / scale, camera.y() + dy / scale);
  }

  /** The camera after zooming about a point, which stays where it is. */
  public View.Camera zoomed(double factor, double x, double y) {
    double zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, camera.zoom() * factor));
    double shift = (1 - camera.zoom() / zoom) / scale;
    return new View.Camera(
        zoom, camera.x() + (x - middleX) * shift, camera.y() - (y - middleY) * shift);
  }

  /** A camera that shows a node in the middle, close enough to make it out. */
  public View.Camera centredOn(int node) {
    View.Camera centred = panned(middleX - x(node), middleY - y(node));
    double closer = 14 / (Math.max(1e-6, layout.extent().spacing()) * scale);
    double zoom = Math.min(MOST_ZOOM, camera.zoom() * Math.max(1, closer));
    return new View.Camera(zoom, centred.x(), centred.y());
  }
}
