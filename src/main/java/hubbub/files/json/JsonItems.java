package hubbub.files.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A JSON array. Leading rows of numbers, such as a network's links, are packed without objects. */
final class JsonItems {
  private static final double[] NO_NUMBERS = {};
  private static final int[] NO_ROWS = {};

  private final List<JsonTree.Node> rest = new ArrayList<>();
  private double[] numbers = NO_NUMBERS;
  private int[] ends = NO_ROWS;
  private int[] lines = NO_ROWS;
  private int rows;

  void add(JsonTree.Node item) {
    if (rest.isEmpty() && item.value() instanceof JsonItems row && row.isPackable(item.line())) {
      pack(row, item.line());
    } else {
      rest.add(item);
    }
  }

  int size() {
    return rows + rest.size();
  }

  JsonTree.Node get(int index) {
    if (index >= rows) {
      return rest.get(index - rows);
    }
    JsonItems row = new JsonItems();
    for (int at = index == 0 ? 0 : ends[index - 1]; at < ends[index]; at++) {
      row.rest.add(new JsonTree.Node(boxed(numbers[at]), lines[index]));
    }
    return new JsonTree.Node(row, lines[index]);
  }

  private static Object boxed(double number) {
    if (JsonTree.isWhole(number) && Double.compare(number, -0.0) != 0) {
      return (long) number;
    }
    return number;
  }

  private boolean isPackable(int line) {
    for (JsonTree.Node item : rest) {
      boolean exact =
          item.value() instanceof Double
              || (item.value() instanceof Long whole && JsonTree.isWhole(whole.doubleValue()));
      if (!exact || item.line() != line) {
        return false;
      }
    }
    return rows == 0;
  }

  private void pack(JsonItems row, int line) {
    int end = rows == 0 ? 0 : ends[rows - 1];
    if (rows == ends.length) {
      ends = Arrays.copyOf(ends, rows + rows / 2 + 4);
      lines = Arrays.copyOf(lines, ends.length);
    }
    if (end + row.size() > numbers.length) {
      numbers = Arrays.copyOf(numbers, end + end / 2 + row.size());
    }
    for (JsonTree.Node item : row.rest) {
      if (item.value() instanceof Number number) {
        numbers[end++] = number.doubleValue();
      }
    }
    lines[rows] = line;
    ends[rows++] = end;
  }
}
