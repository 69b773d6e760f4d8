package hubbub.ui;

import hubbub.experiment.Experiment;
import hubbub.ui.compare.CompareFeature;
import hubbub.ui.export.ExportFeature;
import hubbub.ui.importing.ImportFeature;
import hubbub.ui.lifecycle.LifecycleFeature;
import hubbub.ui.live.LiveFeature;
import hubbub.ui.networks.NetworkFeature;
import hubbub.ui.resonance.ResonanceFeature;
import hubbub.ui.scenarios.ScenarioFeature;
import hubbub.ui.teaching.TeachingFeature;
import hubbub.ui.theory.TheoryFeature;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Puts the window together from its features. */
public final class HubbubWindow {
  private final Opening opening;
  private final LayoutWorker layouts;

  /** Does the slow part of opening, so call it off the JavaFX thread. */
  public HubbubWindow(Experiment experiment) {
    layouts = new LayoutWorker(experiment.scenario().network());
    opening = Opening.of(experiment);
    layouts.first();
  }

  /** Builds the window, paused and not yet shown. */
  public Shell build(Stage stage) {
    Shell shell = new Shell(stage, opening, layouts);
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    stage.setMinWidth(Math.min(1040, screen.getWidth()));
    stage.setMinHeight(Math.min(620, screen.getHeight()));
    stage.setWidth(Math.min(screen.getWidth(), Math.max(1280, 0.85 * screen.getWidth())));
    stage.setHeight(Math.min(screen.getHeight(), Math.max(720, 0.85 * screen.getHeight())));
    stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
    stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    List<Feature> features =
        List.of(
            new ShellMenus(),
            new LiveFeature(),
            new ScenarioFeature(),
            new ImportFeature(),
            new NetworkFeature(),
            new ResonanceFeature(),
            new CompareFeature(),
            new TheoryFeature(),
            new ExportFeature(),
            new TeachingFeature(),
            new LifecycleFeature());
    features.forEach(feature -> feature.install(shell));
    Look.follow(shell.session());
    shell.showPage();
    if (!opening.experiment().notices().isEmpty()) {
      shell.messages().tell(String.join("\n", opening.experiment().notices()));
    }
    return shell;
  }
}
