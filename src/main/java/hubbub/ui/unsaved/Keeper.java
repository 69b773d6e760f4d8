package hubbub.ui.unsaved;

import hubbub.files.unsaved.KeptWork;
import hubbub.files.unsaved.UnsavedStore;
import hubbub.files.unsaved.WorkFormat;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one kind of work, of which the user has one piece in hand at a time. JavaFX thread only.
 */
public final class Keeper<T> {
  private final StoreQueue queue;
  private final KeptWork.Kind kind;
  private final WorkFormat<T> format;
  private final BiConsumer<UUID, T> restore;
  private final Set<UUID> stored = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable UUID inHand;

  Keeper(StoreQueue queue, KeptWork.Kind kind, WorkFormat<T> format, BiConsumer<UUID, T> restore) {
    this.queue = queue;
    this.kind = kind;
    this.format = format;
    this.restore = restore;
  }

  /** Keeps this state of the piece in hand. The work must be immutable. */
  public void keep(UUID id, String title, T work) {
    turnTo(id);
    stored.add(id);
    queue.put(id, store -> store.write(id, kind, title, format, work));
  }

  /** This piece is now in hand. Any other stays kept, and can be recovered. */
  public void turnTo(UUID id) {
    UUID before = inHand;
    if (before != null && !before.equals(id) && stored.contains(before)) {
      queue.put(List.of(before), store -> store.release(before));
    }
    inHand = id;
  }

  /** This piece has been saved, or holds nothing to lose. */
  public void discard(UUID id) {
    if (stored.remove(id)) {
      queue.put(id, store -> store.discard(id));
    }
  }

  /** Reads on the store's thread, and gives what the JavaFX thread must then do. */
  Runnable read(UnsavedStore store, KeptWork kept) {
    UUID id = UUID.randomUUID();
    T work = store.read(kept, format, id);
    return () -> {
      stored.add(id);
      restore.accept(id, work);
    };
  }
}
