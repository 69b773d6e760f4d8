package hubbub.cli.record;

import hubbub.export.movie.ExitGuard;
import hubbub.export.movie.MovieJob;
import hubbub.export.movie.MovieProgress;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs a movie's job in a terminal: progress on standard error, and Ctrl+C to stop it. */
final class TerminalRendering {
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private final boolean interactive = System.console() != null;

  private final long quietNanos = TimeUnit.MILLISECONDS.toNanos(interactive ? 200 : 5000);
  private long lastShown = System.nanoTime();
  private int lineLength;

  private TerminalRendering() {}

  static void run(MovieJob job) {
    TerminalRendering terminal = new TerminalRendering();
    ExitGuard.around(
        job,
        () -> {
          Optional<MovieJob.Result> result;
          try {
            result = job.run(terminal::show);
          } finally {
            terminal.endLine();
          }
          result.ifPresentOrElse(
              TerminalRendering::report, () -> System.err.println(Texts.get("record.nothing")));
          return result;
        });
  }

  private synchronized void show(MovieProgress progress) {
    if (System.nanoTime() - lastShown < quietNanos) {
      return;
    }
    lastShown = System.nanoTime();
    String words = progress.words();
    if (interactive) {
      System.err.print("\r" + words + " ".repeat(Math.max(0, lineLength - words.length())));
      lineLength = words.length();
    } else {
      System.err.println(words);
    }
  }

  private synchronized void endLine() {
    if (lineLength > 0) {
      System.err.print("\r" + " ".repeat(lineLength) + "\r");
      lineLength = 0;
    }
  }

  private static void report(MovieJob.Result result) {
    System.out.println(
        Texts.get(
            "record.wrote",
            result.target(),
            result.frames(),
            result.options().size(),
            result.options().rate(),
            Numbers.significant(result.seconds(), 5)));
    result.scenarios().forEach(file -> System.out.println(Texts.get("record.scenario-file", file)));
    result
        .subtitles()
        .ifPresent(file -> System.out.println(Texts.get("export.subtitles-file", file)));
  }
}
