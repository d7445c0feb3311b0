package dev.gatebook.bootstrap.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class ReferenceIT {
    private static final boolean UPDATING = System.getProperty("reference.update") != null;
    private static final String SOURCES = "bootstrap/src/test/resources/reference";

    @Test
    void theSettingsAreThoseOfTheCode() throws IOException {
        Properties meanings = descriptions(
                "settings", Arrays.stream(Setting.values()).map(Setting::value).toList());

        assertCurrent("settings", new SettingsTable(TestServer.shared().newTenant(), meanings).render());
    }

    @Test
    void theCommandsAndFlagsAreThoseOfTheCode() throws IOException {
        assertCurrent("command-line", CommandTables.render());
    }

    @Test
    void theEventTypesAreThoseThatTheServerLists() throws IOException {
        List<String> types = TestServer.shared()
                .operator()
                .get("/api/v1/audit/event-types")
                .expect(200)
                .data()
                .findValuesAsString("type");

        assertCurrent("event-types", EventTables.render(types, descriptions("event-types", types)));
    }

    private static Properties descriptions(String page, List<String> names) throws IOException {
        Properties descriptions = new Properties();
        try (Reader file = Files.newBufferedReader(Page.ROOT.resolve(SOURCES).resolve(page + ".properties"))) {
            descriptions.load(file);
        }
        assertThat(descriptions.stringPropertyNames())
                .as("The names that %s/%s.properties describes", SOURCES, page)
                .containsExactlyInAnyOrderElementsOf(names);
        return descriptions;
    }

    private static void assertCurrent(String page, String tables) throws IOException {
        Path file = Page.DOCS.resolve("reference/" + page + ".md");
        String generated = "<!-- Generated from the code and from " + SOURCES + ". Do not edit. -->\n\n"
                + Files.readString(Page.ROOT.resolve(SOURCES).resolve(page + ".md")) + tables;
        if (UPDATING) {
            Files.writeString(file, generated);
        }
        assertThat(file)
                .as("%s.md is stale. Rewrite it with: ./mvnw verify -Dit.test=ReferenceIT -Dreference.update", page)
                .usingCharset(UTF_8)
                .hasContent(generated);
    }
}
