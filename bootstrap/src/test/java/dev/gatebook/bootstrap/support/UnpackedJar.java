package dev.gatebook.bootstrap.support;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/** The built jar unpacked, with an archive of the classes that a start loads. It starts sooner. */
final class UnpackedJar {
    private static final Path FOLDER = Path.of("target/unpacked").toAbsolutePath();
    private static final String JAR = FOLDER.resolve("gatebook.jar").toString();
    private static final Path CLASSES = FOLDER.resolve("classes.jsa");

    private UnpackedJar() {}

    /** The JVM's arguments that run it. The first of the tests' JVMs to ask prepares it for all. */
    static synchronized List<String> launch() throws IOException {
        Path stamp = FOLDER.resolve(
                "of-" + Files.getLastModifiedTime(GatebookProcess.JAR).toMillis() + "-" + Runtime.version());
        try (FileChannel turn = FileChannel.open(Path.of("target/unpacked.lock"), CREATE, WRITE)) {
            turn.lock();
            if (!Files.exists(stamp)) {
                prepare();
                Files.createFile(stamp);
            }
        }
        return List.of("-XX:SharedArchiveFile=" + CLASSES, "-Xshare:on", "-Xlog:disable", "-jar", JAR);
    }

    private static void prepare() throws IOException {
        FileSystemUtils.deleteRecursively(FOLDER);
        Path folder = GatebookProcess.newFolder();
        GatebookProcess.run(
                        List.of("-Djarmode=tools", "-jar", GatebookProcess.JAR.toString()),
                        folder,
                        Map.of(),
                        "extract",
                        "--destination",
                        FOLDER.toString())
                .success();
        removeSignatures();
        GatebookProcess first = GatebookProcess.run(
                        List.of("-XX:ArchiveClassesAtExit=" + CLASSES, "-jar", JAR),
                        folder,
                        Map.of(
                                "GATEBOOK_PORT", Integer.toString(TestServer.freePort()),
                                "GATEBOOK_DATABASE_URL", TestPostgres.newDatabase(),
                                "GATEBOOK_MASTER_KEY", Fixtures.newMasterKey()),
                        "serve")
                .awaitReady();
        first.stop();
        assertThat(CLASSES).as(first::output).exists();
    }

    /** Signed classes cannot be archived, and JDK 17 crashes over their lambdas. */
    private static void removeSignatures() throws IOException {
        try (DirectoryStream<Path> libraries = Files.newDirectoryStream(FOLDER.resolve("lib"), "{Amazon,bc}*.jar")) {
            for (Path library : libraries) {
                try (FileSystem jar = FileSystems.newFileSystem(library);
                        DirectoryStream<Path> signatures =
                                Files.newDirectoryStream(jar.getPath("META-INF"), "*.{SF,RSA,DSA}")) {
                    for (Path signature : signatures) {
                        Files.delete(signature);
                    }
                }
            }
        }
    }
}
