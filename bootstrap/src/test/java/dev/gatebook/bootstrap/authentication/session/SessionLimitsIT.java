package dev.gatebook.bootstrap.authentication.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionLimitsIT {
    @AutoClose
    private static final TestServer server = TestServer.start(Map.of());

    private final TestTenant tenant = server.newTenant();
    private final String email = tenant.address("ada");
    private final String user = tenant.user(email);
    private final TestApp app = tenant.app("spa");

    @ParameterizedTest
    @ValueSource(strings = {"idle_s", "max_s"})
    void raisingALimitRevivesNoSessionThatTheLowerOneHadEnded(String limit) {
        Visitor early = new Visitor();
        String token = app.redeem(early.signIn(app.authorizeUrl("scope", "openid"), email, TestTenant.PASSWORD)
                        .redirected("code"))
                .text("/access_token");
        server.skip(Duration.ofMinutes(3));
        Visitor late = new Visitor();
        late.signIn(app.authorizeUrl(), email, TestTenant.PASSWORD).expect(303);
        tenant.userInfo(token).expect(200);

        tenant.settings("{'session':{'%s':120}}".formatted(limit));
        tenant.settings("{'session':{'%s':null}}".formatted(limit));
        server.rebuild(tenant.id());
        server.skip(Duration.ofMinutes(3));

        assertThat(early.open(app.authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("login_required");
        tenant.userInfo(token).expect(401);
        assertThat(late.open(app.authorizeUrl("prompt", "none")).redirected("code"))
                .isNotBlank();
        assertThat(tenant.admin()
                        .get("/api/v1/users/" + user + "/sessions")
                        .json()
                        .get("data"))
                .hasSize(1);
    }
}
