package hubbub.ui.export;

import hubbub.ui.Feature;
import hubbub.ui.Shell;

public final class ExportFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
