package dev.gatebook.bootstrap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.Gatebook;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every command, with its arguments as {@code --help} describes them. */
final class CommandTables {
    private static final Pattern HELP = Pattern.compile("(?:(GATEBOOK_\\w+)\\. )?(.+?)(?: Default: (.+)\\.)?");

    private CommandTables() {}

    static String render() {
        return commandsUnder(new CommandLine(Gatebook.class))
                .map(CommandTables::section)
                .collect(Collectors.joining());
    }

    private static Stream<CommandSpec> commandsUnder(CommandLine command) {
        return command.getSubcommands().isEmpty()
                ? Stream.of(command.getCommandSpec())
                : command.getSubcommands().values().stream().flatMap(CommandTables::commandsUnder);
    }

    private static String section(CommandSpec command) {
        String rows = Stream.<ArgSpec>concat(
                        command.positionalParameters().stream(),
                        command.options().stream().filter(flag -> !flag.usageHelp() && !flag.versionHelp()))
                .map(CommandTables::row)
                .collect(Collectors.joining());
        return "\n## %s\n\n%s\n\n| Argument | Variable | Default | Meaning |\n|---|---|---|---|\n%s"
                .formatted(
                        command.qualifiedName(),
                        escaped(String.join(" ", command.usageMessage().description())),
                        rows);
    }

    private static String row(ArgSpec argument) {
        Matcher help = HELP.matcher(String.join(" ", argument.description()));
        assertThat(help.matches()).as("%s has a description", argument).isTrue();
        String name = argument instanceof OptionSpec flag
                ? flag.longestName() + (flag.arity().max() > 0 ? " " + flag.paramLabel() : "")
                : argument.paramLabel();
        return "| `%s` | %s | %s | %s |\n"
                .formatted(
                        name,
                        help.group(1) == null ? "" : "`" + help.group(1) + "`",
                        help.group(3) == null ? "" : escaped(help.group(3)),
                        escaped(help.group(2)));
    }

    private static String escaped(String text) {
        return text.replaceAll("[<*|]", "\\\\$0");
    }
}
