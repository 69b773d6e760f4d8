package hubbub.ui.importing;

import atlantafx.base.theme.Styles;
import hubbub.experiment.Moment;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.files.graphs.DenseWeights;
import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.NetworkChoices;
import hubbub.files.graphs.Note;
import hubbub.files.graphs.OpenedNetwork;
import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.network.Layouts;
import hubbub.network.Network;
import hubbub.network.Summary;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.network.NetworkPainter;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Latest;
import hubbub.ui.session.PictureView;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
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
final class PreviewDialog {
  private static final double WIDTH = 960;
  private static final double HEIGHT = 596;
  private static final View VIEW = View.STANDARD.with(View.Style.PARTITIONS);

  private final DialogBox dialog;
  private final Shell shell;
  private final ChoicesPane choices = new ChoicesPane(this::update);
  private final SettingsPane settings = new SettingsPane(this::update);
  private final Painter painter = new NetworkPainter(false);
  private final Label summary = Controls.paragraph("", Styles.TEXT_BOLD);
  private final Label problem = Controls.paragraph("", "problem");
  private final ProgressBar progress = new ProgressBar();
  private final VBox notes = new VBox(4);
  private final ObjectProperty<@Nullable OpenedNetwork> ready = new SimpleObjectProperty<>();
  private final PictureView picture;
  private final Latest previewing = new Latest(this::failed);
  private final Path path;
  private String format = "";

  // Only the previews touch these, one at a time.
  private @Nullable GraphFile file;
  private ReadOptions readWith = ReadOptions.DETECT;
  private int percent;

  /** {@code file} is null if it was refused. */
  PreviewDialog(Shell shell, Path path, @Nullable GraphFile file) {
    this.path = path;
    picture = new PictureView(shell.session(), Texts.get("importing.picture"));
    this.shell = shell;
    this.file = file;
    dialog =
        new DialogBox(shell.stage(), Texts.get("importing.title", path.getFileName()), content());
    dialog.pane().setId("file-preview");
    dialog.pane().setPrefSize(WIDTH, HEIGHT);
    // A dialog pane opens at its least width, whatever it prefers.
    dialog.pane().setMinWidth(WIDTH);
    dialog.addButton("importing.accept", this::accept).disableProperty().bind(ready.isNull());
    dialog.addDismissal(ButtonType.CANCEL);
    dialog.onClosed(previewing::close);
  }

  private void accept() {
    OpenedNetwork opened = Objects.requireNonNull(ready.get());
    shell.play(opened.experiment().scenario(), opened.places());
    shell.documents().remember(path);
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
    ScrollPane told = Controls.scrolling(notes, "notes");
    told.setFocusTraversable(true);
    told.setAccessibleText(Texts.get("importing.notes"));
    VBox left = new VBox(8, summary, frame, told);
    VBox.setVgrow(frame, Priority.ALWAYS);
    HBox.setHgrow(left, Priority.ALWAYS);
    left.setPrefWidth(300);
    HBox both =
        new HBox(
            16, left, Controls.scrolling(new VBox(10, choices.node(), settings.node()), "choices"));

    return both;
  }

  private void update() {
    ready.set(null);
    reached(ProgressBar.INDETERMINATE_PROGRESS);
    try {
      Request request = choices.request(settings.options());
      previewing.replaceWith(deliver -> preview(request, deliver));
    } catch (BadInputException refusal) {
      previewing.cancel();
      refused(refusal);
    }
  }

  private void preview(Request request, Consumer<Runnable> deliver) {
    if (file == null || !readWith.equals(request.options())) {
      file = null;
      file =
          GraphFile.read(
              path,
              request.options(),
              fraction -> {
                if ((int) (100 * fraction) != percent) {
                  percent = (int) (100 * fraction);
                  deliver.accept(() -> reached(fraction));
                }
              });
      readWith = request.options();
    }
    GraphFile read = file;
    NetworkChoices chosen = request.choicesFor(read);
    deliver.accept(() -> read(read, chosen));
    OpenedNetwork opened = OpenedNetwork.of(read, chosen);
    Optional<String> hint = Summary.of(opened.network()).hint();
    deliver.accept(() -> opened(opened, hint));
    if (!Thread.currentThread().isInterrupted()) {
      Moment start = new Simulation(opened.experiment().scenario()).moment();
      View view = VIEW.withMoved(opened.places());
      Layouts.improve(
          opened.network(),
          layout -> deliver.accept(() -> laidOut(new PaintState(start, view, layout))));
    }
  }

  private void failed(Throwable failure) {
    if (failure instanceof BadInputException refusal) {
      refused(refusal);
    } else if (failure instanceof OutOfMemoryError) {
      refused(new BadInputException(Texts.get("importing.memory"), failure));
    } else {
      refused(new BadInputException(failure.toString(), failure));
      shell.messages().report(failure);
    }
  }

  private void reached(double fraction) {
    problem.setText("");
    progress.setProgress(fraction);
    progress.setVisible(true);
  }

  private void read(GraphFile file, NetworkChoices chosen) {
    format = file.format().title();
    choices.show(file, chosen);
    settings.offer(Setting.WEIGHT_COLUMN, file.numericColumns());
    settings.offer(Setting.PART, file.parts());
  }

  private void opened(OpenedNetwork opened, Optional<String> hint) {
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
    hint.ifPresent(text -> notes.getChildren().add(0, line(text, Feather.ALERT_TRIANGLE, null)));
    opened.dense().ifPresent(dense -> notes.getChildren().add(0, offer(dense)));
  }

  private void laidOut(PaintState subject) {
    stopProgress();
    picture.setVisible(true);
    picture.show(painter.of(subject));
  }

  private void refused(BadInputException refusal) {
    ready.set(null);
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
    if (setting == null) {
      return line(note.text(), Feather.INFO, null);
    }
    return line(
        note.text(),
        Feather.HELP_CIRCLE,
        Controls.button(
            Texts.get("importing.change"),
            Texts.get("importing.change.explanation", SettingsPane.name(setting)),
            () -> settings.reveal(setting)));
  }

  private Node offer(DenseWeights dense) {
    return line(
        dense.text(),
        Feather.ALERT_TRIANGLE,
        Controls.button(
            Texts.get("importing.thin"),
            Texts.get("importing.thin.explanation", dense.strongest()),
            () -> choices.thin(dense)));
  }

  private static Node line(String words, Feather icon, @Nullable Button action) {
    Label text = Controls.paragraph(words);
    text.setGraphic(new FontIcon(icon));
    HBox line = new HBox(8, text);
    if (action != null) {
      action.getStyleClass().addAll(Styles.FLAT, Styles.ACCENT);
      action.setMinWidth(Button.USE_PREF_SIZE);
      line.getChildren().add(action);
    }
    return line;
  }
}
