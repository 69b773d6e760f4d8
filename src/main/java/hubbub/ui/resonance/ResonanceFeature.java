package hubbub.ui.resonance;

import hubbub.experiment.Experiment;
import hubbub.files.sweep.SweepFolder;
import hubbub.picture.sweep.SweepPicture;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Resonance tab, and "Find the best noise". */
public final class ResonanceFeature implements Feature {
  @Override
  public void install(Shell shell) {
    Parts parts = new Parts(shell);
    shell.setPage(Tab.RESONANCE, () -> parts.page().node());
    shell.documents().addOpener(SweepFolder::isSweep, parts.files::open);
    shell.addExportable(
        new Exportable(
            Texts.get("resonance.figure"),
            Tab.RESONANCE,
            SweepPicture.WIDTH,
            SweepPicture.HEIGHT,
            () -> parts.board.picture().map(ResonanceFeature::figure)));
    shell.onClosed(parts.board::stop);
    Runnable findBest = () -> new BestNoiseDialog(shell).show();
    shell.menus().add(Group.EXPERIMENT_TOOLS, Texts.get("resonance.best.menu"), "B", findBest);
    shell.sections().add(sideButton(findBest));
  }

  private static Exportable.Figure figure(SweepPicture picture) {
    return new Exportable.Figure(picture, Experiment.of(picture.front().sweep().scenario()));
  }

  private static Node sideButton(Runnable findBest) {
    Button button =
        Controls.button(
            Texts.get("resonance.best.menu"), Texts.get("resonance.best.explanation"), findBest);
    button.setId("best-noise");
    button.setMaxWidth(Double.MAX_VALUE);
    VBox box = new VBox(button);
    box.setPadding(new Insets(6, 14, 8, 14));
    return box;
  }

  /** The page is made only when it is first needed. */
  private static final class Parts {
    private final Shell shell;
    private final SweepTabModel board;
    private final SweepFiles files;
    private @Nullable ResonancePage page;

    Parts(Shell shell) {
      this.shell = shell;
      board = new SweepTabModel(shell);
      files = new SweepFiles(shell, board, this::showOpened);
    }

    ResonancePage page() {
      if (page == null) {
        page = new ResonancePage(shell, board, files);
      }
      return page;
    }

    private void showOpened(SweepPicture.Layer layer) {
      page().showOpened(layer);
      shell.tabProperty().set(Tab.RESONANCE);
    }
  }
}
