package dev.gatebook.bootstrap.permissions.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** OpenFGA's own test cases, which are not part of this project. They are looked for beside its folder. */
class OpenFgaCasesIT {
    private static final Path CASES = Path.of("../../shared/rebac/cases.ndjson");

    @Test
    void everyCasePassesFromMemoryAndFromPostgreSql() throws IOException {
        assumeTrue(Files.exists(CASES), "OpenFGA's cases are not on this machine.");
        List<JsonNode> cases =
                Files.readAllLines(CASES).stream().map(Http.JSON::readTree).toList();
        Permissions api = new Permissions(TestServer.shared().newTenant()).indexed();
        SoftAssertions softly = new SoftAssertions();
        try (TestServer withoutIndex = TestServer.shared().secondNode(Map.of("GATEBOOK_PERMISSION_INDEX_MB", "0"))) {
            for (JsonNode each : cases) {
                load(api, each);
                ask(api, each, softly);
                ask(api.on(withoutIndex), each, softly);
            }
            assertThat(api.on(withoutIndex).isIndexed()).isFalse();
        }

        assertThat(cases).isNotEmpty();
        assertThat(api.isIndexed()).isTrue();
        softly.assertAll();
    }

    private static void load(Permissions api, JsonNode each) {
        each.get("types")
                .forEach(type -> api.tenant()
                        .admin()
                        .send("POST", Permissions.TYPES, "application/json", type.toString())
                        .expect(201));
        each.get("tuples").forEach(tuple -> ((ObjectNode) tuple).put("op", "create"));
        api.post("/relations/bulk", Map.of("operations", each.get("tuples"))).expect(200);
        Stream.of("checks", "list_subjects")
                .flatMap(kind -> each.get(kind).findValues("resource").stream())
                .distinct()
                .forEach(resource -> api.post("", resource).expect(201));
    }

    private static void ask(Permissions api, JsonNode each, SoftAssertions softly) {
        String name = each.get("name").asString();
        for (JsonNode check : each.get("checks")) {
            softly.assertThat(api.post("/check", without(check, "allowed"))
                            .expect(200)
                            .data()
                            .get("allowed")
                            .asBoolean())
                    .as("%s: %s", name, check)
                    .isEqualTo(check.get("allowed").asBoolean());
        }
        Map.of("resources", "external_id", "subjects", "id").forEach((kind, field) -> {
            for (JsonNode list : each.get("list_" + kind)) {
                softly.assertThat(api.all("/list-" + kind, without(list, "expect"), field))
                        .as("%s: %s", name, list)
                        .containsExactlyInAnyOrderElementsOf(list.get("expect")
                                .valueStream()
                                .map(JsonNode::asString)
                                .toList());
            }
        });
    }

    private static Map<String, Object> without(JsonNode question, String answer) {
        return question.propertyStream()
                .filter(field -> !field.getKey().equals(answer))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
