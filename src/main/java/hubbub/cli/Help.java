package hubbub.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command's help texts: its own bundle, on top of those of the flags that commands share. */
final class Help extends ResourceBundle {
  private static final List<String> SHARED = List.of("cli", "reading");

  private final Map<String, String> texts = new HashMap<>();

  private Help(@Nullable ResourceBundle own) {
    SHARED.forEach(name -> include(ResourceBundle.getBundle("hubbub.texts." + name)));
    if (own != null) {
      include(own);
    }
  }

  static void install(CommandLine line) {
    line.getCommandSpec().resourceBundle(new Help(line.getResourceBundle()));
    HelpLayout.install(line);
    line.getSubcommands().values().forEach(Help::install);
  }

  private void include(ResourceBundle bundle) {
    bundle.keySet().forEach(key -> texts.put(key, bundle.getString(key)));
  }

  @Override
  protected @Nullable Object handleGetObject(String key) {
    return texts.get(key);
  }

  @Override
  public Enumeration<String> getKeys() {
    return Collections.enumeration(texts.keySet());
  }
}
