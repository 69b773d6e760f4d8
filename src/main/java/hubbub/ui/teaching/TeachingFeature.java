package hubbub.ui.teaching;

import hubbub.ui.live.CardHolder;
import hubbub.ui.live.LivePage;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Shell;

/** Lessons, presentation mode and help. */
public final class TeachingFeature implements Feature {
  @Override
  public void install(Shell shell) {
    LessonPlayer player = new LessonPlayer(shell);
    new LessonMenu(shell, player).install();
    LessonStrip.showOnLiveTab(shell, player);
    LivePage page = shell.published(LivePage.class).orElseThrow();
    player
        .placeProperty()
        .subscribe(place -> place.flatMap(LessonPosition::view).ifPresent(page::show));
    // A node's card would lie over the outcome, or over the next scene.
    player.placeProperty().subscribe(() -> CardHolder.closeIn(shell.stage().getScene()));
    Spotlight.follow(shell.stage().getScene(), player);
    player
        .placeProperty()
        .subscribe(
            place ->
                shell
                    .session()
                    .changeFindings(
                        now ->
                            now.withHidden(place.filter(LessonPosition::hidesCurve).isPresent())));
    new Presentation(shell, player).install();
    new Help(shell).install();
  }
}
