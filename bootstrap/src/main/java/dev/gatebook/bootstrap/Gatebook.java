package dev.gatebook.bootstrap;

import dev.gatebook.persistence.database.CannotStart;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

@Command(
        name = "gatebook",
        description = "A self-hosted identity platform.",
        subcommands = ServeCommand.class,
        mixinStandardHelpOptions = true,
        versionProvider = Gatebook.Version.class,
        scope = ScopeType.INHERIT)
public final class Gatebook {
    private Gatebook() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Gatebook())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof CannotStart)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Gatebook " + Gatebook.class.getPackage().getImplementationVersion()};
        }
    }
}
