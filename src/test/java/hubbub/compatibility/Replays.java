package hubbub.compatibility;

import hubbub.dynamics.Phasors;
import hubbub.experiment.Experiment;
import hubbub.experiment.Simulation;
import hubbub.experiment.sweep.Sweeper;
import hubbub.files.scenario.ScenarioFile;
import hubbub.files.sweep.SweepFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The exact numbers that a fixture gives. A fixture is a folder in solver-N: "scenario-NAME" with a
 * saved scenario.json, or "sweep-NAME" with the sweep.json of a sweep that was stopped midway.
 *
 * <p>For a new solver, save such files with it (the earlier folder shows what to cover), and write
 * the missing numbers.txt beside each:
 *
 * <pre>
 * mvn -q test-compile dependency:build-classpath -Dmdep.outputFile=target/libraries
 * java -cp target/test-classes:target/classes:$(cat target/libraries) \
 *     hubbub.compatibility.Replays src/test/resources/hubbub/compatibility/solver-2
 * </pre>
 */
final class Replays {
  static final String NUMBERS = "numbers.txt";
  private static final int READINGS = 12;

  private Replays() {}

  public static void main(String[] arguments) throws IOException {
    for (Path fixture : Fixtures.in(Path.of(arguments[0]), "")) {
      Path file = fixture.resolve(NUMBERS);
      if (!Files.exists(file)) {
        Files.writeString(
            file, String.join("\n", numbers(fixture)) + "\n", StandardOpenOption.CREATE_NEW);
      }
    }
  }

  static List<String> numbers(Path fixture) {
    return SweepFolder.isSweep(fixture) ? resumed(fixture) : played(experiment(fixture));
  }

  static Experiment experiment(Path fixture) {
    return ScenarioFile.read(fixture.resolve("scenario.json"));
  }

  static List<String> played(Experiment experiment) {
    Simulation simulation = new Simulation(experiment.scenario());
    List<String> lines = new ArrayList<>();
    for (int reading = 0; reading <= READINGS; reading++) {
      simulation.goTo(experiment.length() * reading / READINGS);
      lines.add("tick " + simulation.tick() + " R " + Double.toHexString(simulation.order()));
    }
    Phasors nodes = simulation.moment().snapshot().nodes();
    ByteBuffer phases = ByteBuffer.allocate(2 * Float.BYTES * nodes.size());
    for (int node = 0; node < nodes.size(); node++) {
      phases.putFloat(nodes.re(node)).putFloat(nodes.im(node));
    }
    lines.add("phases " + checksum(phases));
    return lines;
  }

  private static List<String> resumed(Path fixture) {
    var saved = SweepFolder.at(fixture).read();
    if (saved.finished().isEmpty() || saved.isComplete()) {
      throw new AssertionError(fixture + " was not stopped midway");
    }
    try (Sweeper sweeper = Sweeper.start(saved, Sweeper.Order.IN_TURN, 2)) {
      if (!sweeper.awaitEnd(Duration.ofMinutes(2))) {
        throw new AssertionError(fixture + " did not end");
      }
      List<String> lines = new ArrayList<>();
      for (var entry : sweeper.result().finished().entrySet()) {
        var point = entry.getValue();
        ByteBuffer counts = ByteBuffer.allocate(Long.BYTES * point.counts().size());
        point.counts().forEach(counts::putLong);
        lines.add(
            "point %s mean %s error %s deviation %s counts %s"
                .formatted(
                    entry.getKey(),
                    Double.toHexString(point.mean()),
                    Double.toHexString(point.standardError()),
                    Double.toHexString(point.standardDeviation()),
                    checksum(counts)));
      }
      return lines;
    }
  }

  private static String checksum(ByteBuffer bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes.array());
    return Long.toHexString(sum.getValue());
  }
}
