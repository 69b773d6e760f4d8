package hubbub.picture;

import hubbub.experiment.View;
import hubbub.picture.hypergraph.HypergraphPainter;
import hubbub.picture.influencer.InfluencerPainter;
import hubbub.picture.network.NetworkPainter;
import hubbub.picture.plots.BoldOrderPainter;
import hubbub.picture.plots.FieldsPainter;
import hubbub.picture.plots.OrderPainter;
import hubbub.picture.plots.PredictionPainter;
import hubbub.picture.plots.RasterPainter;
import hubbub.text.Texts;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The live views. A constant here, with the texts {@code live.panel.ID} and {@code
 * live.panel.ID.help}, offers a view to the window, presentations, figures, movies and lessons.
 */
public enum Panel {
  NETWORK(Shape.LARGE, Panel::nodesOrHypergraph),
  FIELDS(Shape.SQUARE, FieldsPainter::new),
  ORDER(Shape.WIDE, Panel::fullOrBoldOrder),
  PREDICTION(Shape.SQUARE, PredictionPainter::new),
  RASTER(Shape.WIDE, RasterPainter::new),
  INFLUENCER(Shape.SQUARE, InfluencerPainter::new);

  /** What the live page and a movie show until the user chooses otherwise. */
  public static final Set<Panel> STANDARD = Set.of(NETWORK, FIELDS, ORDER, PREDICTION);

  /** The kind of place that a view needs in a layout, and its size as a figure, in points. */
  public enum Shape {
    LARGE(800, 560),
    SQUARE(480, 360),
    WIDE(900, 300);

    public final int width;
    public final int height;

    Shape(int width, int height) {
      this.width = width;
      this.height = height;
    }
  }

  private final Shape shape;

  @SuppressWarnings("ImmutableEnumChecker") // Constructor references have no state.
  private final Supplier<Painter> painters;

  Panel(Shape shape, Supplier<Painter> painters) {
    this.shape = shape;
    this.painters = painters;
  }

  /** The view that flags and files call by this name. */
  public static Optional<Panel> withId(String id) {
    return Stream.of(values()).filter(panel -> Texts.id(panel).equals(id)).findFirst();
  }

  public Shape shape() {
    return shape;
  }

  /** Whether it draws anything from the measured resonance curve. */
  public boolean showsCurve() {
    return this == ORDER || this == PREDICTION || this == RASTER;
  }

  public String title() {
    return Texts.get("live.panel." + Texts.id(this));
  }

  /** What the view shows and which keys work on it, for a screen reader. */
  public String description() {
    return Texts.get("live.panel." + Texts.id(this) + ".help");
  }

  /** A new painter, with caches of its own. */
  public Painter painter() {
    return painters.get();
  }

  private static Painter nodesOrHypergraph() {
    Painter nodes = new NetworkPainter();
    Painter hypergraph = new HypergraphPainter();
    return (g, surface, subject) ->
        (subject.view().style() == View.Style.HYPERGRAPH ? hypergraph : nodes)
            .paint(g, surface, subject);
  }

  private static Painter fullOrBoldOrder() {
    Painter full = new OrderPainter();
    Painter bold = new BoldOrderPainter();
    return (g, surface, state) ->
        (surface.detail().isStage() ? bold : full).paint(g, surface, state);
  }
}
