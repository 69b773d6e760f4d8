package hubbub.files.unsaved;

import hubbub.files.ClaimedFolder;
import hubbub.files.SafeFiles;
import hubbub.files.json.JsonText;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioParts;
import hubbub.text.Texts;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Each piece of work has a folder, which its process claims while it is working on it. Copies of
 * Hubbub therefore never write to the same one, and a kill leaves it for the next launch. For one
 * thread at a time.
 */
public final class UnsavedStore {
  static final int MOST_OF_A_KIND = 30;
  private static final long MOST_BYTES_OF_A_KIND = 300_000_000;
  private static final String FORMAT = "hubbub-unsaved";
  private static final int VERSION = 1;
  private static final String WORK = "work.json";
  private static final String TITLE = "title.txt";
  private static final String OFFERED = "offered";

  private final Path folder;
  private final Map<UUID, Claim> claims = new HashMap<>();

  /** Earlier states of a piece of work, which go when it is next written. */
  private final Map<UUID, Path> earlier = new HashMap<>();

  private record Claim(ClaimedFolder folder, ScenarioParts parts) {}

  public UnsavedStore(Path folder) {
    this.folder = folder;
  }

  public <T> void write(UUID id, KeptWork.Kind kind, String title, WorkFormat<T> format, T work) {
    // Somebody may have cleared the settings folder meanwhile.
    if (claims.containsKey(id) && !Files.isDirectory(claims.get(id).folder().path())) {
      release(id);
    }
    Claim claim = claims.computeIfAbsent(id, unused -> claim(kind));
    Path own = claim.folder().path();
    JsonText.write(
        own.resolve(WORK),
        Map.of("format", FORMAT, "version", VERSION, "work", format.write(work, claim.parts())));
    if (!title.equals(title(own))) {
      SafeFiles.writeText(own.resolve(TITLE), out -> out.write(title));
    }
    claim.parts().removeUnused();
    Optional.ofNullable(earlier.remove(id)).ifPresent(ClaimedFolder::remove);
  }

  private Claim claim(KeptWork.Kind kind) {
    try {
      ClaimedFolder claimed =
          new ClaimedFolder(Files.createDirectories(folder), Texts.id(kind) + "-", "");
      removeOldest(kind);
      return new Claim(claimed, new ScenarioParts(claimed.path()));
    } catch (IOException e) {
      throw SafeFiles.refusal(folder, e);
    }
  }

  /** Stops working on it, so that it is listed. */
  public void release(UUID id) {
    Claim claim = claims.remove(id);
    if (claim != null) {
      claim.folder().release();
      // If its first write failed, the earlier state is all there is.
      earlier.putIfAbsent(id, claim.folder().path());
    }
  }

  public void releaseAll() {
    List.copyOf(claims.keySet()).forEach(this::release);
  }

  /** It has been saved, or holds nothing any more. */
  public void discard(UUID id) {
    Optional.ofNullable(claims.remove(id)).ifPresent(claim -> claim.folder().close());
    Optional.ofNullable(earlier.remove(id)).ifPresent(ClaimedFolder::remove);
  }

  /** Reads kept work, which stays until it is written or discarded under this id. */
  public <T> T read(KeptWork kept, WorkFormat<T> format, UUID id) {
    JsonValue json = JsonValue.read(kept.folder().resolve(WORK));
    json.checkFormat(FORMAT, VERSION);
    T work = format.read(json.get("work"), new ScenarioParts(kept.folder()));
    earlier.values().remove(kept.folder());
    earlier.put(id, kept.folder());
    return work;
  }

  /** Newest first. */
  public List<KeptWork> list() {
    return Stream.of(KeptWork.Kind.values())
        .flatMap(kind -> list(kind).stream())
        .sorted(Comparator.comparing(KeptWork::time).reversed())
        .toList();
  }

  private List<KeptWork> list(KeptWork.Kind kind) {
    List<KeptWork> found = new ArrayList<>();
    for (Path each : ClaimedFolder.abandoned(folder, Texts.id(kind) + "-*")) {
      try {
        Instant time = Files.getLastModifiedTime(each.resolve(WORK)).toInstant();
        found.add(new KeptWork(each, kind, title(each), time, Files.exists(each.resolve(OFFERED))));
      } catch (NoSuchFileException neverWritten) {
        ClaimedFolder.remove(each);
      } catch (IOException unreadable) {
        // It is left alone, and may be readable next time.
      }
    }
    found.sort(Comparator.comparing(KeptWork::time).reversed());
    return found;
  }

  /**
   * The newest of each kind among those that have not been offered. From now on all count as
   * offered.
   */
  public List<KeptWork> takeOffers() {
    Map<KeptWork.Kind, KeptWork> newest = new EnumMap<>(KeptWork.Kind.class);
    for (KeptWork kept : list()) {
      if (!kept.offered()) {
        newest.putIfAbsent(kept.kind(), kept);
        try {
          Files.createFile(kept.folder().resolve(OFFERED));
        } catch (IOException unmarked) {
          // It is then offered once more.
        }
      }
    }
    return List.copyOf(newest.values());
  }

  // Makes room for one more.
  private void removeOldest(KeptWork.Kind kind) {
    List<KeptWork> all = list(kind);
    long bytes = 0;
    for (int index = 0; index < all.size(); index++) {
      Path each = all.get(index).folder();
      bytes +=
          Stream.of(Objects.requireNonNullElse(each.toFile().listFiles(), new File[0]))
              .mapToLong(File::length)
              .sum();
      if (index + 1 >= MOST_OF_A_KIND || (index > 0 && bytes > MOST_BYTES_OF_A_KIND)) {
        ClaimedFolder.remove(each);
        earlier.values().remove(each);
      }
    }
  }

  private static String title(Path own) {
    try {
      return Files.readString(own.resolve(TITLE));
    } catch (IOException missing) {
      return "";
    }
  }
}
