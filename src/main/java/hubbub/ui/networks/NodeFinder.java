package hubbub.ui.networks;

import hubbub.network.Network;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Latest;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.controlsfx.control.textfield.TextFields;

/** Search by name, which lets the keyboard alone reach any node. */
final class NodeFinder {
  private static final int MOST = 100;

  private final Session session;
  private final Latest searching;
  private final TextField field = Controls.described(new TextField(), "networks.search");
  private final Label none = Controls.paragraph("", "hint");
  private final VBox box = new VBox(6, field, none);

  /** Completions are looked for on another thread. */
  private volatile Network network;

  NodeFinder(Shell shell) {
    session = shell.session();
    network = session.moment().network();
    searching = new Latest(shell.messages()::report);
    field.setPromptText(Texts.get("networks.search"));
    AutoCompletionBinding<Integer> completion =
        TextFields.bindAutoCompletion(
            field,
            request -> matches(request.getUserText()),
            Controls.naming(node -> network.graph().name(node)));
    completion.setDelay(50); // A longer list would be pushed up over the field on a small screen.
    completion.setVisibleRowCount(5);
    completion.prefWidthProperty().bind(field.widthProperty());
    completion.setOnAutoCompleted(event -> session.reveal(event.getCompletion()));
    field.setOnAction(
        event -> {
          String text = field.getText();
          searching.replaceWith(() -> matches(text), this::revealFirst);
        });
    field.textProperty().subscribe(text -> none.setText(""));
    session
        .networkProperty()
        .subscribe(
            now -> {
              if (!now.graph().equals(network.graph())) {
                searching.cancel();
                field.clear();
              }
              network = now;
            });
  }

  Node node() {
    return box;
  }

  void focus() {
    field.requestFocus();
    field.selectAll();
  }

  private List<Integer> matches(String text) {
    return NameSearch.matches(network.graph().names(), text, MOST);
  }

  private void revealFirst(List<Integer> found) {
    none.setText(found.isEmpty() ? Texts.get("networks.search.none") : "");
    found.stream().findFirst().ifPresent(session::reveal);
  }
}
