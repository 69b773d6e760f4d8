package hubbub.ui.shell;

import hubbub.text.Texts;

/** The window's pages. */
public enum Tab {
  LIVE,
  RESONANCE,
  COMPARE,
  THEORY;

  public String title() {
    return Texts.get("shell.tab." + Texts.id(this));
  }
}
