package hubbub.ui.teaching;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.picture.canvas.Formula;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The equations of the level that is running, which follow the sliders. */
final class EquationsPage {
  private final Session session;
  private final ObservableValue<Level> level;
  private final Map<Equation, PictureView> views = new EnumMap<>(Equation.class);
  private final Label values = Controls.paragraph("");
  private final Label own = Controls.paragraph("", "hint");
  private final VBox page = new VBox(4);

  EquationsPage(Session session) {
    this.session = session;
    values.setId("equation-values");
    level = session.watch(now -> now.moment().solver().level());
    level.subscribe(this::showLevel);
    session.parametersProperty().subscribe(this::showValues);
  }

  Node node() {
    return page;
  }

  private void showLevel(Level now) {
    page.getChildren()
        .setAll(
            Controls.paragraph(Texts.get("help.level", now.label()), Styles.TITLE_4),
            Controls.paragraph(Texts.get("help.level." + Texts.id(now)), "hint"),
            values,
            own);
    for (Equation equation : Equation.of(now)) {
      page.getChildren()
          .addAll(
              Controls.paragraph(equation.words(), "equation-words"),
              views.computeIfAbsent(equation, this::view));
    }
    showValues(session.parameters());
  }

  private PictureView view(Equation equation) {
    PictureView view = new PictureView(session, "");
    view.setId("equation-" + Texts.id(equation));
    view.setMinHeight(equation.height);
    view.setPrefHeight(equation.height);
    return view;
  }

  private void showValues(Parameters now) {
    values.setText(
        Arrays.stream(Parameter.values())
            .map(each -> each.symbol() + " = " + Numbers.brief(now.get(each)).replace('-', '−'))
            .collect(Collectors.joining("     ")));
    own.setText(now.own().isEmpty() ? "" : Texts.get("help.own", now.own().size()));
    views.forEach(
        (equation, view) -> {
          view.setAccessibleText(equation.spoken(now));
          view.show(new Formula(equation.latex(now)));
        });
  }
}
