package dev.gatebook.bootstrap;

import dev.gatebook.bootstrap.command.LedgerCommand;
import dev.gatebook.bootstrap.command.ProjectionsCommand;
import dev.gatebook.bootstrap.command.UsersCommand;
import dev.gatebook.bootstrap.maintenance.BackupCommand;
import dev.gatebook.bootstrap.maintenance.RecoverCommand;
import dev.gatebook.bootstrap.maintenance.RestoreCommand;
import dev.gatebook.bootstrap.maintenance.RotateKeyCommand;
import dev.gatebook.persistence.shared.database.CannotStart;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
        name = "gatebook",
        description = "A self-hosted identity platform.",
        subcommands = {
            ServeCommand.class,
            UsersCommand.class,
            LedgerCommand.class,
            ProjectionsCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RotateKeyCommand.class,
            RecoverCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Gatebook.Version.class,
        scope = ScopeType.INHERIT)
public final class Gatebook {
    private Gatebook() {}

    public static void main(String[] arguments) {
        // Netty's sampling for leaks takes stack traces in the midst of requests.
        System.getProperties().putIfAbsent("io.netty.leakDetection.level", "disabled");
        System.exit(new CommandLine(new Gatebook())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> {
                    CommandLine command = mistake.getCommandLine();
                    command.getErr()
                            .println(describe(mistake) + ": see `"
                                    + command.getCommandSpec().qualifiedName() + " --help`.");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof CannotStart)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    /** Picocli's own messages quote the arguments, which may hold a password or the master key. */
    private static String describe(ParameterException mistake) {
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            return unmatched.getUnmatched().stream()
                    .limit(1)
                    .map(argument -> argument.split("=", 2)[0])
                    .filter(name -> name.matches("--?[a-z-]{1,30}"))
                    .map(name -> "There is no flag " + name + " here")
                    .findFirst()
                    .orElse("An argument is neither a command nor a flag");
        }
        if (mistake instanceof OverwrittenOptionException twice && twice.getOverwritten() instanceof OptionSpec flag) {
            return "The flag " + flag.longestName() + " is given twice";
        }
        if (mistake instanceof MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec flag) {
            return "The flag " + flag.longestName() + " needs a value";
        }
        return mistake.getCommandLine().getSubcommands().isEmpty()
                ? "The arguments are not valid"
                : "Name a command, such as "
                        + mistake.getCommandLine()
                                .getSubcommands()
                                .keySet()
                                .iterator()
                                .next();
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Gatebook " + Gatebook.class.getPackage().getImplementationVersion()};
        }
    }
}
