package hubbub.ui.networks;

import hubbub.experiment.Example;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus;
import hubbub.ui.shell.Shell;
import org.jspecify.annotations.Nullable;

/** Making networks, and changing the one that runs. */
public final class NetworkFeature implements Feature {
  private @Nullable GeneratorDialog generator;

  @Override
  public void install(Shell shell) {
    for (Example example : Example.values()) {
      shell.toolbar().addNetwork(example.title(), example.description(), example::scenario);
    }
    shell.command(
        Menus.Group.FILE_OPEN, "networks.menu.new", "Shortcut+N", () -> showGenerator(shell));

    new NetworkTools(shell).install();
  }

  private void showGenerator(Shell shell) {
    if (generator == null) {
      generator = new GeneratorDialog(shell);
    }
    generator.show();
  }
}
