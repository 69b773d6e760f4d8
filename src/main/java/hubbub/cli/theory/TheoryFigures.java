package hubbub.cli.theory;

import hubbub.dynamics.Parameters;
import hubbub.export.figure.Figures;
import hubbub.files.SafeFiles;
import hubbub.picture.Theme;
import hubbub.picture.theory.TheoryChart;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The charts of {@code theory --out}. Separate, so that no graphics load without that flag. */
final class TheoryFigures {
  private TheoryFigures() {}

  static void write(Path folder, Parameters at) {
    System.setProperty("java.awt.headless", "true");
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw SafeFiles.refusal(folder, e);
    }
    for (TheoryChart chart : TheoryChart.values()) {
      for (String ending : List.of(".png", ".svg")) {
        Path file = folder.resolve("theory-" + Texts.id(chart) + ending);
        Figures.write(
            file, chart.picture(at), TheoryChart.WIDTH, TheoryChart.HEIGHT, 2, Theme.LIGHT);
      }
    }
    System.err.println(Texts.get("theory.written", folder));
  }
}
