package hubbub.ui.theory;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class TheoryFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
