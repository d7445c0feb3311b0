package dev.gatebook.bootstrap.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.Base64URL;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestKey;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class DpopIT {
    private static final String ADA = "ada@example.com";
    private static final String EXCHANGE = "urn:ietf:params:oauth:grant-type:token-exchange";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String ada = tenant.user(ADA);
    private final TestApp app = tenant.app("spa");
    private final TestKey key = TestKey.create();
    private final String tokenUrl = tenant.issuer() + "/oauth2/token";
    private final String userInfoUrl = tenant.issuer() + "/oauth2/userinfo";

    @Test
    void aBoundTokenWorksOnlyWithAFreshProofByItsKey() {
        Reply tokens = proving(app, key).redeem(app.code(ADA)).expect(200);
        String access = tokens.text("/access_token");
        String proof = key.proof("GET", userInfoUrl, access);

        assertThat(tokens.text("/token_type")).isEqualTo("DPoP");
        assertThat(tenant.app("m2m").call("/oauth2/introspect", "token", access).text("/cnf/jkt"))
                .isEqualTo(key.thumbprint());
        assertThat(userInfo(access, proof).expect(200).text("/sub")).isEqualTo(ada);
        tenant.userInfo(access).expect(401, "invalid_token");
        tenant.http()
                .with("Authorization", "DPoP " + access)
                .get("/oauth2/userinfo")
                .expect(401, "invalid_dpop_proof");
        for (String bad : List.of(
                proof,
                TestKey.create().proof("GET", userInfoUrl, access),
                key.proof("POST", userInfoUrl, access),
                key.proof("GET", tokenUrl, access),
                key.proof("GET", userInfoUrl, null),
                key.proof("GET", userInfoUrl, "another"))) {
            assertThat(userInfo(access, bad).expect(401, "invalid_dpop_proof").header("WWW-Authenticate"))
                    .startsWith("DPoP error=");
        }
    }

    @Test
    void theTokenEndpointRefusesABadProof() {
        TestApp machine = tenant.app("m2m");
        long now = Instant.now().getEpochSecond();
        String good = key.proof("POST", tokenUrl, null);
        String[] parts = key.proof("POST", tokenUrl, null).split("\\.", 3);
        String unsigned =
                Base64URL.encode("{\"typ\":\"dpop+jwt\",\"alg\":\"none\",\"jwk\":"
                                + key.jwk().toPublicJWK() + "}") + "." + parts[1] + ".";

        assertThat(Parallel.times(
                        10,
                        index -> machine.with("DPoP", good).clientCredentials().status()))
                .containsOnlyOnce(200)
                .containsOnly(200, 400);
        for (String bad : List.of(
                "nonsense",
                unsigned,
                parts[0] + "." + parts[1] + "." + good.split("\\.", 3)[2],
                key.proof("GET", tokenUrl, null),
                key.proof("POST", "https://other.example/oauth2/token", null),
                key.proof("POST", tokenUrl, null, claims -> claims.claim("iat", now - 400)),
                key.proof("POST", tokenUrl, null, claims -> claims.claim("iat", now + 400)),
                key.proof("POST", tokenUrl, null, claims -> claims.jwtID(null)),
                key.assertion(machine, claims -> claims))) {
            machine.with("DPoP", bad).clientCredentials().expect(400, "invalid_dpop_proof");
        }
    }

    @Test
    void aFamilyKeepsItsKeyAndAWrongProofSpendsNothing() {
        String refresh = proving(app, key).redeem(app.code(ADA)).text("/refresh_token");

        app.refresh(refresh).expect(400, "invalid_grant");
        proving(app, TestKey.create()).refresh(refresh).expect(400, "invalid_grant");

        assertThat(TestApp.claims(proving(app, key).refresh(refresh).expect(200).text("/access_token"))
                        .at("/cnf/jkt")
                        .asString())
                .isEqualTo(key.thumbprint());
    }

    @Test
    void aCodeCanBeBoundInAdvance() {
        String code = app.code(ADA, "dpop_jkt", key.thumbprint());

        app.redeem(code).expect(400, "invalid_grant");
        proving(app, TestKey.create()).redeem(code).expect(400, "invalid_grant");
        proving(app, key).redeem(code).expect(200);
    }

    @Test
    void anExchangeKeepsTheKey() {
        TestApp service = tenant.app("server", "'grant_types':['" + EXCHANGE + "']");
        String[] form = {
            "grant_type",
            EXCHANGE,
            "subject_token",
            proving(app, key).redeem(app.code(ADA)).text("/access_token"),
            "subject_token_type",
            "urn:ietf:params:oauth:token-type:access_token"
        };

        service.token(form).expect(400, "invalid_grant");
        proving(service, TestKey.create()).token(form).expect(400, "invalid_grant");
        assertThat(TestApp.claims(proving(service, key).token(form).expect(200).text("/access_token"))
                        .at("/cnf/jkt")
                        .asString())
                .isEqualTo(key.thumbprint());
    }

    @Test
    void anApplicationCanRequireProofsAndTheManagementApiChecksThem() {
        TestApp strict = tenant.app("m2m", "'dpop_bound_access_tokens':true", "'allowed_scopes':['users:read']");
        strict.clientCredentials().expect(400, "invalid_dpop_proof");

        String access = proving(strict, key).clientCredentials().text("/access_token");

        tenant.http().bearer(access).get("/api/v1/users").expect(401);
        tenant.http()
                .with("Authorization", "DPoP " + access)
                .with("DPoP", key.proof("GET", tenant.issuer() + "/api/v1/users", access))
                .get("/api/v1/users?limit=1")
                .expect(200);
    }

    @Test
    void anUnboundTokenDoesNotPassForABoundOne() {
        String access = app.tokens(ADA).text("/access_token");

        userInfo(access, key.proof("GET", userInfoUrl, access)).expect(401, "invalid_token");
    }

    private TestApp proving(TestApp client, TestKey by) {
        return client.with("DPoP", by.proof("POST", tokenUrl, null));
    }

    private Reply userInfo(String access, String proof) {
        return tenant.http()
                .with("Authorization", "DPoP " + access)
                .with("DPoP", proof)
                .get("/oauth2/userinfo");
    }
}
