package dev.gatebook.bootstrap.audit.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AuditFeedIT {
    private static final String EVENTS = "/api/v1/audit/events";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    @Test
    void anEntryHasTheWholeEnvelopeAndTheNewestComesFirst() {
        String user = tenant.user("ada@example.com");

        JsonNode entry = admin.get(EVENTS).expect(200).data().get(0);

        assertThat(entry.propertyNames())
                .containsExactly(
                        "id", "position", "type", "occurred_at", "actor", "target", "outcome", "data", "context");
        assertThat(Stream.of("/position", "/type", "/actor/type", "/target/type", "/target/id")
                        .map(field -> entry.at(field).asString()))
                .containsExactly("4", "user.created", "operator", "user", user);
        assertThat(tenant.entries(""))
                .extracting(each -> each.get("id").asString())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void everyCombinationOfFiltersAgreesWithFilteringTheWholeFeed() {
        String user = tenant.user("ada@example.com");
        TestApp app = tenant.app("spa");
        new Visitor().signIn(app.authorizeUrl(), "ada@example.com", "wrong");
        app.refresh(app.tokens("ada@example.com").text("/refresh_token"));
        app.refresh("junk");
        List<JsonNode> all = tenant.entries("");
        Random random = new Random(7);
        for (int round = 0; round < 80; round++) {
            JsonNode sample = all.get(random.nextInt(all.size()));
            String type = sample.get("type").asString();
            Instant time = Instant.parse(sample.get("occurred_at").asString());
            Map<String, Predicate<JsonNode>> filters = new TreeMap<>(Map.of(
                    "type=" + (round % 2 == 0 ? type : type.substring(0, 4) + "*"),
                            entry -> entry.get("type").asString().startsWith(type.substring(0, 4)),
                    "actor_id=" + app.id(),
                            entry -> entry.at("/actor/id").asString("").equals(app.id()),
                    "target_id=" + user,
                            entry -> entry.at("/target/id").asString("").equals(user),
                    "request_id=" + sample.at("/context/request_id").asString(),
                            entry -> entry.at("/context/request_id").equals(sample.at("/context/request_id")),
                    "outcome=" + sample.get("outcome").asString(),
                            entry -> entry.get("outcome").equals(sample.get("outcome")),
                    "from=" + time,
                            entry -> !Instant.parse(entry.get("occurred_at").asString())
                                    .isBefore(time),
                    "to=" + time,
                            entry -> !Instant.parse(entry.get("occurred_at").asString())
                                    .isAfter(time)));
            filters.computeIfPresent(
                    "type=" + type,
                    (query, prefix) -> entry -> entry.get("type").asString().equals(type));
            filters.keySet().removeIf(query -> random.nextInt(4) > 0);
            String query = String.join("&", filters.keySet());
            List<JsonNode> expected = new ArrayList<>(all.stream()
                    .filter(filters.values().stream().reduce(entry -> true, Predicate::and))
                    .toList());

            assertThat(tenant.entries(query)).as(query).isEqualTo(expected);
            Collections.reverse(expected);
            assertThat(newestFirst(query)).as(query).isEqualTo(expected);
        }
    }

    @Test
    void anAscendingCursorResumesEvenFromAnEmptyPage() {
        String poll = EVENTS + "?order=asc&type=user.*&cursor=";
        Reply empty = admin.get(poll);
        String first = tenant.user("a@example.com");
        Reply one = admin.get(poll + empty.text("/meta/next_cursor"));
        Reply nothingNew = admin.get(poll + one.text("/meta/next_cursor"));
        String second = tenant.user("b@example.com");

        assertThat(List.of(empty, nothingNew)).allMatch(page -> page.data().isEmpty());
        assertThat(List.of(one, admin.get(poll + nothingNew.text("/meta/next_cursor"))))
                .extracting(page -> page.text("/data/0/target/id"))
                .containsExactly(first, second);
    }

    private List<JsonNode> newestFirst(String query) {
        List<JsonNode> entries = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Reply page = admin.get(EVENTS + "?limit=4&cursor=" + cursor + "&" + query)
                    .expect(200);
            page.data().forEach(entries::add);
            cursor = page.text("/meta/next_cursor");
        }
        return entries;
    }
}
