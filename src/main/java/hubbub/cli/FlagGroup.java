package hubbub.cli;

import hubbub.cli.options.NetworkOptions;
import hubbub.cli.options.ReadingOptions;
import hubbub.cli.options.SetUp;
import hubbub.cli.options.SolverOptions;
import hubbub.text.Texts;
import java.lang.reflect.Member;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The headings of a command's help, in order. A flag belongs to the group that names it, else to
 * the group of the class that declares it, else to the command itself.
 */
enum FlagGroup {
  COMMAND(Set.of()),
  SET_UP(Set.of(SetUp.class)),
  READING(Set.of(NetworkOptions.class, ReadingOptions.class)),
  SOLVER(Set.of(SolverOptions.class), "--model", "--transient", "--duration", "--threads"),
  OUTPUT(
      Set.of(),
      "--json",
      "--out",
      "--figure",
      "--overwrite",
      "--overlay",
      "--theme",
      "--csv",
      "--csv-step",
      "--csv-partitions"),
  HELP(Set.of(), "--help", "--version");

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Class<?>> classes;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<String> names;

  FlagGroup(Set<Class<?>> classes, String... names) {
    this.classes = classes;
    this.names = Set.of(names);
  }

  static FlagGroup of(OptionSpec flag) {
    return first(group -> group.names.contains(flag.longestName()))
        .or(
            () ->
                first(
                    group ->
                        flag.userObject() instanceof Member field
                            && group.classes.contains(field.getDeclaringClass())))
        .orElse(COMMAND);
  }

  private static Optional<FlagGroup> first(Predicate<FlagGroup> test) {
    return Stream.of(values()).filter(test).findFirst();
  }

  String heading() {
    return Texts.get("cli.group." + Texts.id(this));
  }
}
