package hubbub.files.unsaved;

import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioParts;
import java.util.Map;

/** How one kind of unsaved work is written and read. */
public interface WorkFormat<T> {
  Map<String, Object> write(T work, ScenarioParts parts);

  T read(JsonValue json, ScenarioParts parts);
}
