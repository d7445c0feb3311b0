package dev.gatebook.bootstrap.permissions.evaluation;

import static dev.gatebook.bootstrap.support.Permissions.RESOURCES;
import static dev.gatebook.bootstrap.support.Permissions.THIS;
import static dev.gatebook.bootstrap.support.Permissions.TYPES;
import static dev.gatebook.bootstrap.support.Permissions.both;
import static dev.gatebook.bootstrap.support.Permissions.computed;
import static dev.gatebook.bootstrap.support.Permissions.direct;
import static dev.gatebook.bootstrap.support.Permissions.except;
import static dev.gatebook.bootstrap.support.Permissions.inherited;
import static dev.gatebook.bootstrap.support.Permissions.relation;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResourceTypesIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final Permissions api = new Permissions(tenant);

    @Test
    void aTypeReadsBackAsItWasSentAndItsNameIsFreeOnceItIsDeleted() {
        String relations = "[{'name':'owner','rewrites':[],'subject_types':['user','team#member']},%s]"
                .formatted(relation("can-edit", except(THIS, computed("owner"))));
        Reply created = admin.post(TYPES, "{'name':'doc_1','description':'A text','relations':%s}".formatted(relations))
                .expect(201);

        assertThat(created.data().get("relations").toString()).isEqualTo(relations.replace('\'', '"'));
        assertThat(admin.get(TYPES + "/doc_1").data()).isEqualTo(created.data());
        Stream.of("doc_1", "user", "group").forEach(name -> api.define(name).expect(409, "type_exists"));
        admin.patch(TYPES + "/doc_1", "{'name':'other'}").expect(422);
        assertThat(admin.patch(TYPES + "/doc_1", "{'description':null}")
                        .expect(200)
                        .data()
                        .get("relations"))
                .hasSize(2);
        admin.patch(TYPES + "/doc_1", "{}").expect(200);
        assertThat(tenant.onlyEntry("resource_type.updated").at("/data/diff").propertyNames())
                .containsExactly("description");

        admin.delete(TYPES + "/doc_1").expect(204);

        Stream.of("doc_1", "group").forEach(name -> {
            admin.get(TYPES + "/" + name).expect(404, "type_not_found");
            admin.patch(TYPES + "/" + name, "{}").expect(404, "type_not_found");
            admin.delete(TYPES + "/" + name).expect(404, "type_not_found");
        });
        assertThat(api.define("doc_1").expect(201).data().get("relations")).isEmpty();
        api.define("another").expect(201);
        String cursor = admin.get(TYPES + "?limit=1").text("/meta/next_cursor");
        assertThat(admin.get(TYPES + "?cursor=" + cursor).data().findValuesAsString("name"))
                .containsExactly("doc_1");
    }

    @Test
    void aBadDefinitionIsRefusedWithTheRelationAndTheCause() {
        refuses(
                "relation_unknown",
                "\"nope\", which is not a relation of doc",
                relation("bad", both(THIS, computed("nope"))));
        refuses("relation_unknown", "\"nope\"", relation("bad", inherited("nope", "viewer")));
        refuses("relation_unknown", "\"nope\"", relation("bad", inherited("parent", "nope")), direct("parent", "doc"));
        refuses("relation_unknown", "\"nope\"", direct("bad", "doc#nope"));
        refuses("relation_unknown", "not a relation of user", direct("bad", "user#friend"));
        refuses(
                "cycle_detected",
                "bad, other, bad",
                relation("bad", THIS, computed("other")),
                relation("other", computed("bad")));
        refuses("subject_invalid", "written like user", direct("bad", "user:alice"));
        refuses("validation_failed", "kind must be this, computed", relation("bad", "{'kind':'xor'}"));
        refuses("validation_failed", "rewrites[0].relation is required", relation("bad", "{'kind':'computed'}"));
        refuses("validation_failed", "rewrites[0] is required", relation("bad", "null"));
        refuses("validation_failed", "at least one rewrite", relation("bad", "{'kind':'intersection','of':[]}"));
        refuses(
                "validation_failed",
                "subtract is required",
                relation("bad", "{'kind':'exclusion','base':{'kind':'this'}}"));
        refuses("validation_failed", "does not take", relation("bad", "{'kind':'this','subtract':{'kind':'this'}}"));
        refuses("validation_failed", "repeats", relation("bad"), relation("bad"));
        refuses(
                "validation_failed",
                "no set or wildcard",
                relation("bad", inherited("parent", "x")),
                direct("parent", "folder:*"));
        refuses(
                "validation_failed",
                "no rewrite but this",
                relation("bad", inherited("parent", "x")),
                relation("parent", computed("own")),
                relation("own"));
        refuses(
                "validation_failed",
                "has no use",
                relation("own"),
                "{'name':'bad','rewrites':[%s],'subject_types':['user']}".formatted(computed("own")));
        admin.post(TYPES, "{'name':'doc','actions':{'print':'nope'}}").expect(422, "relation_unknown");
        Stream.of("a b", "a:b", "a#b", "", "x".repeat(65))
                .forEach(name -> api.define(name).expect(422));
        assertThat(admin.get(TYPES).data()).isEmpty();
    }

    @Test
    void aNameThatAnotherTypeLacksIsRefusedWhicheverTypeComesLast() {
        String[] inheriting = {
            direct("parent", "folder"), relation("viewer", except(THIS, inherited("parent", "banned")))
        };
        api.define("doc", inheriting).expect(201);

        assertThat(api.define("folder", relation("blocked"))
                        .expect(422, "relation_unknown")
                        .text("/error/message"))
                .isEqualTo("The relation \"viewer\" of doc names \"banned\", which is not a relation of folder.");
        api.define("folder", relation("blocked"), relation("banned", computed("blocked")))
                .expect(201);
        api.redefine("folder", relation("blocked")).expect(422, "relation_unknown");
        api.define("note", direct("viewer", "folder#baned")).expect(422, "relation_unknown");
        api.define("note", direct("parent", "folder", "user"), relation("viewer", inherited("parent", "banned")))
                .expect(201);
    }

    @Test
    void anActionIsTheTypesOwnThenARelationThenADefault() {
        admin.post(
                        TYPES,
                        "{'name':'doc','relations':[{'name':'owner'},{'name':'editor'},{'name':'edit'},{'name':'share'}],'actions':{'share':'owner'}}")
                .expect(201);
        api.write("doc:1 owner user:ada", "doc:1 editor user:ada", "doc:1 share user:bob");

        assertThat(Stream.of("share", "delete", "editor", "edit")
                        .filter(action -> api.allows("user:ada", action, "doc:1")))
                .containsExactly("share", "delete", "editor");
        assertThat(api.allows("user:bob", "share", "doc:1")).isFalse();
        api.check("user:ada", "view", "doc:1").expect(422, "relation_unknown");
    }

    @Test
    void aChangeThatWouldHideStoredTuplesIsRefusedUntilTheyAreGone() {
        api.define("team", relation("member")).expect(201);
        api.define("doc", relation("owner"), relation("viewer")).expect(201);
        api.write("doc:1 viewer team:a#member", "doc:1 viewer user:*");
        List<List<String>> narrower = List.of(
                List.of(relation("owner")),
                List.of(relation("owner"), relation("viewer", computed("owner"))),
                List.of(relation("owner"), direct("viewer", "user", "team#member")),
                List.of(relation("owner", inherited("viewer", "member")), relation("viewer")));

        narrower.forEach(relations -> assertThat(api.redefine("doc", relations.toArray(String[]::new))
                        .expect(409, "relation_in_use")
                        .body())
                .contains("doc#viewer"));
        api.redefine("team").expect(409, "relation_in_use");
        api.redefine("doc", direct("viewer", "user:*", "team#member")).expect(200);
        assertThat(api.allows("user:ada", "view", "doc:1")).isTrue();

        api.write("-doc:1 viewer team:a#member", "-doc:1 viewer user:*");
        narrower.forEach(relations ->
                api.redefine("doc", relations.toArray(String[]::new)).expect(200));
        api.redefine("team").expect(200);
    }

    @Test
    void aTypeInUseIsNotDeleted() {
        Stream.of("bot", "doc")
                .forEach(type -> api.define(type, relation("viewer")).expect(201));
        api.write("doc:1 viewer bot:*");

        Stream.of("bot", "doc").forEach(type -> admin.delete(TYPES + "/" + type).expect(409, "type_in_use"));

        admin.delete(RESOURCES + "/doc/1").expect(204);
        Stream.of("bot", "doc").forEach(type -> admin.delete(TYPES + "/" + type).expect(204));
    }

    @Test
    void aChangeThatWouldWalkAStoredLoopIsRefused() {
        api.define("folder", relation("parent"), relation("viewer")).expect(201);
        api.write("folder:a parent folder:b", "folder:b parent folder:a");
        String[] inheriting = {relation("parent"), relation("viewer", THIS, inherited("parent", "viewer"))};

        api.redefine("folder", inheriting).expect(422, "cycle_detected");

        api.write("-folder:b parent folder:a", "folder:b parent folder:c", "folder:d parent folder:a");
        api.redefine("folder", inheriting).expect(200);
    }

    @Test
    void aTupleAndTheRemovalOfItsRelationCannotBothSucceed() {
        for (int round = 0; round < 25; round++) {
            String type = "doc" + round;
            api.define(type, relation("viewer")).expect(201);
            boolean whole = round % 2 == 0;

            List<Reply> rivals = Parallel.times(
                    2,
                    index -> index == 0
                            ? api.bulk(type + ":1 viewer user:ada")
                            : whole ? admin.delete(TYPES + "/" + type) : api.redefine(type));

            assertThat(rivals).filteredOn(reply -> reply.status() < 300).hasSize(1);
        }
    }

    @Test
    void aModelHasALimit() {
        String wide = relation("viewer", Collections.nCopies(30_000, THIS).toArray(String[]::new));
        api.define("first", wide).expect(201);

        api.define("second", wide).expect(422, "model_too_large");
        api.define(
                        "third",
                        IntStream.range(0, 201)
                                .mapToObj(index -> relation("r" + index))
                                .toArray(String[]::new))
                .expect(422);
    }

    private void refuses(String code, String cause, String... relations) {
        assertThat(api.define("doc", relations).expect(422, code).text("/error/message"))
                .contains("\"bad\"", cause);
    }
}
