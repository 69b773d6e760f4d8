package hubbub.ui.compare;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class CompareFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
