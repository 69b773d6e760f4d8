package hubbub.ui.compare;

import hubbub.experiment.Comparison;
import hubbub.experiment.Moment;
import hubbub.picture.compare.ComparisonPainter;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Throttle;
import hubbub.ui.session.PictureView;
import java.util.StringJoiner;

/** Keeps a comparison's picture, and what a screen reader says of it, up to date. */
final class ComparisonView {
  private ComparisonView() {}

  static void connect(PictureView view, ComparisonSession comparing) {
    ComparisonPainter painter = new ComparisonPainter();
    Runnable draw = () -> comparing.picture(painter).ifPresent(view::show);
    comparing.onRedraw(draw);
    Throttle.follow(
        comparing.frameProperty(),
        () -> comparing.frame().map(ComparisonView::words).ifPresent(view::setAccessibleText));
    draw.run();
  }

  private static String words(ComparisonRuns.Frame frame) {
    StringJoiner words = new StringJoiner(" ").add(frame.comparison().title() + ".");
    for (int index = 0; index < frame.moments().size(); index++) {
      Comparison.Run run = frame.comparison().runs().get(index);
      Moment moment = frame.moments().get(index);
      words.add(
          Texts.get(
              "compare.spoken",
              run.label(),
              run.detail(),
              Numbers.fixed(ComparisonPainter.mean(moment), 2)));
    }
    return words.toString();
  }
}
