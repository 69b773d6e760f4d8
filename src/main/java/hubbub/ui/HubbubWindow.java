package hubbub.ui;

import hubbub.experiment.Experiment;
import hubbub.files.settings.SettingsFolder;
import hubbub.files.settings.SettingsStore;
import hubbub.network.Layout;
import hubbub.picture.PaintState;
import hubbub.picture.Panel;
import hubbub.ui.compare.CompareFeature;
import hubbub.ui.export.ExportFeature;
import hubbub.ui.hubs.HubsFeature;
import hubbub.ui.importing.ImportFeature;
import hubbub.ui.lifecycle.LifecycleFeature;
import hubbub.ui.live.FirstCue;
import hubbub.ui.live.LiveFeature;
import hubbub.ui.networks.NetworkFeature;
import hubbub.ui.resonance.ResonanceFeature;
import hubbub.ui.scenarios.ScenarioFeature;
import hubbub.ui.session.PreparedRun;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Look;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.ShellMenus;
import hubbub.ui.teaching.TeachingFeature;
import hubbub.ui.theory.TheoryFeature;
import hubbub.ui.undo.UndoFeature;
import hubbub.ui.unsaved.UnsavedFeature;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Puts the window together from its features. */
public final class HubbubWindow {
  private final PreparedRun opening;
  private final LifecycleFeature lifecycle;
  private final Layout layout;
  private final boolean firstLaunch;
  private final SettingsFolder home = SettingsFolder.ofUser();

  /**
   * Does the slow part of opening, so call it off the JavaFX thread.
   *
   * @param chosen what to play; null for the last experiment, or two influencers at first
   */
  public HubbubWindow(@Nullable Experiment chosen) {
    SettingsStore memory = new SettingsStore(home);
    firstLaunch = chosen == null && memory.isEmpty();
    Experiment experiment =
        Optional.ofNullable(chosen)
            .or(memory::lastExperiment)
            .orElseGet(() -> Experiment.of(FirstCue.scenario()));
    lifecycle = new LifecycleFeature(memory);
    opening = PreparedRun.of(experiment);
    layout = opening.firstLayout();
  }

  /** Paints each view once, so that Java 2D starts up while JavaFX builds the controls. */
  void warmPainters() {
    PaintState subject = new PaintState(opening.first(), opening.experiment().view(), layout);
    BufferedImage scrap = new BufferedImage(440, 200, BufferedImage.TYPE_INT_ARGB_PRE);
    for (Panel panel : Panel.values()) {
      panel.painter().of(subject).paint(scrap, 1, lifecycle.theme());
    }
  }

  /** Builds the window, paused and not yet shown. */
  public Shell build(Stage stage) {
    Look.begin(lifecycle.theme());
    Shell shell = new Shell(stage, opening, layout);
    UnsavedFeature unsaved = new UnsavedFeature(shell, home);
    List<Feature> features =
        List.of(
            new ShellMenus(),
            new LiveFeature(firstLaunch),
            new ScenarioFeature(unsaved),
            new ImportFeature(),
            new NetworkFeature(),
            new UndoFeature(),
            new ResonanceFeature(),
            new HubsFeature(),
            new CompareFeature(),
            new TheoryFeature(),
            new ExportFeature(unsaved),
            new TeachingFeature(),
            unsaved,
            lifecycle);
    features.forEach(feature -> feature.install(shell));
    Look.follow(shell.session());
    shell.showPage();
    if (!opening.experiment().notices().isEmpty()) {
      shell.messages().tell(String.join("\n", opening.experiment().notices()));
    }
    return shell;
  }
}
