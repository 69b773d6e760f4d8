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
  private @Nullable ResonancePage page;

  @Override
  public void install(Shell shell) {
    SweepTabModel board = new SweepTabModel(shell);
    shell.setPage(Tab.RESONANCE, () -> page(shell, board).node());
    shell.documents().addOpener(SweepFolder::isSweep, files(shell, board)::open);
    shell.addExportable(
        new Exportable(
            Texts.get("resonance.figure"),
            Tab.RESONANCE,
            SweepPicture.WIDTH,
            SweepPicture.HEIGHT,
            () -> board.picture().map(ResonanceFeature::figure)));
    shell.onClosed(board::stop);
    Runnable findBest = () -> new BestNoiseDialog(shell).show();
    shell.command(Group.EXPERIMENT_TOOLS, "resonance.best.menu", "B", findBest);
    shell.sections().add(sideButton(findBest));
  }

  private static Exportable.Figure figure(SweepPicture picture) {
    return new Exportable.Figure(picture, Experiment.of(picture.front().sweep().scenario()));
  }

  private static Node sideButton(Runnable findBest) {
    Button button = Controls.wideButton("resonance.best", findBest);
    VBox box = new VBox(button);
    box.setPadding(new Insets(6, 14, 8, 14));
    return box;
  }

  /** The page is made only when it is first needed. */
  private ResonancePage page(Shell shell, SweepTabModel board) {
    if (page == null) {
      page = new ResonancePage(shell, board, files(shell, board));
    }
    return page;
  }

  private SweepFiles files(Shell shell, SweepTabModel board) {
    return new SweepFiles(
        shell,
        board,
        layer -> {
          page(shell, board).showOpened(layer);
          shell.tabProperty().set(Tab.RESONANCE);
        });
  }
}
