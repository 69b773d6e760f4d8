package hubbub.ui.session;

import hubbub.dynamics.Parameter;
import hubbub.ui.kit.RangedNumber;
import javafx.scene.layout.VBox;

/** The control of one parameter of the live run. It has the parameter's id as a style class. */
public final class ParameterControl {
  private ParameterControl() {}

  /** It sets and follows the run for as long as the session lasts. */
  public static VBox of(Session session, Parameter parameter) {
    RangedNumber control =
        RangedNumber.of(
            parameter,
            session.parameters().get(parameter),
            chosen -> session.set(parameter, chosen));
    session.parametersProperty().map(all -> all.get(parameter)).subscribe(control::show);
    VBox box = control.stacked();
    box.getStyleClass().add(parameter.id());
    return box;
  }
}
