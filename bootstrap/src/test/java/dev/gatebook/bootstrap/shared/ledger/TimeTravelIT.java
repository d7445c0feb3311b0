package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Workload;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TimeTravelIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    @Test
    void afterARandomWorkloadThePastAnswersAsThePresentDidThen() {
        Workload workload = new Workload(tenant, 8);
        Map<String, JsonNode> seen = new LinkedHashMap<>();
        for (int round = 0; round < 4; round++) {
            workload.run(2);
            String asOf = "?as_of=" + now();
            Map.of("users", "", "applications", "", "groups", "/members")
                    .forEach((kind, rest) -> admin.get("/api/v1/" + kind + "?limit=5")
                            .data()
                            .forEach(each -> {
                                String path =
                                        "/api/v1/" + kind + "/" + each.get("id").asString() + rest;
                                seen.put(
                                        path + asOf, admin.get(path).expect(200).data());
                            }));
        }
        List<String> erased = tenant.server()
                .sql("SELECT id FROM deleted_users WHERE tenant_id = ? AND alias IS NOT NULL", tenant.id());

        assertThat(seen).hasSizeGreaterThan(30);
        seen.forEach((path, then) -> {
            Reply past = admin.get(path);
            if (erased.stream().anyMatch(path::contains)) {
                past.expect(404, "user_not_found");
            } else if (then.isArray()) {
                assertThat(past.expect(200).data())
                        .containsExactlyElementsOf(then.valueStream()
                                .filter(member ->
                                        !erased.contains(member.get("id").asString()))
                                .toList());
            } else {
                assertThat(past.expect(200).data()).as(path).isEqualTo(then);
            }
        });
    }

    @Test
    void aDeletedUserIsInThePastUntilTheyAreErased() {
        Permissions drive = new Permissions(tenant).withDrive();
        String before = now();
        String ada = tenant.user("ada@example.com");
        String group = drive.group("staff", ada);
        drive.write("document:plan editor group:" + group);
        String then = now();
        admin.delete("/api/v1/users/" + ada).expect(204);
        String members = "/api/v1/groups/" + group + "/members?as_of=";

        assertThat(admin.get("/api/v1/users/" + ada + "?as_of=" + then).text("/data/groups/0/id"))
                .isEqualTo(group);
        assertThat(admin.get(members + then).text("/data/0/email")).isEqualTo("ada@example.com");
        assertThat(could(drive, ada, then).text("/data/reasons/0/subject/id")).isEqualTo(group);
        assertThat(could(drive, ada, now()).text("/data/allowed")).isEqualTo("false");
        assertThat(admin.get(members + now()).expect(200).data()).isEmpty();
        Stream.of(before, now())
                .forEach(time ->
                        admin.get("/api/v1/users/" + ada + "?as_of=" + time).expect(404, "user_not_found"));
        admin.get(members + before).expect(404, "group_not_found");
        could(drive, ada, before).expect(404, "resource_not_found");

        admin.delete("/api/v1/users/" + ada + "?mode=gdpr").expect(204);

        admin.get("/api/v1/users/" + ada + "?as_of=" + then).expect(404, "user_not_found");
        assertThat(admin.get(members + then).expect(200).data()).isEmpty();
        assertThat(could(drive, ada, then).text("/data/allowed")).isEqualTo("false");
    }

    @Test
    void thePastNeedsTheScopeOfTheAuditLogAndATime() {
        String path = "/api/v1/users/" + tenant.user("ada@example.com") + "?as_of=";

        tenant.withScopes("users:read").get(path + now()).expect(403, "insufficient_scope");
        tenant.withScopes("audit:read").get(path + now()).expect(403, "insufficient_scope");
        tenant.withScopes("users:read", "audit:read").get(path + "2999-01-01").expect(200);
        admin.get(path + "yesterday").expect(422);
        admin.get(path + "2001-01-01").expect(410, "past_retention");
        admin.get("/api/v1/users/%00?as_of=" + now()).expect(422);
    }

    private Reply could(Permissions drive, String user, String time) {
        return drive.post(
                "/check",
                Map.of(
                        "subject",
                        Permissions.subject("user:" + user),
                        "action",
                        "edit",
                        "resource",
                        Permissions.resource("document:plan"),
                        "as_of",
                        time));
    }

    private String now() {
        return admin.get("/api/v1/audit/events?limit=1").text("/data/0/occurred_at");
    }
}
