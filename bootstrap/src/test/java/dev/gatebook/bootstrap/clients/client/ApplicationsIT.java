package dev.gatebook.bootstrap.clients.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApplicationsIT {
    private static final String APPLICATIONS = "/api/v1/applications";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    @Test
    void aConfidentialApplicationsSecretShowsOnce() {
        Reply created = admin.post(APPLICATIONS, "{'name':'Billing','type':'m2m','tags':['prod']}")
                .expect(201);
        String secret = created.text("/data/client_secret");

        Reply read = admin.get(APPLICATIONS + "/" + created.id()).expect(200);
        assertThat(secret).hasSizeGreaterThan(40);
        assertThat(read.data().has("client_secret")).isFalse();
        assertThat(Stream.of(
                                "/client_id",
                                "/state",
                                "/grant_types/0",
                                "/access_token_ttl_s",
                                "/refresh_token_ttl_s",
                                "/first_party",
                                "/can_rotate_secret")
                        .map(field -> read.text("/data" + field)))
                .containsExactly(created.id(), "enabled", "client_credentials", "3600", "1209600", "true", "true");
        assertThat(admin.get(APPLICATIONS).body()
                        + tenant.entries("type=application.created&target_id=" + created.id())
                                .get(0))
                .contains("Billing")
                .doesNotContain(secret);
        assertThat(tenant.app("spa").secret()).isNull();
    }

    @Test
    void theListHasTheBuiltInApplicationAndFilters() {
        String spa = tenant.app("spa", "'description':'For the web'").id();
        String machine = tenant.app("m2m").id();

        assertThat(admin.get(APPLICATIONS + "?limit=1").text("/data/0/built_in"))
                .isEqualTo("true");
        assertThat(found("type=m2m")).containsExactly(machine);
        assertThat(found("q=THE+WEB")).containsExactly(spa);
        assertThat(found("q=" + machine)).containsExactly(machine);
        assertThat(found("state=disabled")).isEmpty();
        admin.get(APPLICATIONS + "/" + tenant.id()).expect(404, "app_not_found");
    }

    @Test
    void anUnsafeConfigurationIsRefused() {
        Map.of(
                        "'redirect_uris':['https://*.example.com/cb']",
                        "wildcard_uri_forbidden",
                        "'redirect_uris':['http://example.com/cb']",
                        "redirect_uri_invalid",
                        "'redirect_uris':['https://example.com/cb#x']",
                        "redirect_uri_invalid",
                        "'redirect_uris':['javascript:alert(1)']",
                        "redirect_uri_invalid",
                        "'redirect_uris':[null]",
                        "validation_failed",
                        "'allowed_scopes':['payments:read']",
                        "scope_unknown",
                        "'allowed_scopes':['*']",
                        "scope_unknown",
                        "'allowed_origins':['https://example.com/path']",
                        "validation_failed",
                        "'grant_types':['client_credentials']",
                        "validation_failed",
                        "'refresh_reuse_grace_s':61",
                        "validation_failed")
                .forEach((field, error) -> admin.post(APPLICATIONS, "{'name':'x','type':'spa'," + field + "}")
                        .expect(422, error));

        admin.post(APPLICATIONS, "{'name':'x','type':'native','redirect_uris':['com.example.app:/cb']}")
                .expect(201);
    }

    @Test
    void nobodyGivesAnApplicationAScopeThatTheyLack() {
        Http limited = tenant.withScopes("applications:write", "users:read");

        limited.post(APPLICATIONS, "{'name':'x','type':'m2m','allowed_scopes':['users:write']}")
                .expect(403, "insufficient_scope");
        limited.post(APPLICATIONS, "{'name':'x','type':'m2m','allowed_scopes':['users:read','openid']}")
                .expect(201);
    }

    private List<String> found(String query) {
        return admin.get(APPLICATIONS + "?" + query)
                .expect(200)
                .data()
                .valueStream()
                .map(app -> app.get("id").asString())
                .toList();
    }
}
