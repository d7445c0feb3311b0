package dev.gatebook.bootstrap.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResourcesIT {
    private static final String ADA = "ada@example.com";
    private static final String FILES = "https://files.example.com";
    private static final String MAIL = "https://mail.example.com";
    private static final String USUAL = "https://api.example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestApp app = tenant.app(
            "server",
            "'audience':'" + USUAL + "'",
            "'resources':['" + FILES + "','" + MAIL + "']",
            "'grant_types':['authorization_code','refresh_token','client_credentials']");

    @Test
    void aResourceBecomesTheAudienceIfTheApplicationListsIt() {
        assertThat(audience(app.clientCredentials())).isEqualTo(USUAL);
        assertThat(audience(app.token("grant_type", "client_credentials", "resource", FILES, "resource", MAIL)))
                .isEqualTo(FILES + "," + MAIL);

        for (String bad : List.of("https://other.example.com", FILES + "#part", "files")) {
            app.token("grant_type", "client_credentials", "resource", bad).expect(400, "invalid_target");
            assertThat(new Visitor().open(app.authorizeUrl("resource", bad)).redirected("error"))
                    .isEqualTo("invalid_target");
        }
    }

    @Test
    void aGrantGivesTokensForItsOwnResourcesOneAtATime() {
        tenant.user(ADA);
        Reply both = app.redeem(new Visitor()
                .signIn(
                        app.authorizeUrl("resource", FILES) + "&" + Http.encode("resource", MAIL),
                        ADA,
                        TestTenant.PASSWORD)
                .redirected("code"));
        assertThat(audience(both)).isEqualTo(FILES + "," + MAIL);

        app.token("grant_type", "refresh_token", "refresh_token", both.text("/refresh_token"), "resource", USUAL)
                .expect(400, "invalid_target");
        assertThat(audience(app.token(
                        "grant_type", "refresh_token", "refresh_token", both.text("/refresh_token"), "resource", MAIL)))
                .isEqualTo(MAIL);
    }

    private static String audience(Reply tokens) {
        return TestApp.claims(tokens.expect(200).text("/access_token"))
                .get("aud")
                .toString()
                .replaceAll("[\\[\\]\"]", "");
    }
}
