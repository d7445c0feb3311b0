package dev.gatebook.bootstrap.clients.keyrotation;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyRotationIT {
    private static final String KEYS = "/api/v1/signing-keys";
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestApp app = tenant.app("server");

    @Test
    void tokensOfEveryEarlierKeyStillVerify() throws Exception {
        tenant.user(ADA);
        List<Reply> issued = new ArrayList<>(List.of(app.tokens(ADA)));

        for (String algorithm : List.of("ES256", "RS512")) {
            Reply key = tenant.admin()
                    .post(KEYS + "/rotate", "{'algorithm':'%s'}".formatted(algorithm))
                    .expect(200);
            issued.add(app.refresh(issued.get(issued.size() - 1).text("/refresh_token"))
                    .expect(200));
            JWSHeader header = SignedJWT.parse(issued.get(issued.size() - 1).text("/access_token"))
                    .getHeader();
            assertThat(List.of(header.getKeyID(), header.getAlgorithm().getName()))
                    .containsExactly(key.text("/data/kid"), algorithm);
        }

        JWKSet published =
                JWKSet.parse(tenant.http().get("/.well-known/jwks.json").body());
        assertThat(published.containsNonPublicKeys()).isFalse();
        for (Reply tokens : issued) {
            SignedJWT idToken = SignedJWT.parse(tokens.text("/id_token"));
            new IDTokenValidator(
                            new Issuer(tenant.issuer()),
                            new ClientID(app.id()),
                            idToken.getHeader().getAlgorithm(),
                            published)
                    .validate(idToken, null);
            tenant.userInfo(tokens.text("/access_token")).expect(200);
        }
        assertThat(tenant.admin().get(KEYS).data().findValuesAsString("state"))
                .containsExactly("active", "retired", "retired");
    }

    @Test
    void aLeakedKeyCanBeWithdrawnAtOnce() {
        tenant.user(ADA);
        Reply earlier = app.tokens(ADA);
        tenant.admin().send("POST", KEYS + "/rotate", null, null).expect(200);
        tenant.userInfo(earlier.text("/access_token")).expect(200);

        tenant.admin().post(KEYS + "/rotate", "{'revoke_previous':true}").expect(200);

        tenant.userInfo(earlier.text("/access_token")).expect(401);
        assertThat(tenant.http().get("/.well-known/jwks.json").json().get("keys"))
                .hasSize(1);
        tenant.userInfo(app.refresh(earlier.text("/refresh_token")).text("/access_token"))
                .expect(200);
        tenant.admin().post(KEYS + "/rotate", "{'algorithm':'HS256'}").expect(422);
    }
}
