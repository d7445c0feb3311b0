package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each refusal is one sentence and a failing exit status, which {@link GatebookProcess#refusal} checks. */
class RefusedStartIT {
    private static final String PASSWORD = "hunter2-hunter2";

    private Site site;

    @BeforeEach
    void newSite() throws IOException {
        site = Site.withDataIn("data");
    }

    @Test
    void aPortInUseIsRefusedBeforeADatabaseIsMade() throws IOException {
        try (ServerSocket taken = new ServerSocket(site.port(), 1, InetAddress.getLoopbackAddress())) {
            assertThat(site.serve().refusal())
                    .startsWith("Cannot listen on port " + taken.getLocalPort() + " of 127.0.0.1: ");
        }
        assertThat(site.data().resolve("postgres")).doesNotExist();
    }

    @Test
    void anUnreachableDatabaseIsNamedWithoutItsPassword() throws IOException {
        String place = "127.0.0.1:" + TestServer.freePort() + "/id";
        assertThat(refusalOf("postgres://ada:" + PASSWORD + "@" + place))
                .startsWith("Cannot connect to the database at " + place)
                .doesNotContain(PASSWORD);
    }

    @Test
    void aWrongDatabasePasswordIsRefusedWithoutEchoingIt() throws IOException {
        assertThat(refusalOf(TestPostgres.newDatabase().replaceFirst(":[^:]*@", ":" + PASSWORD + "@")))
                .contains("password authentication failed")
                .doesNotContain(PASSWORD);
    }

    @Test
    void aDataFolderThatIsAFileIsRefused() throws IOException {
        Files.createFile(site.data());
        assertThat(site.serve().refusal()).endsWith(site.data() + " is not a folder.");
    }

    @Test
    void aDataFolderThatAShellWouldMisreadIsRefused() throws IOException {
        assertThat(Site.withDataIn("cost$5").serve().refusal()).contains("dollar sign");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        serve --port eighty                                       | GATEBOOK_PORT must be a number
        serve --public-url https://ada:hunter2@id.example.com     | GATEBOOK_PUBLIC_URL
        serve --master-key hunter2                                | must be 32 bytes in base64
        serve --database-url mysql://ada:hunter2@127.0.0.1/id     | GATEBOOK_DATABASE_URL must have the form
        serve --database-url postgres://ada:hunter2@127.0.0.1/id  | GATEBOOK_MASTER_KEY is required
        serve --database=postgres://ada:hunter2@127.0.0.1/id      | There is no flag --database here
        serve postgres://ada:hunter2@127.0.0.1/id                 | neither a command nor a flag
        serve --port --master-key=hunter2                         | The flag --port needs a value
        serve --master-key=hunter2 --master-key=hunter2           | The flag --master-key is given twice
        """)
    void aBadArgumentIsExplainedWithoutEchoingASecret(String arguments, String explanation) throws IOException {
        assertThat(GatebookProcess.run(site.folder(), Map.of(), arguments.split(" ", -1))
                        .refusal())
                .contains(explanation)
                .doesNotContain("hunter2");
        assertThat(site.data()).doesNotExist();
    }

    private String refusalOf(String databaseUrl) throws IOException {
        return site.serve(Map.of("GATEBOOK_DATABASE_URL", databaseUrl, "GATEBOOK_MASTER_KEY", MasterKey.generate()))
                .refusal();
    }
}
