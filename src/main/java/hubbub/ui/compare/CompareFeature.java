package hubbub.ui.compare;

import hubbub.experiment.Comparison;
import hubbub.text.Texts;
import hubbub.ui.session.PictureView;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** The Compare tab. The tool bar's playback controls and network chooser act on it too. */
public final class CompareFeature implements Feature {
  @Override
  public void install(Shell shell) {
    ComparisonSession comparing = new ComparisonSession(shell);
    shell.setPage(Tab.COMPARE, () -> page(shell, comparing));
    shell.publish(Comparison.class, () -> Optional.of(comparing.comparison()));
    shell.addExportable(
        new Exportable(Texts.get("compare.figure"), Tab.COMPARE, 1280, 600, comparing::figure));
    shell.onClosed(comparing::close);
  }

  private static Node page(Shell shell, ComparisonSession comparing) {
    PictureView picture = new PictureView(shell.session(), Texts.get("compare.figure"));
    picture.setId("comparison");
    ComparisonView.connect(picture, comparing);
    BorderPane page = new BorderPane(picture);
    page.setTop(new CompareBar(comparing).node());
    return page;
  }
}
