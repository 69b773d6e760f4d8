package hubbub.files.settings;

import hubbub.files.json.JsonText;
import hubbub.files.json.JsonValue;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the window remembers about itself.
 *
 * @param width with the height, 0 until the window has been closed once
 * @param folder where the file chooser was last
 * @param exportFolder where the last movie or figure went
 */
public record Settings(
    int width,
    int height,
    boolean maximized,
    boolean dark,
    List<Path> recent,
    Optional<Path> folder,
    Optional<Path> exportFolder) {
  public static final Settings STANDARD =
      new Settings(0, 0, false, false, List.of(), Optional.empty(), Optional.empty());

  private static final String FORMAT = "hubbub-settings";
  private static final int VERSION = 2;
  private static final int LARGEST = 100_000;

  public Settings {
    recent = List.copyOf(recent);
  }

  static Settings read(Path file) {
    JsonValue json = JsonValue.read(file);
    json.checkFormat(FORMAT, VERSION);
    return new Settings(
        json.get("width").integer(0, LARGEST),
        json.get("height").integer(0, LARGEST),
        json.get("maximized").flag(),
        json.get("dark").flag(),
        json.get("recent").items().stream().flatMap(item -> path(item.text())).toList(),
        json.find("folder").flatMap(item -> path(item.text()).findFirst()),
        json.find("export-folder").flatMap(item -> path(item.text()).findFirst()));
  }

  // A path from another system may be no path at all on this one.
  private static Stream<Path> path(String text) {
    try {
      return Stream.of(Path.of(text));
    } catch (InvalidPathException foreign) {
      return Stream.empty();
    }
  }

  void write(Path file) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", VERSION);
    json.put("width", width);
    json.put("height", height);
    json.put("maximized", maximized);
    json.put("dark", dark);
    json.put("recent", recent.stream().map(Path::toString).toList());
    folder.ifPresent(path -> json.put("folder", path.toString()));
    exportFolder.ifPresent(path -> json.put("export-folder", path.toString()));
    JsonText.write(file, json);
  }
}
