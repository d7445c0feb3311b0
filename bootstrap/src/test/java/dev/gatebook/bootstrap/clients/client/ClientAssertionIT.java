package dev.gatebook.bootstrap.clients.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestKey;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClientAssertionIT {
    private static final String METHOD = "'token_endpoint_auth_method':'private_key_jwt'";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestKey key = TestKey.create();

    @Test
    void anAssertionWorksOnce() {
        TestApp app = tenant.app("m2m", METHOD, "'jwks':" + key.jwks());
        String assertion = key.assertion(app, claims -> claims);

        assertThat(app.secret()).isNull();
        assertThat(Parallel.times(10, index -> token(assertion).status()))
                .containsOnlyOnce(200)
                .containsOnly(200, 401);
        token(key.assertion(app, claims -> claims.audience(tenant.issuer() + "/oauth2/token")))
                .expect(200);
        app.clientCredentials().expect(401, "invalid_client");
    }

    @Test
    void anAssertionMustBeSignedCurrentAndForThisIssuerAlone() throws JOSEException, ParseException {
        TestApp app = tenant.app("m2m", METHOD, "'jwks':" + key.jwks());
        TestApp other = tenant.app("m2m");
        long now = Instant.now().getEpochSecond();
        JWTClaimsSet good =
                SignedJWT.parse(key.assertion(app, claims -> claims)).getJWTClaimsSet();
        SignedJWT withThePublicKeyAsSecret = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), good);
        withThePublicKeyAsSecret.sign(new MACSigner(key.jwks()));

        for (String bad : List.of(
                "nonsense",
                new PlainJWT(good).serialize(),
                withThePublicKeyAsSecret.serialize(),
                TestKey.create().assertion(app, claims -> claims),
                key.assertion(other, claims -> claims),
                key.assertion(app, claims -> claims.issuer(other.id())),
                key.assertion(app, claims -> claims.jwtID(null)),
                key.assertion(app, claims -> claims.claim("exp", null)),
                key.assertion(app, claims -> claims.claim("exp", now - 120)),
                key.assertion(app, claims -> claims.claim("exp", now + 86_400)),
                key.assertion(app, claims -> claims.claim("nbf", now + 300)),
                key.assertion(app, claims -> claims.audience(tenant.server().url())),
                key.assertion(app, claims -> claims.audience(List.of(tenant.issuer(), "https://other.example"))))) {
            token(bad).expect(401, "invalid_client");
        }
    }

    @Test
    void keysComeFromTheApplicationsUrlAndANewOneIsFound() {
        try (Receiver site = new Receiver().answer(200, key.jwks())) {
            TestApp app = tenant.app("m2m", METHOD, "'jwks_uri':'" + site.url("/" + tenant.slug()) + "'");
            token(key.assertion(app, claims -> claims)).expect(200);
            token(key.assertion(app, claims -> claims)).expect(200);
            assertThat(site.received).hasSize(1);

            TestKey next = TestKey.create();
            site.answer(200, next.jwks());

            await().until(() -> token(next.assertion(app, claims -> claims)).status() == 200);
            token(key.assertion(app, claims -> claims)).expect(401);
        }
    }

    @Test
    void keysAreNotFetchedFromAnAddressThatTheOperatorDoesNotAllow() {
        try (Receiver site = new Receiver("127.0.0.2").answer(200, key.jwks())) {
            TestApp app = tenant.app("m2m", METHOD, "'jwks_uri':'" + site.url("/keys") + "'");

            token(key.assertion(app, claims -> claims)).expect(401, "invalid_client");
            assertThat(site.received).isEmpty();
        }
    }

    @Test
    void onlyUsablePublicKeysCanBeRegistered() {
        for (String keys : List.of(
                "{'keys':[" + key.jwk() + "]}",
                "{'keys':[]}",
                "{'keys':'x'}",
                "{'keys':[{'kty':'oct','k':'AAAA'}]}",
                "{'keys':[{'kty':'RSA','n':'AQAB','e':'AQAB'}]}",
                "null",
                key.jwks().replace("[", "[{'kty':'rsa','d':'AQAB'},"))) {
            assertThat(tenant.admin()
                            .post(
                                    "/api/v1/applications",
                                    "{'name':'x','type':'m2m'," + METHOD + ",'jwks':" + keys + "}")
                            .expect(422)
                            .text("/error/details/field"))
                    .isEqualTo("jwks");
        }
    }

    @Test
    void keysCountOnlyWhileTheyAreTheApplicationsMethod() {
        TestApp app = tenant.app("m2m", "'jwks':" + key.jwks());
        token(key.assertion(app, claims -> claims)).expect(200);

        tenant.admin()
                .patch("/api/v1/applications/" + app.id(), "{'token_endpoint_auth_method':'client_secret_basic'}")
                .expect(200);

        token(key.assertion(app, claims -> claims)).expect(401, "invalid_client");
    }

    private Reply token(String assertion) {
        return tenant.http()
                .form(
                        "/oauth2/token",
                        "grant_type",
                        "client_credentials",
                        "client_assertion_type",
                        "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                        "client_assertion",
                        assertion);
    }
}
