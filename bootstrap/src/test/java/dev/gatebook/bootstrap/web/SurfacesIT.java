package dev.gatebook.bootstrap.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SurfacesIT {
    private final TestTenant tenant = TestServer.shared().newTenant();

    @Test
    void noSpellingOfAPathReachesASurfaceThatIsOff() {
        TestApp app = tenant.app("m2m");
        List<String> spellings = List.of("/oauth2/token", "/%6Fauth2/token", "/oauth2;x=1/token");
        spellings.forEach(
                path -> app.call(path, "grant_type", "client_credentials").expect(200));

        tenant.settings("{'surfaces':['management']}");

        spellings.forEach(
                path -> app.call(path, "grant_type", "client_credentials").expect(404, "surface_disabled"));
    }

    @Test
    void metadataIsAtBothOfItsWellKnownPlacesAndEachEndpointInItAnswers() {
        JsonNode metadata =
                tenant.http().get("/.well-known/openid-configuration").json();

        assertThat(tenant.server()
                        .http()
                        .get("/.well-known/oauth-authorization-server/t/" + tenant.slug())
                        .json())
                .isEqualTo(metadata);
        assertThat(tenant.http().get("/.well-known/oauth-authorization-server").json())
                .isEqualTo(metadata);
        assertThat(metadata.properties())
                .filteredOn(field -> field.getKey().endsWith("_endpoint"))
                .hasSize(8)
                .allSatisfy(field -> assertThat(
                                tenant.http().form(field.getValue().asString()).status())
                        .isIn(200, 400, 401));
        TestApp app = tenant.app("m2m");
        assertThat(metadata.get("grant_types_supported"))
                .hasSize(5)
                .allSatisfy(grant -> assertThat(
                                app.token("grant_type", grant.asString()).error())
                        .isNotEqualTo("unsupported_grant_type"));
    }
}
