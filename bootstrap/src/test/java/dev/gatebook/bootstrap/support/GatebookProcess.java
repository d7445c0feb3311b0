package dev.gatebook.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The built jar as a process, with its output in a file. Whatever still runs when the tests end is stopped. */
public final class GatebookProcess implements AutoCloseable {
    static final Path JAR = Path.of("target/gatebook.jar").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path output;

    private GatebookProcess(Process process, Path output) {
        this.process = process;
        this.output = output;
    }

    /** An empty working folder. Others may pass through it, as PostgreSQL must when the tests run as root. */
    public static Path newFolder() throws IOException {
        return Files.setPosixFilePermissions(
                TestPostgres.newFolder().toRealPath(), PosixFilePermissions.fromString("rwx--x--x"));
    }

    /** Returns at once. The process sees no GATEBOOK variable but these. */
    public static GatebookProcess run(Path folder, Map<String, String> variables, String... arguments)
            throws IOException {
        return run(UnpackedJar.launch(), folder, variables, arguments);
    }

    /** As users run it, which takes longer to start. */
    public static GatebookProcess runPacked(Path folder, Map<String, String> variables, String... arguments)
            throws IOException {
        return run(List.of("-jar", JAR.toString()), folder, variables, arguments);
    }

    static GatebookProcess run(List<String> launch, Path folder, Map<String, String> variables, String... arguments)
            throws IOException {
        // It starts sooner with the quick compiler alone. The tests' own JVMs have verified the same classes.
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=256m",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-XX:+UseSerialGC",
                "-Xms256m",
                "-Xmx512m"));
        command.addAll(launch);
        command.addAll(List.of(arguments));
        Path output = TestPostgres.newFolder().resolve("output");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        // The JVM announces its own option variables in the output.
        builder.environment().keySet().removeIf(name -> name.matches("GATEBOOK_.*|.*JAVA.*_OPTIONS"));
        builder.environment().putAll(variables);
        return TestPostgres.closeAtExit(new GatebookProcess(builder.start(), output));
    }

    public GatebookProcess awaitReady() {
        await().atMost(PATIENCE).until(() -> !isAlive() || output().contains("Gatebook is ready at "));
        assertThat(isAlive()).as("running after printing: %s", output()).isTrue();
        return this;
    }

    /** Standard output and standard error together. */
    public String output() {
        try {
            return new String(Files.readAllBytes(output), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public int awaitExit() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** Sends SIGTERM and answers with the exit status. */
    public int stop() {
        process.destroy();
        return awaitExit();
    }

    /** Sends SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** Expects the exit status 0, and answers with what it printed. */
    public String success() {
        assertThat(awaitExit()).as(this::output).isZero();
        return output();
    }

    /** Expects a failure whose whole output is one sentence, and answers with it. */
    public String refusal() {
        await().atMost(PATIENCE).until(() -> !isAlive() || output().contains("Gatebook is ready at "));
        assertThat(output()).matches("[A-Z][^\\n]*\\.\\n").doesNotContain(". ", "Exception");
        assertThat(awaitExit()).as("the exit status").isNotZero();
        return output().strip();
    }

    @Override
    public void close() {
        stop();
    }
}
