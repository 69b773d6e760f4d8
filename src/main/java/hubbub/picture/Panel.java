package hubbub.picture;

import hubbub.experiment.View;
import hubbub.picture.hypergraph.HypergraphPainter;
import hubbub.picture.network.NetworkPainter;
import hubbub.picture.plots.FieldsPainter;
import hubbub.picture.plots.OrderPainter;
import hubbub.picture.plots.PredictionPainter;
import hubbub.text.Texts;

/** The live views, each of which can stand alone in the window, a figure or a movie. */
public enum Panel {
  /** Nodes or the hypergraph, as the view's style says. */
  NETWORK,
  FIELDS,
  ORDER,
  PREDICTION;

  public String title() {
    return Texts.get("live.panel." + Texts.id(this));
  }

  /** A new painter, with caches of its own. */
  public Painter painter() {
    return switch (this) {
      case NETWORK -> styled(new NetworkPainter(), new HypergraphPainter());
      case FIELDS -> new FieldsPainter();
      case ORDER -> new OrderPainter();
      case PREDICTION -> new PredictionPainter();
    };
  }

  private static Painter styled(Painter nodes, Painter hypergraph) {
    return (g, surface, subject) ->
        (subject.view().style() == View.Style.HYPERGRAPH ? hypergraph : nodes)
            .paint(g, surface, subject);
  }
}
