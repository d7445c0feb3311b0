package dev.gatebook.bootstrap.tenancy.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SettingsIT {
    private static final String SETTINGS = "/api/v1/settings";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    @Test
    void aPatchMergesAndIsRecordedWithItsDifference() {
        Reply changed = admin.patch(SETTINGS, "{'lockout':{'max_attempts':3,'window_s':900}}")
                .expect(200);

        assertThat(changed.data().get("lockout").toString())
                .isEqualTo("{\"max_attempts\":3,\"window_s\":900,\"duration_s\":1800}");
        assertThat(admin.get(SETTINGS).data()).isEqualTo(changed.data());
        assertThat(tenant.onlyEntry("admin.policy_updated").get("data").toString())
                .isEqualTo("{\"policy\":\"lockout\",\"diff\":{\"lockout.max_attempts\":{\"from\":5,\"to\":3}},"
                        + "\"keys\":[\"lockout.max_attempts\",\"lockout.window_s\"]}");
        assertThat(admin.patch(SETTINGS, "{'lockout':null}").text("/data/lockout/max_attempts"))
                .isEqualTo("5");
    }

    @Test
    void parallelPatchesAllLand() {
        Parallel.times(
                20,
                index -> admin.patch(SETTINGS, "{'metadata':{'key%d':%d}}".formatted(index, index))
                        .expect(200));

        assertThat(admin.get(SETTINGS).data().get("metadata").size()).isEqualTo(20);
    }

    @Test
    void aBadPatchChangesNothingAndNamesItsField() {
        Map.of(
                        "'lockout':{'max_attempts':0}",
                        "lockout.max_attempts",
                        "'lockout':{'tries':1}",
                        "lockout.tries",
                        "'lockout':5",
                        "lockout",
                        "'colour':1",
                        "colour",
                        "'surfaces':['fax']",
                        "surfaces",
                        "'self_signup':'no'",
                        "self_signup",
                        "'session':{'idle_s':1.5}",
                        "session.idle_s",
                        "'guest':{'secret_key':'short'}",
                        "guest.secret_key")
                .forEach((field, name) -> assertThat(admin.patch(SETTINGS, "{'usernames':true," + field + "}")
                                .expect(422)
                                .text("/error/details/field"))
                        .isEqualTo(name));

        assertThat(tenant.entries("type=admin.policy_updated")).isEmpty();
    }

    @Test
    void someValuesNeedMoreThanTheScope() {
        Http writer = tenant.withScopes("settings:write");
        for (String patch : List.of(
                "{'central_login':true}",
                "{'audit':{'retention_days':7}}",
                "{'otp':{'test_contacts':{'a@example.com':'123456'}}}")) {
            writer.patch(SETTINGS, patch).expect(403, "insufficient_scope");
            admin.patch(SETTINGS, patch).expect(200);
        }
        writer.patch(SETTINGS, "{'audit':{'retention_days':30}}").expect(200);
    }

    @Test
    void theGuestKeyIsWriteOnlyAndItsOldValueLeavesTheVault() {
        tenant.settings("{'guest':{'secret_key':'0123456789abcdef'}}");
        List<String> before = secrets();

        Reply changed = admin.patch(SETTINGS, "{'guest':{'secret_key':'fedcba9876543210'}}")
                .expect(200);

        assertThat(changed.data().get("guest").has("secret_key")).isFalse();
        assertThat(tenant.entries("").toString()).doesNotContain("fedcba9876543210", "vsc_");
        assertThat(secrets()).hasSameSizeAs(before).isNotEqualTo(before);
    }

    @Test
    void aSurfaceThatIsOffSaysSoAndCanBeTurnedOnAgain() {
        tenant.settings("{'surfaces':[]}");

        assertThat(admin.get("/api/v1/users").expect(404).text("/error/message"))
                .contains("surfaces");
        assertThat(tenant.http()
                        .get("/.well-known/openid-configuration")
                        .expect(404)
                        .text("/error_description"))
                .contains("surfaces");
        assertThat(admin.patch(SETTINGS, "{'surfaces':null}").data().get("surfaces"))
                .extracting(JsonNode::asString)
                .containsExactly("oauth", "management", "embedded");
        admin.get("/api/v1/users").expect(200);
    }

    @Test
    void testCodesShowOnlyToThoseWhoMaySetThem() {
        String code = "/data/otp/test_contacts/a@example.com";
        tenant.settings("{'otp':{'test_contacts':{'a@example.com':'123456'}}}");
        Http scoped = tenant.withScopes("settings:read", "settings:write");

        assertThat(scoped.get(SETTINGS).text(code)).isEqualTo("[redacted]");
        assertThat(scoped.patch(SETTINGS, "{'usernames':true}").text(code)).isEqualTo("[redacted]");
        assertThat(admin.get(SETTINGS).text(code)).isEqualTo("123456");
    }

    @Test
    void aPatchDoesNotTellWhetherItGuessedATestCode() {
        tenant.settings("{'otp':{'test_contacts':{'a@example.com':'123456'}}}");
        Http writer = tenant.withScopes("settings:write");

        for (String guess : List.of("123456", "654321")) {
            writer.patch(SETTINGS, "{'otp':{'test_contacts':{'a@example.com':'%s'}}}".formatted(guess))
                    .expect(403, "insufficient_scope");
        }
    }

    private List<String> secrets() {
        return tenant.server().sql("SELECT id FROM vault_secrets WHERE chain_id = ? ORDER BY id", tenant.id());
    }
}
