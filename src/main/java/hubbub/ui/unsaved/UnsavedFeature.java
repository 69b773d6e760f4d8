package hubbub.ui.unsaved;

import hubbub.files.settings.SettingsFolder;
import hubbub.files.unsaved.KeptWork;
import hubbub.files.unsaved.UnsavedStore;
import hubbub.files.unsaved.WorkFormat;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.shell.Closing;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus;
import hubbub.ui.shell.Shell;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Hands out the keepers, offers their work back at the next launch, and lists it in the File menu.
 */
public final class UnsavedFeature implements Feature {
  private static final Duration OFFER_STAYS = Duration.seconds(30);
  private final Shell shell;
  private final StoreQueue queue;
  private final Map<KeptWork.Kind, Keeper<?>> keepers = new EnumMap<>(KeptWork.Kind.class);

  public UnsavedFeature(Shell shell, SettingsFolder home) {
    this.shell = shell;
    queue =
        new StoreQueue(
            new UnsavedStore(home.folder().resolve("unsaved")),
            failure -> shell.messages().report(explained(failure)));
  }

  /** The last argument puts recovered work before the user, under its new id. */
  public <T> Keeper<T> keeper(
      KeptWork.Kind kind, WorkFormat<T> format, BiConsumer<UUID, T> restore) {
    Keeper<T> keeper = new Keeper<>(queue, kind, format, restore);
    keepers.put(kind, keeper);
    return keeper;
  }

  /** Install it after the features that have keepers, so that closing writes their last state. */
  @Override
  public void install(Shell shell) {
    shell.command(
        Menus.Group.FILE_OPEN,
        "shell.unsaved.menu",
        () ->
            ask(
                UnsavedStore::list,
                all -> new RecoveryDialog(shell, all, kept -> recover(List.of(kept))).show()));
    shell
        .stage()
        .addEventHandler(
            WindowEvent.WINDOW_SHOWN, event -> ask(UnsavedStore::takeOffers, this::offer));
    shell
        .closing()
        .endWith(
            () ->
                queue
                    .flush()
                    .exceptionally(
                        failure -> {
                          throw explained(failure);
                        }));
    shell.onClosed(queue::close);
  }

  private static BadInputException explained(Throwable failure) {
    return new BadInputException(
        Texts.get("shell.unsaved.failed", Closing.words(failure)), failure);
  }

  private void offer(List<KeptWork> offers) {
    if (!offers.isEmpty()) {
      String what =
          offers.stream()
              .map(kept -> Texts.get("shell.unsaved.item", RecoveryDialog.name(kept), kept.title()))
              .collect(Collectors.joining(", "));
      shell
          .messages()
          .offer(
              Texts.get("shell.unsaved.offer", what),
              Texts.get("shell.unsaved.recover"),
              () -> recover(offers),
              OFFER_STAYS);
    }
  }

  private void recover(List<KeptWork> pieces) {
    CompletableFuture<List<Runnable>> read =
        queue.ask(store -> pieces.stream().map(kept -> read(store, kept)).toList());
    shell.run(
        Texts.get("shell.opening", pieces.get(0).title()),
        progress -> read.get(),
        steps -> steps.forEach(Runnable::run));
  }

  // A damaged piece must not hold back the others.
  private Runnable read(UnsavedStore store, KeptWork kept) {
    try {
      return Objects.requireNonNull(keepers.get(kept.kind())).read(store, kept);
    } catch (BadInputException damaged) {
      return () -> shell.messages().report(damaged);
    }
  }

  private <T> void ask(Function<UnsavedStore, T> question, Consumer<T> answer) {
    CompletableFuture<?> unused =
        queue
            .ask(question)
            .thenAcceptAsync(answer, Platform::runLater)
            .exceptionally(
                failure -> {
                  shell.messages().report(failure);
                  return null;
                });
  }
}
