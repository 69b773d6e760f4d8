package hubbub.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.files.graphs.Scratch;
import hubbub.files.graphs.export.GraphExport;
import hubbub.files.scenario.ScenarioFile;
import hubbub.network.Network;
import hubbub.network.Weighting;
import hubbub.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class ImportWindowTest extends WindowTest {
  private void open(Path file) {
    act(() -> shell.documents().open(file));
  }

  private void press(String query) {
    ButtonBase button = find(query);
    await(() -> !button.isDisabled());
    act(button::fire);
  }

  private void awaitText(String query, String part) {
    Label label = find(query);
    await(() -> label.getText().contains(part));
  }

  private Network network() {
    return session.moment().network();
  }

  @Test
  void previewsTheChoicesAndOpensWhatItShows() throws IOException {
    Path file = Files.writeString(folder.resolve("towns.csv"), "a,b,2\nb,c,3\nc,d,4\nx,y,5\n");
    open(file);
    awaitText("#preview-summary", "Nodes 6");
    press("#importing-largest");
    awaitText("#preview-summary", "Nodes 4");
    press("Reversed");
    press("The file's");
    assertThat(ask(() -> network().nodeCount())).isEqualTo(902);
    press("#importing-accept");
    await(() -> network().nodeCount() == 4);
    Network opened = ask(this::network);
    assertThat(opened.weighting()).isEqualTo(new Weighting.AsGiven());
    assertThat(opened.graph().name(opened.graph().source(0))).isEqualTo("b");
    assertThat(ask(() -> shell.documents().recent())).contains(file);
  }

  @Test
  void refusesABrokenFileAndLetsASettingMendAnother() throws IOException {
    open(Scratch.resource("samples/short-row.csv"));
    Node messages = find("#messages");
    await(
        () ->
            messages.lookupAll(".notification").stream()
                .map(Node::getAccessibleText)
                .collect(Collectors.joining())
                .contains("short-row.csv, line 3"));
    open(Files.writeString(folder.resolve("lists.txt"), "1 2 3 4\n1 2\n2 3 4\n"));
    awaitText("#preview-problem", "lists.txt, line 2");
    ComboBox<String> format = find("#preview-format");
    act(() -> format.setValue("adjacency-list"));
    awaitText("#preview-summary", "Links 5");
    press("Cancel");
    assertThat(ask(() -> session.isSettled() && network().nodeCount() == 902)).isTrue();
  }

  @Test
  void exportsTheNetworkWithItsScenario() {
    Network shown = ask(this::network);
    Path file = folder.resolve("two.gexf");
    Path scenario = folder.resolve("two.gexf.hubbub.json");
    act(() -> NetworkExport.write(shell, GraphExport.GEXF, file));
    await(() -> Files.exists(scenario));
    assertThat(ScenarioFile.read(scenario).scenario().network()).isEqualTo(shown);
    open(file);
    press("#importing-accept");
    await(() -> session.moment().scenario().title().equals("two"));
    assertThat(ask(this::network)).isEqualTo(shown);
  }

  @Test
  void offersTheOtherSheets() {
    open(Scratch.resource("binary/book.xlsx"));
    awaitText("#preview-summary", "Nodes 4");
    ComboBox<String> part = find("#preview-part");
    assertThat(ask(() -> List.copyOf(part.getItems()))).contains("Summer", "Winter");
    act(() -> part.setValue("Winter"));
    awaitText("#preview-summary", "Nodes 2");
    press("Cancel");
  }

  @Test
  void thinsADenseNetworkAndDrawsItWhereTheFileSays() throws IOException {
    StringBuilder json = new StringBuilder("{\"nodes\": [");
    json.append(
            IntStream.range(0, 12)
                .mapToObj(
                    node -> "{\"id\": " + node + ", \"x\": " + node + ", \"y\": " + node % 2 + "}")
                .collect(Collectors.joining(",")))
        .append("], \"links\": [");
    json.append(
        IntStream.range(0, 144)
            .filter(cell -> cell / 12 < cell % 12)
            .mapToObj(cell -> "[" + cell / 12 + "," + cell % 12 + "," + cell + "]")
            .collect(Collectors.joining(",")));
    open(Files.writeString(folder.resolve("dense.json"), json + "]}"));
    awaitText("#preview-summary", "Links 66");
    press("Keep the strongest");
    awaitText("#preview-summary", "Links 18");
    press("#importing-accept");
    await(() -> network().nodeCount() == 12);
    assertThat(ask(() -> network().influencers().get(0))).isEqualTo(11);
    assertThat(ask(() -> session.view().moved().get(11).x())).isEqualTo(1);
  }
}
