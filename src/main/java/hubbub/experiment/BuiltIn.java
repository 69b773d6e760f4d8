package hubbub.experiment;

import hubbub.network.Network;
import hubbub.text.Texts;

/** A set-up that comes with Hubbub, described in presets.properties. */
public sealed interface BuiltIn permits Preset, Example {
  /** Its name on the command line. */
  String id();

  default String title() {
    return Texts.get("presets." + id() + ".title");
  }

  default String description() {
    return Texts.get("presets." + id() + ".description");
  }

  Network network();

  Scenario scenario();
}
