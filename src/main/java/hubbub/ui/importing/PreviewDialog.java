package hubbub.ui.importing;

import atlantafx.base.theme.Styles;
import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.NetworkChoices;
import hubbub.files.graphs.Note;
import hubbub.files.graphs.OpenedNetwork;
import hubbub.files.graphs.Setting;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.network.NetworkPainter;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.PictureView;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.Comparator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows what a file was read as, and lets the user change that before it replaces the run. */
final class PreviewDialog implements Previewer.Listener {
  private static final double WIDTH = 960;
  private static final double HEIGHT = 596;

  private final Dialog<ButtonType> dialog = new Dialog<>();
  private final ChoicesPane choices = new ChoicesPane(this::update);
  private final SettingsPane settings = new SettingsPane(this::update);
  private final Painter painter = new NetworkPainter(false);
  private final Label summary = Controls.paragraph("", Styles.TEXT_BOLD);
  private final Label problem = Controls.paragraph("", "problem");
  private final ProgressBar progress = new ProgressBar();
  private final VBox notes = new VBox(4);
  private final ObjectProperty<@Nullable OpenedNetwork> ready = new SimpleObjectProperty<>();
  private final PictureView picture;
  private final Previewer previewer;
  private final Path path;
  private String format = "";

  /** {@code file} is null if it was refused. */
  PreviewDialog(Shell shell, Path path, @Nullable GraphFile file) {
    this.path = path;
    picture = new PictureView(shell.session(), Texts.get("importing.picture"));
    previewer = new Previewer(path, file, this, shell.messages());
    ButtonType open = new ButtonType(Texts.get("importing.accept"), ButtonBar.ButtonData.OK_DONE);
    ButtonType cancel =
        new ButtonType(Texts.get("importing.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    shell.adopt(dialog).setTitle(Texts.get("importing.title", path.getFileName()));
    dialog.setResizable(true);
    dialog.getDialogPane().setId("file-preview");
    dialog.getDialogPane().setPrefSize(WIDTH, HEIGHT);
    // A dialog pane opens at its least width, whatever it prefers.
    dialog.getDialogPane().setMinWidth(WIDTH);
    dialog.getDialogPane().getButtonTypes().setAll(open, cancel);
    dialog.getDialogPane().setContent(content());
    Button accept = (Button) dialog.getDialogPane().lookupButton(open);
    Controls.explained(accept, Texts.get("importing.accept.help")).setId("preview-open");
    accept.disableProperty().bind(ready.isNull());
    Controls.takeFocusFromCancel(accept);
    dialog.setOnHidden(
        event -> {
          previewer.close();
          OpenedNetwork opened = ready.get();
          if (open.equals(dialog.getResult()) && opened != null) {
            shell.session().load(opened.experiment().scenario());
            shell.session().playingProperty().set(true);
            shell.documents().remember(path);
          }
        });
  }

  void show() {
    update();
    dialog.show();
  }

  private Node content() {
    summary.setId("preview-summary");
    problem.setId("preview-problem");
    notes.setId("preview-notes");
    progress.setAccessibleText(Texts.get("importing.reading", path.getFileName()));
    StackPane frame = new StackPane(picture, progress, problem);
    frame.getStyleClass().add("frame");
    ScrollPane told = scrolling(notes, "notes");
    told.setFocusTraversable(true);
    told.setAccessibleText(Texts.get("importing.notes"));
    VBox left = new VBox(8, summary, frame, told);
    VBox.setVgrow(frame, Priority.ALWAYS);
    HBox.setHgrow(left, Priority.ALWAYS);
    left.setPrefWidth(300);
    HBox both =
        new HBox(16, left, scrolling(new VBox(10, choices.node(), settings.node()), "choices"));

    return both;
  }

  private static ScrollPane scrolling(Node content, String style) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    pane.getStyleClass().add(style);
    return pane;
  }

  private void update() {
    ready.set(null);
    reached(ProgressBar.INDETERMINATE_PROGRESS);
    try {
      previewer.request(choices.request(settings.options()));
    } catch (BadInputException refusal) {
      previewer.cancel();
      refused(refusal);
    }
  }

  @Override
  public void reached(double fraction) {
    problem.setText("");
    progress.setProgress(fraction);
    progress.setVisible(true);
  }

  @Override
  public void read(GraphFile file, NetworkChoices chosen) {
    format = file.format().title();
    choices.show(file, chosen);
    settings.offer(file.numericColumns());
  }

  @Override
  public void opened(OpenedNetwork opened) {
    Network network = opened.network();
    ready.set(opened);
    choices.show(network);
    summary.setText(
        Texts.get(
            "importing.summary",
            format,
            network.nodeCount(),
            network.graph().linkCount(),
            network.influencers().size(),
            network.partitions().count()));
    notes
        .getChildren()
        .setAll(
            opened.notes().stream()
                .sorted(Comparator.comparing(note -> note.setting() == null))
                .map(this::line)
                .toList());
  }

  @Override
  public void laidOut(PaintState subject) {
    stopProgress();
    picture.setVisible(true);
    picture.show(painter.of(subject));
  }

  @Override
  public void refused(BadInputException refusal) {
    stopProgress();
    picture.setVisible(false);
    summary.setText(Texts.get("importing.refused"));
    problem.setText(
        String.valueOf(refusal.getMessage())
            .replace(path.toString(), String.valueOf(path.getFileName())));
    notes.getChildren().clear();
    if (refusal instanceof GraphFileException known) {
      known.setting().ifPresent(settings::reveal);
    }
  }

  /** An indeterminate bar goes on animating even while it is hidden. */
  private void stopProgress() {
    progress.setProgress(0);
    progress.setVisible(false);
  }

  /** A guess is marked, and has a button that leads to its setting. */
  private Node line(Note note) {
    Setting setting = note.setting();
    Label text = Controls.paragraph(note.text());
    text.setGraphic(new FontIcon(setting == null ? Feather.INFO : Feather.HELP_CIRCLE));
    HBox line = new HBox(8, text);
    if (setting != null) {
      Button change =
          Controls.button(
              Texts.get("importing.change"),
              Texts.get("importing.change.help", SettingsPane.name(setting)),
              () -> settings.reveal(setting));
      change.getStyleClass().add(Styles.FLAT);
      change.setMinWidth(Button.USE_PREF_SIZE);
      line.getChildren().add(change);
    }
    return line;
  }
}
