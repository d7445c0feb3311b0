package dev.gatebook.bootstrap.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.AuthenticationResponseParser;
import com.nimbusds.openid.connect.sdk.AuthenticationSuccessResponse;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.AccessTokenValidator;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CodeGrantIT {
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String user = tenant.user(ADA);
    private final TestApp app = tenant.app("server", "'audience':'https://api.example.com'");

    @Test
    void aClientLibraryCompletesTheFlowFromDiscoveryToUserInfo() throws Exception {
        OIDCProviderMetadata provider = OIDCProviderMetadata.resolve(new Issuer(tenant.issuer()));
        ClientID client = new ClientID(app.id());
        URI callback = URI.create(TestApp.CALLBACK);
        CodeVerifier verifier = new CodeVerifier();
        Nonce nonce = new Nonce();
        URI start = new AuthenticationRequest.Builder(ResponseType.CODE, new Scope("openid", "email"), client, callback)
                .endpointURI(provider.getAuthorizationEndpointURI())
                .nonce(nonce)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toURI();

        Reply back =
                new Visitor().signIn(start.toString(), ADA, TestTenant.PASSWORD).expect(303);
        AuthenticationSuccessResponse answer = AuthenticationResponseParser.parse(URI.create(back.header("Location")))
                .toSuccessResponse();
        AuthorizationCode code = answer.getAuthorizationCode();
        OIDCTokens tokens = OIDCTokenResponse.parse(new TokenRequest.Builder(
                                provider.getTokenEndpointURI(),
                                new ClientSecretPost(client, new Secret(app.secret())),
                                new AuthorizationCodeGrant(code, callback, verifier))
                        .build()
                        .toHTTPRequest()
                        .send())
                .getOIDCTokens();

        IDTokenClaimsSet identity = new IDTokenValidator(
                        provider.getIssuer(),
                        client,
                        JWSAlgorithm.RS256,
                        provider.getJWKSetURI().toURL())
                .validate(tokens.getIDToken(), nonce);
        AccessTokenValidator.validate(tokens.getAccessToken(), JWSAlgorithm.RS256, identity.getAccessTokenHash());
        assertThat(answer.getIssuer()).isEqualTo(provider.getIssuer());
        assertThat(identity.getSubject().getValue()).isEqualTo(user);
        assertThat(UserInfoResponse.parse(
                                new UserInfoRequest(provider.getUserInfoEndpointURI(), tokens.getBearerAccessToken())
                                        .toHTTPRequest()
                                        .send())
                        .toSuccessResponse()
                        .getUserInfo()
                        .toJSONObject())
                .isEqualTo(Map.of("sub", user, "email", ADA, "email_verified", false));
    }

    @Test
    void theAccessTokenHasTheClaimsOfRfc9068AndOfItsSignIn() throws Exception {
        String token = app.tokens(ADA).text("/access_token");

        JsonNode claims = TestApp.claims(token);
        assertThat(SignedJWT.parse(token).getHeader().getType().getType()).isEqualTo("at+jwt");
        assertThat(claims.propertyNames())
                .containsExactlyInAnyOrder(
                        "iss",
                        "sub",
                        "aud",
                        "exp",
                        "iat",
                        "jti",
                        "scope",
                        "client_id",
                        "tid",
                        "sid",
                        "amr",
                        "acr",
                        "auth_time",
                        "rft_id");
        assertThat(Stream.of("/iss", "/sub", "/aud", "/tid", "/amr/0", "/acr")
                        .map(claim -> claims.at(claim).asString()))
                .containsExactly(tenant.issuer(), user, "https://api.example.com", tenant.id(), "pwd", "aal1");
        assertThat(claims.get("exp").asLong() - claims.get("iat").asLong()).isEqualTo(3600);
        assertThat(tenant.onlyEntry("oauth.token_issued").at("/data/jti")).isEqualTo(claims.get("jti"));
        assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/applications_used/0"))
                .isEqualTo(app.id());
    }

    @RepeatedTest(3)
    void ofTwentyParallelRedemptionsExactlyOneWins() {
        String code = app.code(ADA);

        List<Reply> replies = Parallel.times(20, index -> app.redeem(code));

        assertThat(replies).filteredOn(reply -> reply.status() == 200).hasSize(1);
        assertThat(replies)
                .filteredOn(reply -> reply.status() == 400 && reply.error().equals("invalid_grant"))
                .hasSize(19);
        assertThat(tenant.entries("type=oauth.token_issued")).hasSize(1);
    }

    @Test
    void aCodeUsedTwiceRevokesWhatItGave() {
        String code = app.code(ADA);
        Reply tokens = app.redeem(code).expect(200);

        app.redeem(code).expect(400, "invalid_grant");

        app.refresh(tokens.text("/refresh_token")).expect(400, "invalid_grant");
        tenant.http()
                .bearer(tokens.text("/access_token"))
                .get("/oauth2/userinfo")
                .expect(401, "invalid_token");
    }

    @Test
    void aCodeIsBoundToItsApplicationRedirectUriAndChallenge() {
        String code = app.code(ADA);

        tenant.app("server").redeem(code).expect(400, "invalid_grant");
        redeem(code, TestApp.CALLBACK + "/other", TestApp.VERIFIER).expect(400, "invalid_grant");
        redeem(code, null, TestApp.VERIFIER).expect(400, "invalid_grant");
        redeem(code, TestApp.CALLBACK, "x".repeat(43)).expect(400, "invalid_grant");
        redeem(code, TestApp.CALLBACK, "short").expect(400, "invalid_grant");
        redeem(code, TestApp.CALLBACK, null).expect(400, "invalid_grant");

        app.redeem(code).expect(200);
    }

    @Test
    void aVerifierForACodeWithoutAChallengeIsRefused() {
        String code = app.code(ADA, "code_challenge", null, "code_challenge_method", null);

        app.redeem(code).expect(400, "invalid_grant");
        redeem(code, TestApp.CALLBACK, null).expect(200);
    }

    @Test
    void aUserGetsOnlyScopesThatAreRequestedAllowedAndHeld() {
        TestApp wide = tenant.app("spa", "'allowed_scopes':['openid','me:read','users:read']");

        Reply tokens = wide.tokens(ADA, "scope", "openid email me:read users:read");

        assertThat(tokens.text("/scope")).isEqualTo("openid me:read");
        assertThat(TestApp.claims(tokens.text("/access_token")).get("aud").asString())
                .isEqualTo(tenant.issuer());
        tenant.http().bearer(tokens.text("/access_token")).get("/api/v1/users").expect(403, "insufficient_scope");
    }

    @Test
    void anIdTokenIsNoAccessTokenAndCarriesTheFieldsThatTheTenantLists() {
        tenant.settings("{'id_token_claims':['email']}");

        String idToken = app.tokens(ADA, "scope", "openid").text("/id_token");

        assertThat(TestApp.claims(idToken).get("email").asString()).isEqualTo(ADA);
        assertThat(TestApp.claims(idToken).has("name")).isFalse();
        tenant.http().bearer(idToken).get("/oauth2/userinfo").expect(401, "invalid_token");
    }

    private Reply redeem(String code, String redirectUri, String verifier) {
        return app.token(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                redirectUri,
                "code_verifier",
                verifier);
    }
}
