package dev.gatebook.bootstrap.permissions.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ManualIT {
    private static final Pattern CALL_OR_REPLY =
            Pattern.compile("^api (\\S+) '([^']*)'|^```json\n([^`]*)```", Pattern.MULTILINE);

    @Test
    void theSharedDriveOfTheManualGivesTheRepliesThatItShows() throws IOException {
        Http admin = TestServer.shared().newTenant().admin();
        List<JsonNode> shown = new ArrayList<>();
        List<JsonNode> given = new ArrayList<>();
        Reply last = null;

        for (MatchResult part : CALL_OR_REPLY
                .matcher(Files.readString(Path.of("../docs/permissions.md")))
                .results()
                .toList()) {
            if (part.group(1) != null) {
                last = admin.post("/api/v1/" + part.group(1), part.group(2));
                assertThat(last.status()).as(last.body()).isIn(200, 201);
            } else {
                shown.add(Http.JSON.readTree(part.group(3)));
                given.add(last.json());
            }
        }

        assertThat(given).hasSize(2).isEqualTo(shown);
    }
}
