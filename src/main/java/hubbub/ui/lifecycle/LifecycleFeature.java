package hubbub.ui.lifecycle;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class LifecycleFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
