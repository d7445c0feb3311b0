package dev.gatebook.bootstrap.directory.group;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupsIT {
    private static final String GROUPS = "/api/v1/groups";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final String group = admin.post(
                    GROUPS, "{'slug':'finance','name':'Finance','description':'100% of the money'}")
            .expect(201)
            .id();
    private final String path = GROUPS + "/" + group;

    @Test
    void aSlugIsUniqueAndNeverChanges() {
        admin.post(GROUPS, "{'slug':'finance','name':'Other'}").expect(409, "slug_unavailable");
        admin.post(GROUPS, "{'slug':'other','name':'Other','scopes':['nope']}").expect(422, "scope_unknown");
        admin.patch(path, "{'slug':'money'}").expect(422);
        assertThat(admin.patch(path, "{'name':'Money'}").expect(200).text("/data/description"))
                .isEqualTo("100% of the money");

        admin.delete(path).expect(204);

        admin.get(path).expect(404, "group_not_found");
        admin.post(GROUPS, "{'slug':'finance','name':'Again'}").expect(201);
        assertThat(tenant.onlyEntry("group.updated").at("/data/diff").propertyNames())
                .containsExactly("name");
        assertThat(tenant.onlyEntry("group.deleted").at("/target/id").asString())
                .isEqualTo(group);
    }

    @Test
    void addingAMemberTwiceChangesNothing() {
        String ada = tenant.user("ada@example.com");
        String body = "{'user_id':'%s'}".formatted(ada);
        admin.post(GROUPS, "{'slug':'other','name':'Other'}").expect(201);

        Reply first = admin.post(path + "/members", body).expect(200);
        Reply second = admin.post(path + "/members", body).expect(200);

        assertThat(first.text("/data/email")).isEqualTo("ada@example.com");
        assertThat(first.text("/data/added_by"))
                .isEqualTo(
                        tenant.onlyEntry("group.member_added").at("/actor/id").asString());
        assertThat(second.data()).isEqualTo(first.data());
        assertThat(second.text("/code")).isEqualTo("user_already_member");
        assertThat(admin.get("/api/v1/users/" + ada).text("/data/groups/0/id")).isEqualTo(group);
        Stream.of("has_user=" + ada, "q=0%25+OF")
                .forEach(query -> assertThat(
                                admin.get(GROUPS + "?" + query).data().findValuesAsString("id"))
                        .containsExactly(group));
        admin.delete(path + "/members/" + ada).expect(204);
        assertThat(tenant.onlyEntry("group.member_removed").at("/data/user_id").asString())
                .isEqualTo(ada);
        admin.post(path + "/members", "{'user_id':'usr_unknown'}").expect(404, "user_not_found");
    }

    @Test
    void bulkChangesAnswerForEachUserAndAGroupShowsItsFirstFifty() {
        String[] users = IntStream.range(0, 60)
                .mapToObj(index -> admin.post("/api/v1/users", "{'email':'u%d@example.com'}".formatted(index))
                        .id())
                .toArray(String[]::new);

        List<Reply> rivals = Parallel.times(2, index -> bulk("bulk", users));

        assertThat(rivals.stream().flatMap(reply -> statuses(reply).stream()))
                .filteredOn("succeeded"::equals)
                .hasSize(60);
        assertThat(admin.get(path).text("/data/member_count")).isEqualTo("60");
        assertThat(admin.get(path).data().get("members")).hasSize(50);
        assertThat(admin.get(path + "/members?cursor="
                                + admin.get(path + "/members").text("/meta/next_cursor"))
                        .data())
                .hasSize(10);
        assertThat(statuses(bulk("bulk-remove", users[0], "usr_unknown"))).containsExactly("succeeded", "error");
        assertThat(statuses(bulk("bulk-remove", users[0]))).containsExactly("not_member");
        assertThat(statuses(bulk("bulk", users[0], users[1]))).containsExactly("succeeded", "already_member");
    }

    private Reply bulk(String operation, String... users) {
        return admin.post(path + "/members/" + operation, "{'user_ids':" + TestTenant.array(users) + "}")
                .expect(200);
    }

    private static List<String> statuses(Reply reply) {
        return reply.data().findValuesAsString("status");
    }
}
