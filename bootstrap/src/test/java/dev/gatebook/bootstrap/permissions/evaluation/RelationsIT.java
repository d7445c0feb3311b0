package dev.gatebook.bootstrap.permissions.evaluation;

import static dev.gatebook.bootstrap.support.Permissions.RESOURCES;
import static dev.gatebook.bootstrap.support.Permissions.inherited;
import static dev.gatebook.bootstrap.support.Permissions.relation;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RelationsIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final Permissions api = new Permissions(tenant).withDrive().indexed();

    @Test
    void aResourceIsRegisteredOnceAndItsAttributesMerge() {
        String body = "{'type':'document','external_id':'plan','attributes':{'title':'Plan','tags':{'a':1}}}";
        api.write("document:plan parent folder:work");

        admin.post(RESOURCES, body).expect(201);
        admin.post(RESOURCES, body).expect(201);
        admin.post(RESOURCES, body.replace("Plan", "Other")).expect(409, "resource_exists");

        assertThat(admin.patch(RESOURCES + "/document/plan", "{'attributes':{'title':null,'tags':{'b':2}}}")
                        .data()
                        .get("attributes"))
                .hasToString("{\"tags\":{\"a\":1,\"b\":2}}");
        assertThat(tenant.entries("type=resource.updated")).hasSize(2);
        assertThat(admin.get(RESOURCES).data().findValuesAsString("external_id"))
                .containsExactly("plan", "work");
        assertThat(admin.get(RESOURCES + "?type=folder").data()).hasSize(1);
        admin.get(RESOURCES + "?type=nope").expect(404, "type_not_found");
        admin.post(RESOURCES, "{'type':'nope','external_id':'x'}").expect(404, "type_not_found");
        admin.get(RESOURCES + "/nope/plan").expect(404, "type_not_found");
        admin.get(RESOURCES + "/document/nope").expect(404, "resource_not_found");
        admin.patch(RESOURCES + "/document/nope", "{}").expect(404, "resource_not_found");
        admin.delete(RESOURCES + "/document/nope").expect(404, "resource_not_found");
    }

    @Test
    void anExternalIdIsAnyTextUpTo256Bytes() {
        List<String> ids = List.of(
                " padded ",
                "%2F",
                "'; --",
                "..",
                "a#b:c",
                "a+b;c=d?e",
                "a/b/relations",
                "line\nbreak",
                "{\"x\"},\\",
                "é".repeat(128),
                "\uFF5E",
                "\uD83D\uDE00");
        for (String id : ids) {
            String path = RESOURCES + "/folder/"
                    + URLEncoder.encode(id, UTF_8).replace("+", "%20").replace(".", "%2E");
            admin.post(path + "/relations", "{'relation':'owner','subject':{'type':'user','id':'ada'}}")
                    .expect(201);
            api.post(
                            "/folder/child/relations",
                            Map.of("relation", "parent", "subject", Map.of("type", "folder", "id", id)))
                    .expect(201);

            assertThat(admin.get(path).text("/data/external_id")).isEqualTo(id);
            admin.post(path + "/relations", "{'relation':'parent','subject':{'type':'folder','id':'child'}}")
                    .expect(422, "cycle_detected");
        }

        assertThat(api.resources("user:ada", "edit", "folder", 1)).isEqualTo(ids);
        assertThat(every(RESOURCES + "?limit=1", "/external_id"))
                .filteredOn(id -> !id.equals("child"))
                .isEqualTo(ids);
        assertThat(every(RESOURCES + "/folder/child/relations?limit=1&relation=parent", "/subject/id"))
                .isEqualTo(ids);
        Stream.of("", "*", "é".repeat(128) + "x", "nul\0")
                .forEach(id -> api.post("", Map.of("type", "folder", "external_id", id))
                        .expect(422));
    }

    @Test
    void writingARelationTwiceChangesNothingAndRemovingItTwiceIsNotFound() {
        String path = RESOURCES + "/document/plan/relations";
        String body = "{'subject':{'type':'user','id':'ada'},'relation':'editor'}";

        assertThat(Parallel.times(8, index -> admin.post(path, body).status())).containsOnly(201);
        assertThat(api.allows("user:ada", "view", "document:plan")).isTrue();
        assertThat(Parallel.times(8, index -> admin.json("DELETE", path, body).status()))
                .containsOnlyOnce(204)
                .containsOnly(204, 404);

        assertThat(api.allows("user:ada", "view", "document:plan")).isFalse();
        admin.json("DELETE", path, body).expect(404, "relation_not_found");
        assertThat(tenant.onlyEntry("relation.created").at("/target/id").asString())
                .isEqualTo("document:plan");
        assertThat(tenant.onlyEntry("relation.deleted").at("/data/subject_id").asString())
                .isEqualTo("ada");
    }

    @Test
    void aResourceListsItsOwnRelationsOnly() {
        String group = api.group("staff");
        api.write(
                "document:plan parent folder:work",
                "folder:work viewer user:bob",
                "document:plan viewer team:a#member",
                "document:plan viewer user:*",
                "document:plan viewer group:" + group,
                "document:plan viewer group:" + group + "#member");
        String path = RESOURCES + "/document/plan/relations";

        assertThat(every(path + "?limit=1", "/subject/id")).containsExactly("work", "*", group, "a");
        assertThat(admin.get(path + "?relation=viewer")
                        .data()
                        .findValues("subject")
                        .toString()
                        .replace('"', '\''))
                .isEqualTo(
                        "[{'type':'user','id':'*'}, {'type':'group','id':'%s'}, {'type':'team','id':'a','relation':'member'}]",
                        group);
        admin.get(path + "?relation=nope").expect(422, "relation_unknown");
        admin.get(path + "?cursor=eA").expect(422, "invalid_cursor");
        admin.get(RESOURCES + "/document/nope/relations").expect(404, "resource_not_found");
    }

    @Test
    void aBulkWriteIsAllOrNothingAndNamesTheOperationAtFault() {
        api.define("note", relation("parent"), relation("viewer", inherited("parent", "viewer")))
                .expect(201);
        String role = tenant.roleFor(tenant.user("ada@example.com"));
        Map.ofEntries(
                        Map.entry("nope:1 viewer user:ada", "type_not_found"),
                        Map.entry("group:1 member user:ada", "type_not_found"),
                        Map.entry("document:1 nope user:ada", "relation_unknown"),
                        Map.entry("document:1 viewer nope:1", "subject_invalid"),
                        Map.entry("document:1 viewer team:a#nope", "subject_invalid"),
                        Map.entry("document:1 viewer team:*#member", "subject_invalid"),
                        Map.entry("document:1 owner user:*", "subject_invalid"),
                        Map.entry("document:1 viewer group:" + role, "subject_invalid"),
                        Map.entry("document:1 viewer group:" + role.replace("rol_", "grp_"), "subject_invalid"),
                        Map.entry("note:1 viewer user:ada", "subject_invalid"),
                        Map.entry("note:1 parent folder:a#viewer", "subject_invalid"),
                        Map.entry("folder:a parent folder:a", "cycle_detected"),
                        Map.entry("-document:1 viewer user:bob", "relation_not_found"))
                .forEach((tuple, code) -> assertThat(api.bulk("document:1 viewer user:ada", tuple)
                                .expect(code.endsWith("not_found") ? 404 : 422, code)
                                .text("/error/message"))
                        .startsWith("In operations[1]: "));

        assertThat(admin.get(RESOURCES).data()).isEmpty();
        assertThat(tenant.entries("type=relation.*")).isEmpty();
    }

    @Test
    void aBulkWriteTakes500OperationsInOrder() {
        String[] tuples = IntStream.range(0, 501)
                .mapToObj(index -> "document:" + index + " viewer user:ada")
                .toArray(String[]::new);

        api.bulk(tuples).expect(422);
        assertThat(api.bulk(Arrays.copyOf(tuples, 500)).text("/data/created")).isEqualTo("500");
        Reply mixed = api.bulk("-" + tuples[0], tuples[0], tuples[1], "-" + tuples[2], tuples[500], "-" + tuples[500]);

        assertThat(mixed.data()).hasToString("{\"created\":0,\"deleted\":1}");
        assertThat(api.resources("user:ada", "view", "document", 1000))
                .hasSize(499)
                .doesNotContain("2", "500");
    }

    @Test
    void aLoopOfParentsIsRefusedButADiamondOrAReversalIsNot() {
        api.write("folder:a parent folder:b", "folder:b parent folder:c", "folder:a parent folder:c");

        assertThat(api.bulk("folder:c parent folder:a")
                        .expect(422, "cycle_detected")
                        .body())
                .contains("inherit viewer from itself");
        api.bulk("folder:x parent folder:y", "folder:y parent folder:x").expect(422, "cycle_detected");
        api.write("folder:b parent folder:a", "-folder:a parent folder:b");
    }

    @Test
    void parallelWritesCannotTogetherCloseALoopOnOneNodeOrTwo() {
        try (TestServer second = TestServer.shared().secondNode()) {
            for (int round = 0; round < 40; round++) {
                int size = 2 + round % 3;
                String ring = "folder:" + round + "-";
                Permissions other = round % 2 == 0 ? api : api.on(second);

                List<Reply> replies = Parallel.times(
                        size,
                        index ->
                                (index == 0 ? api : other).bulk(ring + index + " parent " + ring + (index + 1) % size));

                assertThat(replies).extracting(Reply::error).containsOnlyOnce("cycle_detected");
                assertThat(replies).filteredOn(reply -> reply.status() == 200).hasSize(size - 1);
            }
        }
    }

    @Test
    void deletingAResourceEndsEveryTupleThatNamesItInOneEvent() {
        api.write(
                "document:plan parent folder:work",
                "folder:work viewer user:ada",
                "document:plan editor folder:work#viewer");

        admin.delete(RESOURCES + "/folder/work").expect(204);
        api.write("folder:work viewer user:bob");

        assertThat(admin.get(RESOURCES + "/document/plan/relations").data()).isEmpty();
        assertThat(api.subjects("folder:work", "view", "user", 10)).containsExactly("bob");
        assertThat(api.allows("user:bob", "view", "document:plan")).isFalse();
        assertThat(tenant.entries("type=relation.deleted")).isEmpty();
        api.write("document:plan parent folder:work");
        assertThat(api.allows("user:bob", "view", "document:plan")).isTrue();
    }

    @Test
    void deletingAUserInManyTuplesIsOneOperationAndDeniesEvenAWildcard() {
        String id = tenant.user("ada@example.com");
        String ada = "user:" + id;
        api.write(IntStream.range(0, 1200).mapToObj(index -> "document:" + index + " owner " + ada));
        api.write("document:public viewer user:*");
        assertThat(api.resources(ada, "view", "document", 1000)).hasSize(1201);

        admin.delete("/api/v1/users/" + id + "?mode=gdpr&reason=asked").expect(204);

        assertThat(Stream.of("7", "public").filter(document -> api.allows(ada, "view", "document:" + document)))
                .isEmpty();
        assertThat(api.resources(ada, "view", "document", 1000)).isEmpty();
        assertThat(Dump.of(tenant.server(), "tuples")).doesNotContain(id);
        assertThat(tenant.entries("type=relation.*").toString())
                .contains("erased_")
                .doesNotContain(id, "relation.deleted");
        api.bulk("document:7 owner " + ada).expect(422, "subject_invalid");
    }

    @Test
    void noTupleOutlivesAUserOrGroupThatIsDeletedAtTheSameMoment() {
        for (int round = 0; round < 20; round++) {
            String type = round % 2 == 0 ? "user" : "group";
            String id = round % 2 == 0
                    ? admin.post("/api/v1/users", "{'email':'ada@example.com'}").id()
                    : api.group("staff");

            Parallel.times(
                    4,
                    index -> index == 0
                            ? admin.delete("/api/v1/" + type + "s/" + id).expect(204)
                            : api.bulk("document:" + index + " viewer " + type + ":" + id));

            assertThat(tenant.server().sql("SELECT 1 FROM tuples WHERE tenant_id = ?", tenant.id()))
                    .isEmpty();
        }
    }

    @Test
    void readingAndWritingNeedTheirScopesAndStayWithinTheTenant() {
        api.write("document:plan viewer user:ada");
        String check =
                "{'subject':{'type':'user','id':'ada'},'action':'view','resource':{'type':'document','external_id':'plan'}}";

        tenant.withScopes("resources:read").post(RESOURCES + "/check", check).expect(200);
        tenant.withScopes("resources:read").delete(RESOURCES + "/document/plan").expect(403);
        tenant.withScopes("users:read").post(RESOURCES + "/check", check).expect(403);
        new Permissions(TestServer.shared().newTenant())
                .withDrive()
                .check("user:ada", "view", "document:plan")
                .expect(404, "resource_not_found");
    }

    private List<String> every(String path, String pointer) {
        List<String> found = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Reply page = admin.get(path + "&cursor=" + cursor).expect(200);
            page.data().forEach(item -> found.add(item.at(pointer).asString()));
            cursor = page.text("/meta/next_cursor");
        }
        return found;
    }
}
