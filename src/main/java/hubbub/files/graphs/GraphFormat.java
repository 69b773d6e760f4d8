package hubbub.files.graphs;

import hubbub.text.Texts;

/** The kinds of network file that can be read. */
public enum GraphFormat {
  EDGE_LIST,
  MATRIX,
  ADJACENCY_LIST,
  GRAPHML,
  GEXF,
  GML,
  PAJEK,
  DOT,
  MATRIX_MARKET,
  XGMML,
  SIF,
  TGF,
  JSON,
  DL,
  DGS;

  public String title() {
    return Texts.get("reading.formats." + Texts.id(this));
  }
}
