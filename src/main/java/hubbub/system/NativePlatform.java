package hubbub.system;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.jar.Manifest;

/** Names of platforms, as in the names of Hubbub's jars: hubbub-macosx-arm64.jar. */
public final class NativePlatform {
  private NativePlatform() {}

  /** That of this Java, which on an ARM machine may be an emulated x86-64. */
  public static String current() {
    return of(OperatingSystem.current(), System.getProperty("os.arch", ""));
  }

  static String of(OperatingSystem system, String processor) {
    String family =
        switch (system) {
          case LINUX -> "linux";
          case MACOS -> "macosx";
          case WINDOWS -> "windows";
        };
    return family
        + "-"
        + switch (processor) {
          case "amd64" -> "x86_64";
          case "aarch64" -> "arm64";
          default -> processor;
        };
  }

  /** The platform that the running jar was built for, if it is not this one. */
  public static Optional<String> foreignJar() {
    try (InputStream in = ClassLoader.getSystemResourceAsStream("META-INF/MANIFEST.MF")) {
      return Optional.ofNullable(
              in == null ? null : new Manifest(in).getMainAttributes().getValue("Hubbub-Platform"))
          .filter(built -> !built.equals(current()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
