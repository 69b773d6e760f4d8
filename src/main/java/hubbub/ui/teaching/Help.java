package hubbub.ui.teaching;

import hubbub.notice.Notice;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Formula;
import hubbub.text.Texts;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;

/** The help's window, which can stay open beside the running experiment. */
final class Help {
  private final Shell shell;
  private final Map<Topic, ScrollPane> pages = new EnumMap<>(Topic.class);
  private @Nullable Frame frame;

  private enum Topic {
    EQUATIONS,
    SHORTCUTS,
    ABOUT;

    String title() {
      return Texts.get("help." + Texts.id(this));
    }
  }

  private record Frame(DialogBox dialog, TabPane tabs) {}

  Help(Shell shell) {
    this.shell = shell;
  }

  void install() {
    shell.menus().add(Group.HELP, Topic.SHORTCUTS.title(), "F1", () -> show(Topic.SHORTCUTS));
    shell.menus().add(Group.HELP, Topic.EQUATIONS.title(), "F2", () -> show(Topic.EQUATIONS));
    shell.menus().add(Group.HELP, Topic.ABOUT.title(), () -> show(Topic.ABOUT));
  }

  private void show(Topic topic) {
    if (frame == null) {
      frame = build();
    }
    page(Topic.SHORTCUTS).setContent(HelpPages.shortcuts(shell.menus().bar()));
    frame.tabs().getSelectionModel().select(List.of(Topic.values()).indexOf(topic));
    frame.dialog().show();

    page(topic).requestFocus();
  }

  private ScrollPane page(Topic topic) {
    return pages.computeIfAbsent(topic, unused -> new ScrollPane());
  }

  private Frame build() {
    TabPane tabs = new TabPane();
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    for (Topic topic : Topic.values()) {
      ScrollPane page = page(topic);
      page.setFitToWidth(true);
      page.setFocusTraversable(true);
      page.setAccessibleText(topic.title());

      tabs.getTabs().add(new Tab(topic.title(), page));
    }
    shell.run(
        Texts.get("help.libraries"),
        progress -> Notice.text().orElse(Texts.get("help.no-notice")),
        notice -> page(Topic.ABOUT).setContent(HelpPages.about(notice)));
    // Loading the typesetter's fonts on the painting thread would stall the live views.
    shell.run(
        Texts.get("help.typesetting"),
        progress -> {
          BufferedImage scrap = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB_PRE);
          new Formula("\\sum\\sqrt{\\theta}").paint(scrap, 1, Theme.LIGHT);
          return scrap;
        },
        scrap -> page(Topic.EQUATIONS).setContent(new EquationsPage(shell.session()).node()));
    DialogBox dialog = shell.dialog("help.title", tabs).modeless();
    dialog.addDismissal(ButtonType.CLOSE);
    dialog.pane().setId("help");
    dialog.pane().setPrefSize(700, Math.min(640, shell.stage().getHeight() - 50));
    return new Frame(dialog, tabs);
  }
}
