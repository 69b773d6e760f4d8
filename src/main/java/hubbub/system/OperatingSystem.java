package hubbub.system;

/** Code that differs between systems takes one of these, so that a test can try all three. */
public enum OperatingSystem {
  /** Also any other Unix. */
  LINUX,
  MACOS,
  WINDOWS;

  public static OperatingSystem current() {
    return named(System.getProperty("os.name", ""));
  }

  static OperatingSystem named(String name) {
    return name.startsWith("Mac") ? MACOS : name.startsWith("Windows") ? WINDOWS : LINUX;
  }
}
