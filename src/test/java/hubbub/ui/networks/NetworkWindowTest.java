package hubbub.ui.networks;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.network.Centrality;
import hubbub.network.Generator;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.ui.WindowTest;
import hubbub.ui.session.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class NetworkWindowTest extends WindowTest {
  private static final int VALJEAN = 11;

  @Override
  protected Experiment experiment() {
    return Experiment.of(Example.LES_MISERABLES.scenario());
  }

  private List<String> influencers() {
    Network network = session.moment().network();
    return network.influencers().stream().map(network.graph()::name).toList();
  }

  private void press(String id) {
    Button button = find(id);
    act(button::fire);
  }

  private void type(String id, String text) {
    TextField field = find(id);
    act(() -> field.setText(text));
  }

  private void type(Node form, String name, String text) {
    act(
        () ->
            form.lookupAll(".number-field").stream()
                .filter(field -> name.equals(field.getAccessibleText()))
                .forEach(field -> ((TextField) field).setText(text)));
  }

  private void awaitText(String query, String words) {
    await(
        () ->
            robot.lookup(query).queryAllAs(Label.class).stream()
                .anyMatch(label -> label.getText().contains(words)));
  }

  @Test
  void influencersAreChosenByCentralityAndUndone() {
    choose("Choose influencers…");
    type("#networks-count", "77");
    press("#networks-choose");
    awaitText(".problem", "from 0 to 76");

    ComboBox<Centrality> centrality = find("#networks-centrality");
    act(() -> centrality.setValue(Centrality.BETWEENNESS));
    type("#networks-count", "2");
    press("#networks-choose");
    await(() -> influencers().equals(List.of("Valjean", "Myriel")));
    assertThat(ask(() -> session.moment().scenario().changes().get(0).change()))
        .isEqualTo(new Change.SetInfluencers(List.of(VALJEAN, 0)));

    choose("Undo change of influencers");
    await(() -> influencers().size() == 5);
    choose("Redo change of influencers");
    await(() -> influencers().size() == 2);

    choose("Network summary…");
    awaitText("#summary-counts", "77 nodes, 254 links, 2 influencers");
    act(() -> session.editInfluencers(List.of(0)));
    awaitText("#summary-counts", "1 influencer,");
    awaitText(".network-hint", "87% of the followers");
  }

  @Test
  void undoRestoresOwnValuesAndPlacesUntilAnotherNetworkOpens() {
    act(() -> session.apply(new Change.SetOwn(VALJEAN, Map.of(Parameter.Q, 0.0))));
    List<Integer> revealed = new ArrayList<>();
    act(() -> session.onReveal(revealed::add));
    choose("Find node…");
    type("#networks-search", "valj");
    TextField search = find("#networks-search");
    act(
        () ->
            search.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
    await(() -> revealed.equals(List.of(VALJEAN)));
    act(() -> session.editInfluencers(List.of(48, 55)));
    await(() -> !influencers().contains("Valjean") && session.parameters().own().isEmpty());
    choose("Undo change of influencers");
    await(() -> session.isSettled() && influencers().get(0).equals("Valjean"));
    assertThat(ask(() -> session.moment().parameters().own())).containsOnlyKeys(VALJEAN);

    Map<Integer, Layout.Point> moved = Map.of(3, new Layout.Point(0.5, 0.5));
    act(() -> session.changeView(view -> view.withMoved(moved)));
    act(() -> session.edited(new Edit.Moves(Map.of(), moved)));
    press("#networks-lay-out");
    assertThat(ask(() -> session.view().moved())).isEmpty();
    choose("Undo move of nodes");
    assertThat(ask(() -> session.view().moved())).isEqualTo(moved);

    act(() -> session.load(Example.KARATE.scenario()));
    await(() -> session.moment().network().nodeCount() == 34);
    // With nothing to redo, the item names no edit.
    choose("Redo");
    assertThat(ask(() -> search.getText())).isEmpty();
  }

  @Test
  void thePreviewFollowsTheSettingsAndBecomesTheRun() {
    choose("New network…");
    awaitText("#preview-counts", "703 nodes");
    Node form = find(".generator-form");
    type(form, "Influencers", "2");
    type(form, "Followers of a + b", "50");
    awaitText("#preview-counts", "252 nodes, 300 links");

    ComboBox<Generator> kind = find("#networks-new-kind");
    act(() -> kind.setValue(Generator.PREFERENTIAL));
    type(form, "Nodes", "30");
    type(form, "Influencers", "30");
    awaitText("#preview-problem", "too few");
    type(form, "Influencers", "many");
    type(form, "Nodes", "60");
    press("#networks-new-create");
    awaitText(".problem", "not a number");
    assertThat(ask(() -> session.moment().network().nodeCount())).isEqualTo(77);

    type(form, "Influencers", "4");
    press("#networks-new-create");
    await(() -> session.moment().network().nodeCount() == 60);
    assertThat(ask(this::influencers)).hasSize(4);
  }
}
