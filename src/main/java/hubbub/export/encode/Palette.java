package hubbub.export.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Chooses a few colours to stand for many, by cutting in two, again and again, the group of colours
 * whose mean fits it worst. Index 0 is left free for transparency.
 */
final class Palette {
  /** Colours that agree in the top six bits of each channel share a cell. */
  private static final int CELLS = 1 << 18;

  private final Cell[] cells = new Cell[CELLS];
  private final List<Cell> used = new ArrayList<>();

  private static final class Cell {
    final int key;
    final long[] sums = new long[3];
    long pixels;
    int index;

    Cell(int key) {
      this.key = key;
    }

    double mean(int channel) {
      return (double) sums[channel] / (double) pixels;
    }
  }

  /** Cells with their mean colour, their squared error, and the channel that holds most of it. */
  private static final class Group {
    final List<Cell> members;
    final double[] mean = new double[3];
    final double error;
    final int widest;

    Group(List<Cell> members) {
      this.members = members;
      double[] errors = new double[3];
      int worst = 0;
      for (int channel = 0; channel < 3; channel++) {
        double pixels = 0;
        for (Cell cell : members) {
          pixels += (double) cell.pixels;
          mean[channel] += (double) cell.sums[channel];
        }
        mean[channel] /= pixels;
        for (Cell cell : members) {
          double off = cell.mean(channel) - mean[channel];
          errors[channel] += off * off * (double) cell.pixels;
        }
        worst = errors[channel] > errors[worst] ? channel : worst;
      }
      widest = worst;
      error = members.size() == 1 ? 0 : errors[0] + errors[1] + errors[2];
    }

    List<Group> halves() {
      List<Cell> below = new ArrayList<>();
      List<Cell> above = new ArrayList<>();
      members.forEach(cell -> (cell.mean(widest) < mean[widest] ? below : above).add(cell));
      return List.of(new Group(below), new Group(above));
    }

    int colour() {
      return (int) ((Math.round(mean[2]) << 16) | (Math.round(mean[1]) << 8) | Math.round(mean[0]));
    }
  }

  void clear() {
    used.forEach(cell -> cells[cell.key] = null);
    used.clear();
  }

  void count(int rgb) {
    int key = key(rgb);
    if (cells[key] == null) {
      cells[key] = new Cell(key);
      used.add(cells[key]);
    }
    Cell cell = cells[key];
    cell.pixels++;
    for (int channel = 0; channel < 3; channel++) {
      cell.sums[channel] += (rgb >> (8 * channel)) & 255;
    }
  }

  /** A table for the colours counted: the free entry, then at most so many. */
  int[] choose(int most) {
    PriorityQueue<Group> groups =
        new PriorityQueue<>(Comparator.comparingDouble(group -> -group.error));
    if (!used.isEmpty()) {
      groups.add(new Group(used));
    }
    while (!groups.isEmpty() && groups.size() < most && groups.element().error > 0) {
      groups.addAll(groups.remove().halves());
    }
    int[] table = new int[most + 1];
    int index = 0;
    for (Group group : groups) {
      table[++index] = group.colour();
      for (Cell cell : group.members) {
        cell.index = index;
      }
    }
    return Arrays.copyOf(table, Math.max(4, index + 1));
  }

  /** Where a colour that was counted stands in the table. */
  int indexOf(int rgb) {
    return cells[key(rgb)].index;
  }

  private static int key(int rgb) {
    return ((rgb >> 6) & 0x3f000) | ((rgb >> 4) & 0xfc0) | ((rgb >> 2) & 0x3f);
  }
}
