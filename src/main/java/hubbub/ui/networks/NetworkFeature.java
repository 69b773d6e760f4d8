package hubbub.ui.networks;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class NetworkFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
