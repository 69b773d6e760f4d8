package hubbub.cli;

import hubbub.files.settings.SettingsFolder;
import hubbub.system.OperatingSystem;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The entry point. It exits with 0 on success, 2 for bad input and 1 for any other failure. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    // Painters use Java 2D's images only; its own windowing would fight with JavaFX's.
    System.setProperty("java.awt.headless", "true");
    System.setOut(stream(FileDescriptor.out, "stdout"));
    System.setErr(stream(FileDescriptor.err, "stderr"));
    System.exit(execute(arguments));
  }

  private static PrintStream stream(FileDescriptor descriptor, String name) {
    Charset charset =
        ConsoleOutput.charset(OperatingSystem.current(), name, System.getProperties());
    return ConsoleOutput.printing(new FileOutputStream(descriptor), charset);
  }

  static int execute(String... arguments) {
    try {
      if (arguments.length == 0) {
        WindowCommand.openPlainly();
        return 0;
      }
      return parser().execute(arguments);
    } catch (OutOfMemoryError e) {
      System.err.println(Texts.get("cli.out-of-memory"));
      return FAILED;
    } catch (RuntimeException | LinkageError failure) {
      return report(failure);
    }
  }

  static CommandLine parser() {
    CommandLine line = new CommandLine(new WindowCommand());
    Help.install(line);
    line.setExpandAtFiles(false)
        .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
        .registerConverter(Double.class, Main::number)
        .registerConverter(Double.TYPE, Main::number)
        .registerConverter(Path.class, Main::path)
        .registerConverter(Long.class, text -> whole(text, BigDecimal::longValueExact))
        .registerConverter(Integer.class, text -> whole(text, BigDecimal::intValueExact))
        .registerConverter(Integer.TYPE, text -> whole(text, BigDecimal::intValueExact))
        .setExecutionStrategy(Main::run)
        .setParameterExceptionHandler((refusal, unused) -> refuse(refusal))
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
    return line;
  }

  // Flags before a command would be parsed as the window's, and silently have no effect.
  private static int run(CommandLine.ParseResult parsed) {
    CommandLine.ParseResult command = parsed.subcommand();
    boolean asksForHelp = parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested();
    if (command != null && !parsed.matchedArgs().isEmpty() && !asksForHelp) {
      throw new ParameterException(
          command.commandSpec().commandLine(),
          Texts.get("cli.command-first", command.commandSpec().name()));
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static Double number(String text) {
    try {
      return Numbers.parse(text);
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(Texts.get("cli.bad-path", text));
    }
  }

  private static <N> N whole(String text, Function<BigDecimal, N> exactly) {
    try {
      return exactly.apply(new BigDecimal(text.strip()));
    } catch (NumberFormatException | ArithmeticException e) {
      throw new TypeConversionException(Texts.get("cli.not-whole", text));
    }
  }

  /** The constant that a flag's value names, as in {@code --model mean-field}. */
  public static <E extends Enum<E>> E choice(String flag, String value, Class<E> type) {
    List<String> ids = Arrays.stream(type.getEnumConstants()).map(Texts::id).toList();
    int index = ids.indexOf(value);
    if (index < 0) {
      throw Texts.refusal("cli.no-choice", flag, String.join(", ", ids), value);
    }
    return type.getEnumConstants()[index];
  }

  private static int refuse(ParameterException refusal) {
    String command = refusal.getCommandLine().getCommandSpec().qualifiedName();
    System.err.println(Texts.get("cli.error", refusal.getMessage()));
    System.err.println(Texts.get("cli.see-help", command));
    return BAD_INPUT;
  }

  private static int report(Throwable failure) {
    if (failure instanceof BadInputException) {
      System.err.println(Texts.get("cli.error", failure.getMessage()));
      return BAD_INPUT;
    }
    System.err.println(Texts.get("cli.unexpected", failure));
    SettingsFolder.ofUser()
        .log(failure)
        .ifPresent(log -> System.err.println(Texts.get("cli.logged", log)));
    return FAILED;
  }
}
