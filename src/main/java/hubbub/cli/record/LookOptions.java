package hubbub.cli.record;

import hubbub.cli.Main;
import hubbub.experiment.View;
import hubbub.export.movie.CaptionPlace;
import hubbub.picture.Detail;
import hubbub.picture.movie.Styling;
import hubbub.text.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for what a movie's frames show. */
final class LookOptions {
  private enum Layout {
    FULL,
    STAGE
  }

  @Option(names = "--layout", paramLabel = "full|stage")
  String layout = Texts.id(Layout.FULL);

  @Option(names = "--legends")
  boolean legends;

  @Option(names = "--style", paramLabel = "phases|partitions|hypergraph|flashes")
  @Nullable String style;

  @Option(names = "--text-size", paramLabel = "X")
  double textSize = 1;

  @Option(names = "--captions", paramLabel = "picture|file|both")
  String captions = Texts.id(CaptionPlace.PICTURE);

  CaptionPlace captions() {
    return Main.choice("--captions", captions, CaptionPlace.class);
  }

  Styling styling() {
    Detail stage = legends ? Detail.LEGENDS : Detail.PLAIN;
    return new Styling(
        Main.choice("--layout", layout, Layout.class) == Layout.STAGE ? stage : Detail.FULL,
        RecordCommand.naming("--text-size", () -> Styling.checkedTextSize(textSize)),
        captions().isDrawn());
  }

  View applyTo(View view) {
    return style == null ? view : view.with(Main.choice("--style", style, View.Style.class));
  }
}
