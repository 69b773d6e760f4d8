package hubbub.ui.networks;

import hubbub.network.Network;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** Search by name, which lets the keyboard alone reach any node. */
final class NodeFinder {
  private static final int MOST = 100;
  private static final int ROWS = 4;
  private static final int ROW_HEIGHT = 24;

  private final Session session;
  private final Latest searching;
  private final TextField field = new TextField();
  private final ListView<Integer> matches = new ListView<>();
  private final Label none = Controls.paragraph("", "hint");
  private final VBox box;
  private Network network;

  NodeFinder(Shell shell) {
    session = shell.session();
    network = session.moment().network();
    searching = new Latest(shell.messages()::report);
    field.setId("node-search");
    field.setPromptText(Texts.get("networks.search"));
    field.setAccessibleText(Texts.get("networks.search"));
    Controls.explained(field, Texts.get("networks.search.tip"));
    field.textProperty().addListener((property, before, now) -> search(false));
    field.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    matches.setId("node-matches");
    matches.setAccessibleText(Texts.get("networks.search.results"));
    Controls.explained(matches, Texts.get("networks.search.results.tip"));
    matches.setCellFactory(TextFieldListCell.forListView(Controls.naming(this::describe)));
    matches.setFixedCellSize(ROW_HEIGHT);
    matches.visibleProperty().bind(Bindings.isNotEmpty(matches.getItems()));
    matches.managedProperty().bind(matches.visibleProperty());
    matches.setOnMouseClicked(event -> reveal());
    matches.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            reveal();
          }
        });
    box = new VBox(6, field, none, matches);
    session.networkProperty().subscribe(this::follow);
  }

  Node node() {
    return box;
  }

  void focus() {
    field.requestFocus();
    field.selectAll();
  }

  private void follow(Network now) {
    if (!now.graph().equals(network.graph())) {
      matches.getItems().clear();
      field.clear();
    }
    network = now;
    matches.refresh();
  }

  private void pressed(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER) {
      search(true);
    } else if (event.getCode() == KeyCode.ESCAPE && !field.getText().isEmpty()) {
      field.clear();
    } else if (event.getCode() == KeyCode.DOWN && matches.isVisible()) {
      matches.getSelectionModel().selectFirst();
      matches.requestFocus();
    } else {
      return;
    }
    event.consume();
  }

  private void search(boolean showFirst) {
    List<String> names = network.graph().names();
    String text = field.getText();
    searching.replaceWith(
        deliver -> {
          List<Integer> found = NameSearch.matches(names, text, MOST);
          deliver.accept(() -> list(found, showFirst));
        });
  }

  private void list(List<Integer> found, boolean showFirst) {
    matches.getSelectionModel().clearSelection();
    matches.getItems().setAll(found);
    matches.setPrefHeight(ROW_HEIGHT * Math.min(ROWS, found.size()) + 2);
    matches.scrollTo(0);
    boolean missed = found.isEmpty() && !field.getText().isBlank();
    none.setText(missed ? Texts.get("networks.search.none") : "");
    if (showFirst) {
      matches.getSelectionModel().selectFirst();
      reveal();
    }
  }

  private String describe(int node) {
    String name = network.graph().name(node);
    return network.isInfluencer(node) ? Texts.get("networks.search.influencer", name) : name;
  }

  private void reveal() {
    Integer node = matches.getSelectionModel().getSelectedItem();
    if (node != null) {
      session.reveal(node);
    }
  }
}
