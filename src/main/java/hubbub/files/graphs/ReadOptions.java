package hubbub.files.graphs;

import hubbub.text.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the user has stated about a file. The rest is detected. */
public record ReadOptions(Map<Setting, String> stated) {
  public static final ReadOptions DETECT = new ReadOptions(Map.of());

  public ReadOptions {
    stated = Map.copyOf(stated);
    stated.forEach(
        (setting, value) -> {
          if (!setting.accepts(value)) {
            throw Texts.refusal(
                setting.isOpen() ? "reading.bad-open-setting" : "reading.bad-setting",
                value,
                Texts.id(setting),
                String.join(" | ", setting.values(List.of())));
          }
        });
  }

  /** Null goes back to detecting the setting. */
  public ReadOptions with(Setting setting, @Nullable String value) {
    Map<Setting, String> changed = new HashMap<>(stated);
    changed.compute(setting, (unused, old) -> value);
    return new ReadOptions(changed);
  }

  public Optional<String> get(Setting setting) {
    return Optional.ofNullable(stated.get(setting));
  }

  public <E extends Enum<E>> Optional<E> get(Setting setting, Class<E> type) {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> Texts.id(constant).equals(stated.get(setting)))
        .findFirst();
  }
}
