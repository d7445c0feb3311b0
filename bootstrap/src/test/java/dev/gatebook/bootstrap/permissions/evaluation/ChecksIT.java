package dev.gatebook.bootstrap.permissions.evaluation;

import static dev.gatebook.bootstrap.support.Permissions.RESOURCES;
import static dev.gatebook.bootstrap.support.Permissions.THIS;
import static dev.gatebook.bootstrap.support.Permissions.both;
import static dev.gatebook.bootstrap.support.Permissions.computed;
import static dev.gatebook.bootstrap.support.Permissions.except;
import static dev.gatebook.bootstrap.support.Permissions.relation;
import static dev.gatebook.bootstrap.support.Permissions.resource;
import static dev.gatebook.bootstrap.support.Permissions.subject;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule holds for a node that answers from memory and for one that asks PostgreSQL. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class ChecksIT {
    private static TestServer withoutIndex;

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Permissions api;

    ChecksIT(boolean fromMemory) {
        Permissions drive = new Permissions(tenant).withDrive();
        api = fromMemory ? drive.indexed() : drive.on(withoutIndex);
    }

    @BeforeAll
    static void start() {
        withoutIndex = TestServer.shared().secondNode(Map.of("GATEBOOK_PERMISSION_INDEX_MB", "0"));
    }

    @AfterAll
    static void stop() {
        withoutIndex.close();
    }

    @Test
    void reasonsShowThePathFromTheResourceToTheSubject() {
        api.write(
                "document:plan parent folder:work",
                "folder:work editor team:all#member",
                "team:all member user:ada",
                "folder:work viewer team:other#member",
                "document:plan owner user:bob");

        assertThat(path("user:ada", "view", "document:plan"))
                .containsExactly(
                        "plan viewer, tuple_to_userset: parent -> viewer work",
                        "work viewer, computed: editor",
                        "work editor, this all",
                        "all member, this ada");
        assertThat(path("user:bob", "edit", "document:plan"))
                .containsExactly("plan editor, computed: owner", "plan owner, this bob");
        assertThat(api.check("user:eve", "view", "document:plan").data())
                .hasToString("{\"allowed\":false,\"reasons\":[]}");
    }

    @Test
    void anIntersectionShowsBothPathsAndAnExclusionItsBase() {
        api.define(
                        "vault",
                        relation("key"),
                        relation("banned"),
                        relation("open", except(both(THIS, computed("key")), computed("banned"))))
                .expect(201);
        api.write("vault:1 open user:*", "vault:1 key user:ada", "vault:1 key user:bob", "vault:1 banned user:bob");

        assertThat(path("user:ada", "open", "vault:1"))
                .containsExactly(
                        "1 open, exclusion",
                        "1 open, intersection",
                        "1 open, this *",
                        "1 open, computed: key",
                        "1 key, this ada");
        assertThat(api.subjects("vault:1", "open", "user", 1)).containsExactly("ada");
    }

    @Test
    void aRelationThatHoldsOnlyWhereItDoesNotGivesNothing() {
        api.define("page", relation("banned"), relation("viewer", except(THIS, computed("banned"))))
                .expect(201);
        api.write("page:1 viewer user:ada", "page:1 banned page:1#viewer");

        assertThat(Stream.of("viewer", "banned").filter(relation -> api.allows("user:ada", relation, "page:1")))
                .isEmpty();
        assertThat(api.resources("user:ada", "view", "page", 10)).isEmpty();
        assertThat(api.subjects("page:1", "view", "user", 10)).isEmpty();
    }

    @Test
    void aGroupStandsForItsMembersOfTheMoment() {
        String ada = tenant.user("ada@example.com");
        String group = api.group("staff");
        api.write("document:plan viewer group:" + group);
        BooleanSupplier sees = () -> api.allows("user:" + ada, "view", "document:plan");
        assertThat(sees.getAsBoolean()).isFalse();

        api.join(group, ada);
        assertThat(sees.getAsBoolean()).isTrue();
        assertThat(api.subjects("document:plan", "view", "user", 10)).containsExactly(ada);
        assertThat(api.subjects("document:plan", "view", "group", 10)).containsExactly(group);
        tenant.admin().delete("/api/v1/groups/" + group + "/members/" + ada).expect(204);
        assertThat(sees.getAsBoolean()).isFalse();
        api.join(group, ada);
        tenant.admin().delete("/api/v1/groups/" + group).expect(204);

        assertThat(sees.getAsBoolean()).isFalse();
        assertThat(tenant.admin().get(RESOURCES + "/document/plan/relations").data())
                .isEmpty();
    }

    @Test
    void aBatchAnswersInOrderAndAnErrorStaysWithItsItem() {
        api.write("document:plan viewer user:ada");
        List<Map<String, Object>> checks = Stream.of(
                        "view document:plan",
                        "edit document:plan",
                        "view document:nope",
                        "view nope:1",
                        "fly document:plan")
                .map(text -> Map.of("action", text.split(" ", 2)[0], "resource", resource(text.split(" ", 2)[1])))
                .toList();

        assertThat(batch("user:ada", checks).data().toString().replace('"', '\''))
                .isEqualTo("[{'allowed':true},{'allowed':false},{'allowed':false,'error':'resource_not_found'},"
                        + "{'allowed':false,'error':'type_not_found'},{'allowed':false,'error':'relation_unknown'}]");
        assertThat(batch("user:ada", Collections.nCopies(1000, checks.get(0))).data())
                .hasSize(1000);
        batch("user:ada", Collections.nCopies(1001, checks.get(0))).expect(422);
        batch("nope:ada", checks).expect(422, "subject_invalid");
        assertThat(batch("user:ada", List.of(Map.of("action", "view")))
                        .expect(422)
                        .body())
                .contains("checks[0].resource");
        api.check("user:ada", "view", "document:nope").expect(404, "resource_not_found");
    }

    @Test
    void aWalkOfMoreThan100LevelsIsAnErrorUnlessANearerPathDecides() {
        api.write(IntStream.range(0, 101).mapToObj(level -> "folder:" + level + " parent folder:" + (level + 1)));
        api.write("folder:101 viewer user:far", "folder:100 viewer user:near");

        assertThat(api.allows("user:near", "view", "folder:0")).isTrue();
        assertThat(api.allows("user:eve", "view", "folder:1")).isFalse();
        Stream.of("user:far", "user:eve")
                .forEach(user -> api.check(user, "view", "folder:0").expect(422, "depth_exceeded"));
        api.post("/list-resources", Map.of("subject", subject("user:far"), "action", "view", "type", "folder"))
                .expect(422, "depth_exceeded");
        api.post("/list-subjects", Map.of("resource", resource("folder:0"), "action", "view", "subject_type", "user"))
                .expect(422, "depth_exceeded");

        api.write("folder:0 parent folder:50");
        assertThat(api.allows("user:far", "view", "folder:0")).isTrue();
    }

    @Test
    void aListOverALoopOfSetsEndsWithTheRightSet() {
        api.write(
                "team:a member team:b#member",
                "team:b member team:c#member",
                "team:c member team:a#member",
                "team:b member user:ada",
                "document:1 viewer team:c#member",
                "document:2 viewer team:outside#member");

        assertThat(api.resources("user:ada", "member", "team", 2)).containsExactly("a", "b", "c");
        assertThat(api.resources("user:ada", "view", "document", 2)).containsExactly("1");
        assertThat(api.subjects("document:1", "view", "team#member", 2)).containsExactly("a", "b", "c");
        assertThat(api.allows("user:eve", "view", "document:1")).isFalse();
    }

    @Test
    void aListOverThousandsContinuesByCursorAndAWriteMeanwhileRepeatsNothing() {
        List<String> ids =
                IntStream.range(1000, 3500).mapToObj(Integer::toString).toList();
        api.write(ids.stream()
                .flatMap(id -> Stream.of("document:" + id + " parent folder:all", "folder:all viewer user:" + id)));

        assertThat(api.resources("user:1000", "view", "document", 1000)).isEqualTo(ids);
        assertThat(api.subjects("document:1000", "view", "user", 1000)).isEqualTo(ids);

        Map<String, Object> question =
                new HashMap<>(Map.of("subject", subject("user:1000"), "action", "view", "type", "document"));
        question.put("cursor", api.post("/list-resources", question).text("/meta/next_cursor"));
        api.write("document:0 parent folder:all", "-document:1050 parent folder:all");
        assertThat(api.post("/list-resources", question).text("/data/0/external_id"))
                .isEqualTo("1051");
        question.put("cursor", "nope");
        api.post("/list-resources", question).expect(422, "invalid_cursor");
    }

    /** Before each write and after it the user is denied. Half of one would let them in. */
    @Test
    void aCheckNeverSeesHalfOfAWrite() {
        api.define("page", relation("banned"), relation("viewer", except(THIS, computed("banned"))))
                .expect(201);
        api.write(
                "team:in member user:ada",
                "page:1 viewer team:in#member",
                "page:1 banned team:in#member",
                "team:out member user:ada");
        AtomicBoolean writing = new AtomicBoolean(true);

        List<Integer> checked = Parallel.times(3, index -> {
            int count = 0;
            for (; index > 0 && writing.get(); count++) {
                assertThat(api.allows("user:ada", "view", "page:1")).isFalse();
            }
            for (; index == 0 && count < 60; count++) {
                api.write("-page:1 banned team:in#member", "-page:1 viewer team:in#member");
                api.write("page:1 viewer team:in#member", "page:1 banned team:in#member");
            }
            writing.set(false);
            return count;
        });

        assertThat(checked).allMatch(count -> count > 0);
    }

    private Reply batch(String subject, List<?> checks) {
        return api.post("/check-batch", Map.of("subject", subject(subject), "checks", checks));
    }

    private Stream<String> path(String subject, String action, String resource) {
        return api.check(subject, action, resource)
                .data()
                .get("reasons")
                .valueStream()
                .map(step -> "%s %s, %s %s"
                        .formatted(
                                step.at("/resource/external_id").asString(),
                                step.get("via").asString(),
                                step.get("rewrite").asString(),
                                step.at("/subject/id").asString(""))
                        .strip());
    }
}
