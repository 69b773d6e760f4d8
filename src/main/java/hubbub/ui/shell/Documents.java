package hubbub.ui.shell;

import hubbub.experiment.Experiment;
import hubbub.files.SafeFiles;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.Texts;
import hubbub.ui.kit.Messages;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Choosing files, and handing an opened or dropped file to the feature that reads it. */
public final class Documents {
  private static final int MOST_RECENT = 10;

  private final Window owner;
  private final Jobs jobs;
  private final Messages messages;
  private final List<Opener> openers = new ArrayList<>();
  private final ObservableList<Path> recent = FXCollections.observableArrayList();
  private Consumer<Path> fallback = file -> {};
  private final ObjectProperty<Optional<Path>> folder =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Path>> exportFolder =
      new SimpleObjectProperty<>(Optional.empty());

  private record Opener(Predicate<Path> recognizes, Consumer<Path> open) {}

  Documents(Window owner, Jobs jobs, Messages messages) {
    this.messages = messages;
    this.owner = owner;
    this.jobs = jobs;
  }

  /** The test runs off the JavaFX thread and may read the file; opening starts on it. */
  public void addOpener(Predicate<Path> recognizes, Consumer<Path> open) {
    openers.add(new Opener(recognizes, open));
  }

  /** Gets every file that no opener recognizes. */
  public void setFallbackOpener(Consumer<Path> open) {
    fallback = open;
  }

  public void open(Path file) {
    List<Opener> known = List.copyOf(openers);
    Consumer<Path> otherwise = fallback;
    jobs.run(
        Texts.get("shell.opening", file.getFileName()),
        progress ->
            known.stream()
                .filter(opener -> opener.recognizes().test(file))
                .map(Opener::open)
                .findFirst()
                .orElse(otherwise),
        open -> open.accept(file));
  }

  /** Newest first. */
  public ObservableList<Path> recent() {
    return recent;
  }

  /** Where the file chooser was last. */
  public ObjectProperty<Optional<Path>> folder() {
    return folder;
  }

  /** Where the last movie or figure went. */
  public ObjectProperty<Optional<Path>> exportFolder() {
    return exportFolder;
  }

  /** Puts a file that was opened or saved at the top of the recent ones. */
  public void remember(Path file) {
    List<Path> files = new ArrayList<>(recent);
    files.remove(file.toAbsolutePath());
    files.add(0, file.toAbsolutePath());
    recent.setAll(files.subList(0, Math.min(MOST_RECENT, files.size())));
  }

  public Optional<Path> chooseToOpen(String title, ExtensionFilter... filters) {
    return chosen(chooser(title, filters).showOpenDialog(owner));
  }

  /**
   * Asks for a file with an ending such as ".csv". A name gets it unless it has it, or one of the
   * others.
   */
  public Optional<Path> chooseToSave(String title, String name, String ending, String... others) {
    FileChooser chooser = chooser(title, new ExtensionFilter("*" + ending, "*" + ending));
    chooser.setInitialFileName(name + ending);
    return chosen(chooser.showSaveDialog(owner)).map(file -> withEnding(file, ending, others));
  }

  // The chooser has not asked about replacing a file of the longer name.
  static Path withEnding(Path file, String ending, String... others) {
    String name = String.valueOf(file.getFileName());
    boolean has =
        Stream.concat(Stream.of(ending), Stream.of(others))
            .anyMatch(each -> !each.isEmpty() && name.toLowerCase(Locale.ROOT).endsWith(each));
    return has ? file : SafeFiles.freeName(file.resolveSibling(name + ending), List.of());
  }

  /** Writes in the background, and tells the user the words that the work returns. */
  public void save(Path file, Jobs.Work<String> work) {
    jobs.save(Texts.get("shell.saving", file.getFileName()), work, messages::tell);
  }

  /** Asks where to save a scenario, saves it, and lists it among the recent files. */
  public void saveAs(String title, Experiment experiment, Runnable done) {
    chooseToSave(title, fileName(experiment.scenario().title()), ".json")
        .ifPresent(
            file ->
                jobs.save(
                    Texts.get("shell.saving", file.getFileName()),
                    progress -> {
                      ScenarioFile.write(file, experiment);
                      return file;
                    },
                    written -> {
                      saved(written);
                      done.run();
                    }));
  }

  /** Tells that a scenario has been saved, and lists it among the recent files. */
  public void saved(Path file) {
    remember(file);
    messages.tell(Texts.get("shell.saved", file));
  }

  public Optional<Path> chooseFolder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(lastFolder());
    return chosen(chooser.showDialog(owner));
  }

  /** A title made fit to be a file's name: "C. elegans" gives "c-elegans". */
  public static String fileName(String title) {
    String name =
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    return name.isEmpty() ? "hubbub" : name.substring(0, Math.min(60, name.length()));
  }

  private FileChooser chooser(String title, ExtensionFilter... filters) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(lastFolder());
    chooser.getExtensionFilters().addAll(filters);
    return chooser;
  }

  private @Nullable File lastFolder() {
    return folder.get().map(Path::toFile).filter(File::isDirectory).orElse(null);
  }

  private Optional<Path> chosen(@Nullable File file) {
    if (file != null) {
      folder.set(Optional.ofNullable(file.toPath().getParent()));
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
