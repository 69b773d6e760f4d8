package hubbub.ui.theory;

import hubbub.picture.theory.TheoryChart;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.Optional;

/** The Theory tab, and the converter from laboratory units. */
public final class TheoryFeature implements Feature {
  @Override
  public void install(Shell shell) {
    Session session = shell.session();
    ConverterDialog converter = new ConverterDialog(shell);
    shell.setPage(Tab.THEORY, () -> TheoryPage.of(shell, converter::show));
    shell.command(Menus.Group.EXPERIMENT_TOOLS, "theory.lab.open", converter::show);
    for (TheoryChart chart : TheoryChart.values()) {
      shell.addExportable(
          new Exportable(
              chart.title(),
              Tab.THEORY,
              TheoryChart.WIDTH,
              TheoryChart.HEIGHT,
              () ->
                  Optional.of(
                      new Exportable.Figure(
                          chart.picture(session.parameters()), session.experiment()))));
    }
  }
}
