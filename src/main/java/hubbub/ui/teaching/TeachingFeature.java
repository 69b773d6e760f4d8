package hubbub.ui.teaching;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class TeachingFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
