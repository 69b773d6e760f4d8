package hubbub.ui.scenarios;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class ScenarioFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
