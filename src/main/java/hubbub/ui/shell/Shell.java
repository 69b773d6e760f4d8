package hubbub.ui.shell;

import hubbub.experiment.Scenario;
import hubbub.network.Layout;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Messages;
import hubbub.ui.kit.Sections;
import hubbub.ui.session.PreparedRun;
import hubbub.ui.session.Session;
import java.io.File;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** The window's frame, and all that it offers to features. Use it on the JavaFX thread only. */
public final class Shell {
  private static final List<String> STYLE_SHEETS = List.of("hubbub", "tabs", "dialogs", "teaching");

  private final Stage stage;
  private final Session session;
  private final Menus menus = new Menus();
  private final Messages messages = new Messages();
  private final Jobs jobs = new Jobs(messages);
  private final Documents documents;
  private final Toolbar toolbar;
  private final Sections sections = new Sections();
  private final BorderPane frame = new BorderPane();
  private final BorderPane page = new BorderPane();
  private final StackPane root = new StackPane(messages.offers(frame), messages.node());
  private final Scene scene = new Scene(root);
  private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.LIVE);
  private final Map<Tab, Supplier<Node>> pageMakers = new EnumMap<>(Tab.class);
  private final Map<Tab, Node> pages = new EnumMap<>(Tab.class);
  private final List<Exportable> exportables = new ArrayList<>();
  private final Map<Class<?>, Supplier<? extends Optional<?>>> published = new HashMap<>();
  private final Closing closing = new Closing(this);
  private final Map<Tab, LongConsumer> ownClocks = new EnumMap<>(Tab.class);

  public Shell(Stage stage, PreparedRun opening, Layout layout) {
    this.stage = stage;
    session = new Session(opening, layout, messages);
    documents = new Documents(stage, jobs, messages);
    toolbar = new Toolbar(this);
    frame.setTop(new VBox(menus.bar(), toolbar.node()));
    frame.setCenter(page);
    frame.setBottom(new StatusLine(session, tab, jobs.node()).node());
    page.setMinSize(0, 0);
    tab.subscribe((before, now) -> showPage());
    scene.setOnDragOver(Shell::offerDrop);
    scene.setOnDragDropped(this::drop);
    Shortcuts.install(scene, menus.bar().getMenus());
    stage.setScene(scene);

    stage.setOnCloseRequest(
        event -> {
          event.consume();
          close();
        });
    for (String name : STYLE_SHEETS) {
      scene
          .getStylesheets()
          .add(
              Objects.requireNonNull(Shell.class.getResource("/hubbub/styles/" + name + ".css"))
                  .toExternalForm());
    }
  }

  public Stage stage() {
    return stage;
  }

  public Session session() {
    return session;
  }

  public Menus menus() {
    return menus;
  }

  /** Adds a menu item, named by a text's key. */
  public MenuItem command(Menus.Group group, String key, Runnable action) {
    return menus.add(group, Texts.get(key), action);
  }

  public MenuItem command(Menus.Group group, String key, String keys, Runnable action) {
    return menus.add(group, Texts.get(key), keys, action);
  }

  /** Long work, with progress and cancel. Its result arrives on the JavaFX thread. */
  public <T> Jobs.Job run(String title, Jobs.Work<T> work, Consumer<T> done) {
    return jobs.run(title, work, done);
  }

  public Messages messages() {
    return messages;
  }

  public Jobs jobs() {
    return jobs;
  }

  public Documents documents() {
    return documents;
  }

  public Toolbar toolbar() {
    return toolbar;
  }

  /** The folding sections at the foot of the live tab's side bar. */
  public Sections sections() {
    return sections;
  }

  public ObjectProperty<Tab> tabProperty() {
    return tab;
  }

  /** The page is made when first shown, and is out of the scene while another is showing. */
  public void setPage(Tab which, Supplier<Node> maker) {
    pageMakers.put(which, maker);
  }

  /** Puts a strip above the pages, or takes it away. */
  public void setBanner(@Nullable Node banner) {
    page.setTop(banner);
  }

  /** Fills the window with something else, or, given null, brings the usual frame back. */
  public void showInstead(@Nullable Node content) {
    messages.offers(content == null ? frame : content);
  }

  public DialogBox dialog(String titleKey, Node content) {
    return new DialogBox(stage, Texts.get(titleKey), content);
  }

  /** A dialog of a few sentences, to which the caller adds the answers. */
  public DialogBox question(String titleKey, String text) {
    return dialog(titleKey, Controls.paragraph(text, "question"));
  }

  /** Gives a tab with runs of its own the steps and rewinds, as ticks ahead or behind. */
  public void setOwnClock(Tab which, LongConsumer move) {
    ownClocks.put(which, move);
  }

  /** Pauses, and moves what the present tab plays by so many ticks, ahead or behind. */
  public void move(long ticks) {
    session.playingProperty().set(false);
    LongConsumer own = ownClocks.get(tab.get());
    if (own != null) {
      own.accept(ticks);
    } else if (ticks > 0) {
      session.step(ticks);
    } else {
      session.seek(session.moment().tick() + ticks);
    }
  }

  /** Takes what the present tab plays back to its start. */
  void replay() {
    LongConsumer own = ownClocks.get(tab.get());
    if (own != null) {
      own.accept(Long.MIN_VALUE);
    } else {
      session.seek(0);
    }
  }

  /** Plays a scenario on the live tab. */
  public void play(Scenario scenario) {
    play(scenario, Map.of());
  }

  /** With some or all of its nodes in given places. */
  public void play(Scenario scenario, Map<Integer, Layout.Point> places) {
    tab.set(Tab.LIVE);
    session.load(scenario, places);
    session.playingProperty().set(true);
  }

  public void addExportable(Exportable exportable) {
    exportables.add(exportable);
  }

  public List<Exportable> exportables() {
    return List.copyOf(exportables);
  }

  /** Lets other features ask for this one's present value of a type, such as its comparison. */
  public <T> void publish(Class<T> type, Supplier<Optional<T>> value) {
    published.put(type, value);
  }

  public <T> Optional<T> published(Class<T> type) {
    return published.getOrDefault(type, Optional::empty).get().map(type::cast);
  }

  public Closing closing() {
    return closing;
  }

  /** Runs once the window has closed. */
  public void onClosed(Runnable action) {
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> action.run());
  }

  public void close() {
    closing.start();
  }

  public void showPage() {
    Supplier<Node> maker = pageMakers.getOrDefault(tab.get(), HBox::new);
    page.setCenter(pages.computeIfAbsent(tab.get(), unused -> maker.get()));
  }

  private static void offerDrop(DragEvent event) {
    if (event.getDragboard().hasFiles()) {
      event.acceptTransferModes(TransferMode.COPY);
    }
  }

  private void drop(DragEvent event) {
    List<File> files = event.getDragboard().getFiles();
    if (files.size() == 1) {
      documents.open(files.get(0).toPath());
    } else {
      messages.refuse(Texts.get("shell.one-file"));
    }
    event.setDropCompleted(files.size() == 1);
  }
}
