package hubbub.ui.teaching;

import atlantafx.base.theme.Styles;
import hubbub.experiment.lesson.Question;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import hubbub.ui.teaching.LessonPosition.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The open lesson's words and buttons: the scene on the left, the task on the right. */
final class LessonStrip {
  private final LessonPlayer player;
  private final Label heading = Controls.paragraph("", "lesson-heading");
  private final Label text = Controls.paragraph("");
  private final VBox task = new VBox();
  private final Button forward;
  private final HBox strip;

  LessonStrip(LessonPlayer player) {
    this.player = player;
    forward = Controls.button("", Texts.get("lessons.forward.explanation"), player::forward);
    forward.setId("lesson-forward");
    forward.setMaxWidth(Double.MAX_VALUE);
    VBox scene = new VBox(heading, text);
    scene.getStyleClass().add("lesson-scene");
    task.getStyleClass().add("lesson-task");
    GridPane words = new GridPane();
    Controls.shareWidth(words, 48, 52);
    words.addRow(0, scene, task);
    words.setMinWidth(0);
    GridPane.setVgrow(task, Priority.ALWAYS);
    GridPane.setValignment(task, VPos.TOP);
    HBox.setHgrow(words, Priority.ALWAYS);
    strip = new HBox(words, buttons());
    strip.setId("lesson");
    player.placeProperty().subscribe(place -> place.ifPresent(this::show));
    player.strayedProperty().subscribe((before, now) -> player.place().ifPresent(this::showTask));
  }

  /** Puts a strip above the live tab while a lesson is open, and lets the page keys turn it. */
  static void showOnLiveTab(Shell shell, LessonPlayer player) {
    Node strip = new LessonStrip(player).node();
    BooleanBinding wanted =
        Bindings.createBooleanBinding(
            () -> player.place().isPresent() && shell.tabProperty().get() == Tab.LIVE,
            player.placeProperty(),
            shell.tabProperty());
    wanted.subscribe((before, now) -> shell.setBanner(now ? strip : null));
    shell
        .stage()
        .getScene()
        .addEventFilter(
            KeyEvent.KEY_PRESSED,
            event -> {
              boolean down = event.getCode() == KeyCode.PAGE_DOWN;
              if (wanted.get()
                  && strip.getScene() != null
                  && (down || event.getCode() == KeyCode.PAGE_UP)) {
                Runnable turn = down ? player::forward : player::back;
                turn.run();
                event.consume();
              }
            });
  }

  Region node() {
    return strip;
  }

  private Node buttons() {
    Button back = Controls.iconButton(Feather.ARROW_LEFT, Texts.get("lessons.back"), player::back);
    Button repeat =
        Controls.iconButton(Feather.REPEAT, Texts.get("lessons.repeat"), player::repeat);
    Button close = Controls.iconButton(Feather.X, Texts.get("lessons.close"), player::close);
    back.setId("lesson-back");
    repeat.setId("lesson-repeat");
    close.setId("lesson-close");
    HBox small = new HBox(back, Controls.spacer(), repeat, Controls.spacer(), close);
    small.setAlignment(Pos.CENTER);
    VBox buttons = new VBox(forward, small);
    buttons.getStyleClass().add("lesson-buttons");
    return buttons;
  }

  private void show(LessonPosition place) {
    heading.setText(
        Texts.get(
            "lessons.heading",
            place.lesson().title(),
            place.index() + 1,
            place.lesson().steps().size()));
    text.setText(place.step().text());
    String next = Texts.id(place.phase());
    if (place.phase() == Phase.EXPLAIN && place.isLastStep()) {
      next = player.hasSequel() ? "sequel" : "finish";
    }
    forward.setText(Texts.get("lessons.forward." + next));
    Controls.styleIf(forward, Styles.ACCENT, place.phase() == Phase.EXPLAIN);
    // From the task, Tab reaches the first choice or the button that goes on.
    if (place.phase() == Phase.PREDICT || task.isFocusWithin()) {
      task.requestFocus();
    }
    showTask(place);
  }

  private void showTask(LessonPosition place) {
    List<Node> parts = new ArrayList<>();
    Optional<Question> question = place.step().question();
    switch (place.phase()) {
      case PREDICT -> {
        parts.add(title(Feather.HELP_CIRCLE, question.orElseThrow().text()));
        parts.add(choices(question.orElseThrow()));
      }
      case TRY, WATCH -> {
        parts.add(
            place.phase() == Phase.TRY
                ? title(
                    Feather.MOUSE_POINTER, Texts.get("lessons.try", place.step().trial().text()))
                : title(Feather.EYE, Texts.get("lessons.watch")));
        question.ifPresent(asked -> parts.add(Controls.paragraph(asked.text())));
        place
            .choice()
            .ifPresent(
                choice ->
                    parts.add(Controls.paragraph(Texts.get("lessons.predicted", choice.text()))));
      }
      case EXPLAIN -> {
        parts.addAll(verdict(place));
        parts.add(Controls.paragraph(place.step().explanation()));
      }
    }
    task.getChildren().setAll(parts);
    List<String> spoken = new ArrayList<>(List.of(heading.getText(), text.getText()));
    for (Node part : parts) {
      if (part instanceof Label label) {
        spoken.add(label.getText());
      }
    }
    task.setAccessibleText(String.join(" ", spoken));
  }

  private Node choices(Question question) {
    FlowPane row = new FlowPane();
    row.getStyleClass().add("lesson-choices");
    for (Question.Choice choice : question.choices()) {
      row.getChildren()
          .add(
              Controls.button(
                  choice.text(), Texts.get("lessons.choice"), () -> player.choose(choice)));
    }
    return row;
  }

  /** After a wrong choice: what was chosen and why not, and then the answer. */
  private List<Label> verdict(LessonPosition place) {
    if (player.strayedProperty().getValue()) {
      return List.of(title(Feather.ALERT_TRIANGLE, Texts.get("lessons.strayed"), Styles.WARNING));
    }
    Label answer =
        title(
            Feather.INFO,
            place
                .step()
                .question()
                .map(question -> Texts.get("lessons.answer", question.answer().text()))
                .orElse(Texts.get("lessons.outcome")));
    if (place.choice().isEmpty()) {
      return List.of(answer);
    }
    Question.Choice choice = place.choice().orElseThrow();
    if (choice.right()) {
      return List.of(
          title(
              Feather.CHECK_CIRCLE,
              Texts.get("lessons.right", choice.text(), choice.feedback()),
              Styles.SUCCESS));
    }
    Label chosen =
        Controls.paragraph(
            Texts.get("lessons.wrong", choice.text(), choice.feedback()).strip(),
            Styles.WARNING,
            "lesson-mistake");
    chosen.setGraphic(new FontIcon(Feather.X_CIRCLE));
    return List.of(chosen, answer);
  }

  private static Label title(Feather icon, String words, String... styles) {
    Label label = Controls.paragraph(words.strip(), styles);
    label.getStyleClass().add("lesson-title");
    label.setGraphic(new FontIcon(icon));
    return label;
  }
}
