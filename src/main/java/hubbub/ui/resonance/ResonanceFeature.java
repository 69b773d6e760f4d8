package hubbub.ui.resonance;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class ResonanceFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
