package hubbub.files.graphs;

/** Which way a file's links carry influence. */
public enum Direction {
  /** From the first column or the row to the second column or the column. */
  AS_GIVEN,
  REVERSED,
  UNDIRECTED
}
