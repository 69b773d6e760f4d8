package hubbub.cli;

import hubbub.text.Texts;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out a command's help: what it does, examples, and then its flags in groups. */
final class HelpLayout {
  private static final String EXAMPLES = "examples";

  private HelpLayout() {}

  static void install(CommandLine line) {
    UsageMessageSpec usage = line.getCommandSpec().usageMessage();
    usage.sectionKeys(
        List.of(
            UsageMessageSpec.SECTION_KEY_SYNOPSIS_HEADING,
            UsageMessageSpec.SECTION_KEY_SYNOPSIS,
            UsageMessageSpec.SECTION_KEY_DESCRIPTION,
            UsageMessageSpec.SECTION_KEY_PARAMETER_LIST,
            EXAMPLES,
            UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
            UsageMessageSpec.SECTION_KEY_OPTION_LIST,
            UsageMessageSpec.SECTION_KEY_FOOTER));
    usage
        .sectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
            help -> section(Texts.get("cli.commands"), help.commandList()));
    usage.sectionMap().put(UsageMessageSpec.SECTION_KEY_SYNOPSIS, HelpLayout::synopsis);
    usage.sectionMap().put(EXAMPLES, help -> examplesSection(help.commandSpec()));
    usage.sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::flags);
  }

  /** Whole command lines, from the key "cli.examples." and the command's name. */
  static List<String> examples(CommandSpec command) {
    return Texts.idsAfter("cli.examples.").contains(command.name())
        ? Texts.get("cli.examples." + command.name()).lines().toList()
        : List.of();
  }

  /** Only what must be given is spelt out. */
  private static String synopsis(Help help) {
    CommandSpec command = help.commandSpec();
    StringJoiner words =
        new StringJoiner(" ", "", System.lineSeparator()).add(command.qualifiedName());
    if (!command.subcommands().isEmpty()) {
      words.add("[COMMAND]");
    }
    command.options().stream()
        .filter(OptionSpec::required)
        .forEach(flag -> words.add(flag.longestName()).add(flag.paramLabel()));
    words.add("[FLAGS]");
    command
        .positionalParameters()
        .forEach(
            value ->
                words.add(value.required() ? value.paramLabel() : "[" + value.paramLabel() + "]"));
    return words.toString();
  }

  private static String examplesSection(CommandSpec command) {
    return section(
        Texts.get("cli.examples"),
        examples(command).stream()
            .map(line -> "  " + line + System.lineSeparator())
            .collect(Collectors.joining()));
  }

  private static String flags(Help help) {
    StringBuilder text = new StringBuilder();
    for (FlagGroup group : FlagGroup.values()) {
      List<OptionSpec> flags =
          help.commandSpec().options().stream()
              .filter(flag -> !flag.hidden() && FlagGroup.of(flag) == group)
              .toList();
      Help.Layout layout = help.createDefaultLayout();
      layout.addAllOptions(flags, help.parameterLabelRenderer());
      text.append(section(group.heading(), layout.toString()));
    }
    return text.toString();
  }

  private static String section(String heading, String body) {
    return body.isEmpty() ? "" : "%n%s:%n%s".formatted(heading, body);
  }
}
