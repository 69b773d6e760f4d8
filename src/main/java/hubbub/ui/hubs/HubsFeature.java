package hubbub.ui.hubs;

import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.experiment.hubs.HubResult;
import hubbub.experiment.hubs.HubSearch;
import hubbub.picture.hubs.HubsPicture;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The button and menu item of the search, and its plot among the figures. */
public final class HubsFeature implements Feature {
  private @Nullable HubsDialog dialog;

  @Override
  public void install(Shell shell) {
    shell.command(Group.EXPERIMENT_TOOLS, "hubs.open.menu", () -> open(shell));
    VBox box = new VBox(Controls.wideButton("hubs.open", () -> open(shell)));
    box.setPadding(new Insets(0, 14, 8, 14));
    shell.sections().add(box);
    shell.addExportable(
        new Exportable(
            Texts.get("hubs.open"),
            Tab.LIVE,
            HubsPicture.WIDTH,
            HubsPicture.HEIGHT,
            () ->
                Optional.ofNullable(dialog)
                    .map(HubsDialog::result)
                    .filter(HubResult::isComplete)
                    .map(
                        result ->
                            new Exportable.Figure(
                                new HubsPicture(result), Experiment.of(result.scenario())))));
    shell.onClosed(() -> Optional.ofNullable(dialog).ifPresent(HubsDialog::close));
  }

  private void open(Shell shell) {
    Session session = shell.session();
    List<Integer> hubs = session.moment().network().influencers();
    // The search decides which hubs are quiet, so an earlier choice is no other set-up.
    Scenario scenario =
        session.moment().afresh().with(HubSearch.withNoiseIn(session.parameters(), hubs, hubs));
    try {
      HubSearch search = new HubSearch(scenario);
      HubResult known =
          dialog != null
                  && dialog.result().isComplete()
                  && dialog.result().scenario().equals(scenario)
              ? dialog.result()
              : search.nothingYet();
      if (dialog != null) {
        dialog.close();
      }
      dialog = new HubsDialog(shell, search, known);
      dialog.show();
    } catch (BadInputException refused) {
      shell.messages().report(refused);
    }
  }
}
