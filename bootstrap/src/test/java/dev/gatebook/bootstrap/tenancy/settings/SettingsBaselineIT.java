package dev.gatebook.bootstrap.tenancy.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a tenant starts with, what it chooses, and what null returns it to. */
class SettingsBaselineIT {
    private static final String SETTINGS = "/api/v1/settings";

    private final TestServer server = TestServer.shared();

    @Test
    void nullReturnsTheDefaultTenantToAllSixSurfaces() {
        Http admin = server.operator().with("X-Tenant-ID", "default");
        admin.patch(SETTINGS, "{'surfaces':['oauth','management']}").expect(200);

        Reply reset = admin.patch(SETTINGS, "{'surfaces':null}").expect(200);

        assertThat(reset.data().get("surfaces")).hasSize(6);
        assertThat(admin.get(SETTINGS).data()).isEqualTo(reset.data());
    }

    @Test
    void nullDoesNotLoosenTheSystemTenant() {
        Http admin = server.operator().with("X-Tenant-ID", "system");

        Reply reset =
                admin.patch(SETTINGS, "{'self_signup':null,'password':null}").expect(200);

        assertThat(reset.text("/data/self_signup")).isEqualTo("false");
        assertThat(reset.text("/data/password/require_classes")).isEqualTo("true");
    }

    @Test
    void aValueIsStoredOnceChosenEvenIfItIsTheDefaultAndAResetRemovesIt() {
        TestTenant tenant = server.newTenant();

        tenant.settings("{'lockout':{'max_attempts':3,'window_s':900}}");
        assertThat(stored(tenant)).containsExactly("lockout.max_attempts=3", "lockout.window_s=900");

        tenant.settings("{'lockout':null}");
        assertThat(stored(tenant)).isEmpty();
        assertThat(tenant.entries("type=admin.policy_updated").get(1).at("/data/diff"))
                .hasToString("{\"lockout.max_attempts\":{\"from\":3,\"to\":5}}");
    }

    private List<String> stored(TestTenant tenant) {
        return server.sql(
                "SELECT key || '=' || value FROM tenant_settings WHERE tenant_id = ? ORDER BY key", tenant.id());
    }
}
