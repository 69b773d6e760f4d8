package hubbub.benchmark;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;

/** The time from launching a program until the network moves on the screen, seen from outside. */
public final class StartBenchmark {
  private static final Rectangle NETWORK = new Rectangle(560, 270, 80, 60);
  private static final int REPEATS = 5;

  /** A blank or a plain window has fewer colours than this; nodes have many more. */
  private static final int COLOURS = 100;

  private StartBenchmark() {}

  /** Takes the command that opens the window. */
  public static void main(String[] command) throws AWTException, IOException, InterruptedException {
    Robot screen = new Robot();
    screen.createScreenCapture(NETWORK);
    double[] seconds = new double[REPEATS];
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
      builder.environment().put("HUBBUB_HOME", Files.createTempDirectory("hubbub").toString());
      long launched = System.nanoTime();
      Process process = builder.start();
      int[] before = null;
      while (process.isAlive()) {
        int[] now =
            screen
                .createScreenCapture(NETWORK)
                .getRGB(0, 0, NETWORK.width, NETWORK.height, null, 0, NETWORK.width);
        if (before != null && !Arrays.equals(before, now)) {
          break;
        }
        before = Arrays.stream(now).distinct().count() > COLOURS ? now : null;
        Thread.sleep(40);
      }
      if (!process.isAlive()) {
        throw new IllegalStateException("The program ended before its network moved.");
      }
      seconds[repeat] = (System.nanoTime() - launched) / 1e9;
      process.destroyForcibly();
      process.waitFor();
      Thread.sleep(500);
    }
    System.out.printf(Locale.ROOT, "First launch: %.2f s. ", seconds[0]);
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "Median of %d: %.2f s (%.2f–%.2f).%n",
        REPEATS,
        seconds[REPEATS / 2],
        seconds[0],
        seconds[REPEATS - 1]);
  }
}
