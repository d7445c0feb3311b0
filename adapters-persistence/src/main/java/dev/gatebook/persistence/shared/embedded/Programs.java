package dev.gatebook.persistence.shared.embedded;

import dev.gatebook.persistence.shared.database.CannotStart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs PostgreSQL's programs, which refuse to run as root. */
final class Programs {
    private static final String NOBODY = "65534";
    private static final List<String> IN_USER_NAMESPACE = List.of("unshare", "--user");
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups");

    private final Path home;
    private final Path bin;
    private final List<String> prefix;

    private Programs(Path home, Path bin, List<String> prefix) {
        this.home = home;
        this.bin = bin;
        this.prefix = prefix;
    }

    /**
     * Root enters a user namespace, where it has another id and keeps its own files. Where that is forbidden, as in most
     * containers, the folder is given to the user nobody.
     */
    static Programs in(Path home) throws IOException {
        Path bin = Binaries.unpackInto(home);
        if (!succeeds(home, List.of("sh", "-c", "test \"$(id -u)\" = 0"))) {
            return new Programs(home, bin, List.of());
        }
        List<String> canWrite = List.of("test", "-w", home.toString());
        if (succeeds(home, join(IN_USER_NAMESPACE, canWrite))) {
            return new Programs(home, bin, IN_USER_NAMESPACE);
        }
        if (succeeds(home, List.of("chmod", "o+x", ".."))
                && succeeds(home, List.of("chown", "-R", NOBODY + ":" + NOBODY, "."))
                && succeeds(home, join(AS_NOBODY, canWrite))) {
            return new Programs(home, bin, AS_NOBODY);
        }
        throw new CannotStart("PostgreSQL does not run as root and the user nobody cannot reach " + home
                + ", so choose another data folder or another user.");
    }

    /** Output goes to {@link #log}. */
    boolean run(String program, String... arguments) {
        return succeeds(home, join(prefix, join(List.of(bin.resolve(program).toString()), List.of(arguments))));
    }

    static Path log(Path home) {
        return home.resolve("postgres.log");
    }

    private static boolean succeeds(Path home, List<String> command) {
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log(home).toFile()));
        process.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("GATEBOOK_"));
        process.environment().put("LC_ALL", "C");
        try {
            return process.start().onExit().join().exitValue() == 0;
        } catch (IOException missingProgram) {
            return false;
        }
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
