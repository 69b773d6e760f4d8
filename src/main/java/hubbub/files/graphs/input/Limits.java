package hubbub.files.graphs.input;

/**
 * How much a file may hold.
 *
 * @param depth of nested elements, lists or subgraphs
 * @param bytes after unpacking
 * @param lineLength in characters, of a table's line or any one value
 */
public record Limits(int nodes, int links, int depth, long bytes, int lineLength) {
  public static final Limits STANDARD =
      new Limits(1_000_000, 10_000_000, 100, 2_000_000_000L, 16_000_000);
}
