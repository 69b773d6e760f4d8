package hubbub.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A folder that one process holds by a file lock, which the system releases however the process
 * ends. Others can thus tell a folder in use from one that was left behind.
 */
public final class ClaimedFolder implements AutoCloseable {
  private static final String LOCK = ".lock";

  /**
   * A folder that could not be locked counts as in use until nothing in it has changed for this
   * long.
   */
  private static final Duration UNLOCKED_LIFE = Duration.ofDays(1);

  /** On POSIX systems, merely opening and closing one of our own lock files would release it. */
  private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final RandomAccessFile lock;

  /** Makes a folder with a new name between the prefix and the suffix. */
  public ClaimedFolder(Path parent, String prefix, String suffix) throws IOException {
    path = Files.createDirectory(parent.resolve(prefix + UUID.randomUUID() + suffix));
    lock = new RandomAccessFile(path.resolve(LOCK).toFile(), "rw");
    HELD.add(name(path));
    try {
      if (lock.getChannel().tryLock() != null) {
        // An empty lock file says that nobody has locked it yet.
        lock.setLength(1);
      }
    } catch (IOException unsupported) {
      // Some network drives have no locks; the folder's age then decides.
    }
  }

  public Path path() {
    return path;
  }

  /** Those entries of a folder that match the glob and belong to no living process. */
  public static synchronized List<Path> abandoned(Path parent, String glob) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent, glob)) {
      for (Path entry : entries) {
        if (isAbandoned(entry)) {
          found.add(entry);
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // What cannot be listed is left alone.
    }
    return found;
  }

  private static boolean isAbandoned(Path entry) {
    if (HELD.contains(name(entry)) || Files.isSymbolicLink(entry)) {
      return false;
    }
    Path lock = entry.resolve(LOCK);
    try {
      if (!Files.isRegularFile(lock) || Files.size(lock) == 0) {
        return isStale(entry);
      }
      try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
        return channel.tryLock() != null;
      }
    } catch (IOException | UncheckedIOException unknown) {
      return false;
    }
  }

  private static boolean isStale(Path entry) throws IOException {
    long limit = Instant.now().minus(UNLOCKED_LIFE).toEpochMilli();
    try (Stream<Path> files = Files.walk(entry)) {
      return files.allMatch(file -> file.toFile().lastModified() < limit);
    }
  }

  /**
   * Removes a file, or a folder with all in it, as far as the system allows. It follows no link.
   */
  public static void remove(Path entry) {
    try {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        try (DirectoryStream<Path> inside = Files.newDirectoryStream(entry)) {
          inside.forEach(ClaimedFolder::remove);
        }
      }
      Files.deleteIfExists(entry);
    } catch (IOException | DirectoryIteratorException stuck) {
      // It stays abandoned, and a later clean-up tries again.
    }
  }

  /** Gives the folder up, and leaves its files. */
  public void release() {
    try {
      lock.close();
    } catch (IOException ignored) {
      // The lock goes with the process in any case.
    }
    HELD.remove(name(path));
  }

  /** Removes the folder. */
  @Override
  public void close() {
    release();
    remove(path);
  }

  private static String name(Path entry) {
    return String.valueOf(entry.getFileName());
  }
}
