package hubbub.ui.importing;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class ImportFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
