package dev.gatebook.bootstrap.authentication.federation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.OpenIdStandIn;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class OpenIdFederationIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestApp app = tenant.app("spa");
    private final Visitor browser = new Visitor();
    private final String email = tenant.address("ada");
    private final String verified = "'email':'%s','email_verified':true".formatted(email);
    private final String trusted = "'trusted_domains':['%s.example']".formatted(tenant.slug());

    @AutoClose
    private final OpenIdStandIn provider = new OpenIdStandIn();

    @Test
    void aNewcomerIsMadeWithMappedClaimsAndIsKnownByTheirSubjectFromThenOn() {
        String connection = provider.connect(
                tenant, "'update_users':true", "'mapping':{'name':'nick','app_metadata.teams':'groups'}");

        JsonNode first = claims(provider.signIn(
                browser, app, connection, "7", verified + ",'nick':'Ada','groups':['a'],'picture':'javascript:1'"));
        JsonNode second = claims(provider.signIn(
                new Visitor(), app, connection, "7", "'email':'new@example.com','nick':'Countess','groups':['b']"));

        assertThat(second.get("sub")).isEqualTo(first.get("sub"));
        assertThat(first.get("amr")).hasToString("[\"fed\"]");
        assertThat(List.of("/data/email", "/data/email_verified", "/data/name", "/data/app_metadata/teams/0"))
                .map(user(first)::text)
                .containsExactly(email, "true", "Countess", "b");
        assertThat(tenant.entries("type=federation.sso_completed"))
                .map(entry -> entry.at("/data/new_user").asBoolean())
                .containsExactly(true, false);
        Receiver.Received redeemed = provider.web.received.stream()
                .filter(request -> request.target().equals("/token"))
                .findFirst()
                .orElseThrow();
        assertThat(redeemed.field("code_verifier")).hasSizeGreaterThan(42);
        assertThat(new String(
                        Base64.getDecoder()
                                .decode(redeemed.header("authorization").substring(6)),
                        UTF_8))
                .isEqualTo("gatebook:upstream+secret");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void emailVerifiedMayBeAString(boolean said) {
        Reply user = user(claims(provider.signIn(
                browser,
                app,
                provider.connect(tenant),
                "7",
                "'email':'%s','email_verified':'%s'".formatted(email, said))));

        assertThat(user.data().get("email_verified").asBoolean()).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({"true,true,true,true", "false,true,true,false", "true,false,true,false", "true,true,false,false"})
    void anIdentityJoinsAnAccountOnlyIfTheConnectionIsTrustedAndBothSidesVerifiedTheAddress(
            boolean trust, boolean here, boolean there, boolean joins) {
        String user = account(email, here);
        String connection = provider.connect(tenant, trust ? trusted : "'trusted_domains':['other.example']");

        Reply reply = provider.signIn(
                browser, app, connection, "7", "'email':'%s','email_verified':%s".formatted(email, there));

        assertThat(reply.status()).isEqualTo(joins ? 303 : 409);
        assertThat(identities(user)).hasSize(joins ? 1 : 0);
    }

    @Test
    void aSecondSubjectWithTheSameAddressDoesNotJoin() {
        String user = account(email, true);
        String connection = provider.connect(tenant, trusted);
        provider.signIn(browser, app, connection, "7", verified).expect(303);

        provider.signIn(new Visitor(), app, connection, "8", verified).expect(409);

        assertThat(identities(user).findValuesAsString("subject")).containsExactly("7");
    }

    @Test
    void provingTheAccountLinksItAndProvingAnotherDoesNot() {
        String user = account(email, true);
        String other = account(tenant.address("eve"), true);
        String connection = provider.connect(tenant);
        Visitor stranger = new Visitor();
        stranger.submit(
                        provider.signIn(stranger, app, connection, "7", verified),
                        "email",
                        tenant.address("eve"),
                        "password",
                        TestTenant.PASSWORD)
                .expect(303);
        Reply asked = provider.signIn(browser, app, connection, "7", verified).expect(409);
        Reply again =
                browser.submit(asked, "email", email, "password", "a wrong one").expect(400);
        assertThat(List.of(identities(user), identities(other))).allMatch(JsonNode::isEmpty);

        browser.submit(again, "email", email, "password", TestTenant.PASSWORD).expect(303);

        assertThat(claims(provider.signIn(new Visitor(), app, connection, "7", verified))
                        .get("sub")
                        .asString())
                .isEqualTo(user);
        assertThat(tenant.inbox(email).subjects()).anyMatch(subject -> subject.contains("sign in"));
    }

    @Test
    void whoeverProvesAnAddressFirstIsRidOfTheIdentityThatClaimedIt() {
        String connection = provider.connect(tenant);
        String unverified = "'email':'%s'".formatted(email);
        String user = claims(provider.signIn(browser, app, connection, "squatter", unverified))
                .get("sub")
                .asString();

        Mobile.of(tenant).signIn(email).expect(200);

        assertThat(identities(user)).isEmpty();
        provider.signIn(new Visitor(), app, connection, "squatter", unverified).expect(409);
    }

    @Test
    void identitiesGoWithTheirUserTheirConnectionOrOnRequest() {
        String connection = provider.connect(tenant);
        List<String> users = Stream.of("a", "b", "c")
                .map(name -> claims(provider.signIn(
                                new Visitor(),
                                app,
                                connection,
                                "subject-of-" + tenant.address(name),
                                "'email':'%s'".formatted(tenant.address(name))))
                        .get("sub")
                        .asString())
                .toList();
        Supplier<List<String>> left =
                () -> tenant.server().sql("SELECT user_id FROM identities WHERE tenant_id = ?", tenant.id());

        tenant.admin()
                .delete("/api/v1/users/" + users.get(0) + "?mode=gdpr&reason=asked")
                .expect(204);
        tenant.admin()
                .delete("/api/v1/users/" + users.get(1) + "/identities/" + connection)
                .expect(204);

        assertThat(left.get()).containsExactly(users.get(2));
        assertThat(tenant.entries("") + Dump.projections(tenant).toString()).doesNotContain(tenant.address("a"));
        tenant.admin().delete("/api/v1/federation/connections/" + connection).expect(204);
        assertThat(left.get()).isEmpty();
    }

    @Test
    void anAddressWithoutAPasswordGoesToItsDomainsProvider() {
        provider.connect(tenant, "'show_button':false", "'domains':['Example.COM']");
        Reply page = browser.open(app.authorizeUrl());

        Reply departure = browser.submit(page, "email", "Ada+x@example.com", "password", "");

        assertThat(page.body()).doesNotContain("Initech");
        assertThat(departure.header("Location")).startsWith(provider.issuer());
        assertThat(List.of("login_hint", "code_challenge_method"))
                .map(departure::redirected)
                .containsExactly("ada+x@example.com", "S256");
        assertThat(browser.submit(page, "email", "ada@example.com.evil.example", "choice", "sso")
                        .expect(422)
                        .body())
                .contains("single sign-on");
    }

    @Test
    void anIdTokenForAnotherRequestClientIssuerOrTimeIsRefusedAndRecorded() {
        String connection = provider.connect(tenant);
        List<UnaryOperator<JWTClaimsSet.Builder>> faults = List.of(
                token -> token.claim("nonce", "other"),
                token -> token.claim("nonce", null),
                token -> token.audience("other"),
                token -> token.issuer("https://other.example"),
                token -> token.claim("exp", 1000));

        faults.forEach(fault -> browser.open(provider.vouch(depart(connection), "7", verified, fault))
                .expect(400));
        String back = provider.vouch(depart(connection), "7", verified, token -> token);
        provider.answers.put("/userinfo", "{'sub':'8'}");
        browser.open(back).expect(400);

        assertThat(errors()).hasSize(6).containsOnly("invalid_id_token", "invalid_response");
        assertThat(tenant.entries("type=user.created")).isEmpty();
    }

    @Test
    void anAnswerWorksOnceAndOnlyInTheBrowserThatSetOut() {
        String back = provider.vouch(depart(provider.connect(tenant)), "7", verified, token -> token);
        Visitor victim = new Visitor();
        Reply ownPage = victim.open(app.authorizeUrl());

        victim.open(back).expect(400);
        Reply arrival = browser.open(back).expect(200);
        browser.open(back).expect(400);
        victim.submit(ownPage, "federation_token", Visitor.hiddenFields(arrival).get("federation_token"))
                .expect(400);
        browser.submit(arrival).expect(303);
        browser.submit(arrival).expect(400);
    }

    @Test
    void aProvidersNewKeyIsFetchedWhenATokenNeedsIt() {
        String connection = provider.connect(tenant);
        provider.rotateKey();

        await().pollInterval(Duration.ofMillis(600))
                .until(() -> browser.open(provider.vouch(depart(connection), "7", verified, token -> token))
                                .status()
                        == 200);
    }

    @Test
    void aProviderThatRefusesHangsOrIsDownGivesAClearPage() {
        String connection = provider.connect(tenant);
        List<String> backs = Stream.generate(() -> provider.vouch(depart(connection), "7", verified, token -> token))
                .limit(3)
                .toList();

        assertThat(browser.open(backs.get(0).replace("code=upstream+code", "error=access_denied"))
                        .expect(400)
                        .body())
                .contains("did not sign you in");
        provider.web.answer(
                exchange -> LockSupport.parkNanos(Duration.ofSeconds(30).toNanos()));
        assertThat(browser.open(backs.get(1)).expect(503).body()).contains("is not answering", "5 seconds");
        provider.close();
        assertThat(browser.open(backs.get(2)).expect(503).body()).contains("is not answering");

        assertThat(errors()).containsExactly("upstream_refused", "upstream_unavailable", "upstream_unavailable");
    }

    @Test
    void aConnectionThatMakesNoUsersOrIsTurnedOffLetsNobodyIn() {
        String closed = provider.connect(tenant, "'create_users':false");
        String connection = provider.connect(tenant);
        provider.signIn(browser, app, closed, "7", verified).expect(400);
        Reply arrival = provider.arrive(browser, app.authorizeUrl(), connection, "7", verified);

        tenant.admin()
                .patch("/api/v1/federation/connections/" + connection, "{'enabled':false}")
                .expect(200);

        browser.submit(arrival).expect(400);
        assertThat(errors()).containsExactly("no_account", "connection_disabled");
    }

    @Test
    void entrasAddressIsVerifiedOnlyByItsOwnClaim() {
        String connection = provider.connect(tenant, "'preset':'microsoft'");

        assertThat(user(claims(provider.signIn(browser, app, connection, "7", verified)))
                        .text("/data/email_verified"))
                .isEqualTo("false");
        assertThat(user(claims(provider.signIn(
                                new Visitor(), app, connection, "8", "'email':'grace@example.com','xms_edov':true")))
                        .text("/data/email_verified"))
                .isEqualTo("true");
    }

    @Test
    void gitHubGivesItsNumericIdAndPrimaryAddressAndItsErrorsComeWith200() {
        String connection = tenant.admin()
                .post(
                        "/api/v1/federation/connections",
                        "{'name':'GitHub','type':'github','base_url':'%s','client_id':'id','client_secret':'secret'}"
                                .formatted(provider.issuer()))
                .expect(201)
                .id();
        provider.answers.putAll(Map.of(
                "/login/oauth/access_token",
                "{'error':'bad_verification_code'}",
                "/api/v3/user",
                "{'id':583231,'login':'ada','name':null,'email':'shown@example.com'}",
                "/api/v3/user/emails",
                "[{'email':'other@example.com','primary':false,'verified':true},{'email':'%s','primary':true,'verified':true}]"
                        .formatted(email)));
        Supplier<Reply> comeBack = () -> browser.open(provider.vouch(depart(connection), "", verified, token -> token));
        comeBack.get().expect(400);
        provider.answers.put("/login/oauth/access_token", "{'access_token':'gho_1','token_type':'bearer'}");

        Reply user = user(claims(browser.submit(comeBack.get())));

        assertThat(List.of("/data/email", "/data/email_verified"))
                .map(user::text)
                .containsExactly(email, "true");
        assertThat(identities(user.id()).findValuesAsString("subject")).containsExactly("583231");
        assertThat(tenant.onlyEntry("federation.sso_failed")
                        .at("/data/upstream_error")
                        .asString())
                .isEqualTo("bad_verification_code");
    }

    @Test
    void aConnectionThatNobodyEndorsedVerifiesNoAddressAndOpensNoAdministratorsAccount() {
        String connection = provider.connect(tenant, "'verify_emails':false");
        Reply user = user(claims(provider.signIn(browser, app, connection, "7", verified)));
        assertThat(user.text("/data/email_verified")).isEqualTo("false");

        tenant.roleFor(user.id(), "users:write");

        provider.signIn(new Visitor(), app, connection, "7", verified).expect(403);
    }

    @Test
    void aResetRemovesAnIdentityWhoseProviderNeverVerifiedTheAddress() {
        String connection = provider.connect(tenant);
        String squatted = claims(provider.signIn(browser, app, connection, "squatter", "'email':'%s'".formatted(email)))
                .get("sub")
                .asString();
        Visitor owner = new Visitor();
        owner.submit(owner.open(tenant.inbox(email).link())).expect(200);
        String other = tenant.address("bob");
        String honest = claims(provider.signIn(new Visitor(), app, connection, "8", verified.replace(email, other)))
                .get("sub")
                .asString();

        Stream.of(email, other).forEach(address -> {
            Embedded.of(tenant).forgot(address).expect(200);
            Embedded.of(tenant)
                    .reset(tenant.inbox(address).token(), TestTenant.PASSWORD)
                    .expect(200);
        });

        assertThat(List.of(squatted, honest))
                .map(user -> identities(user).size())
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'mapping':{'email':'nick'}|'nick':'boss@corp.example','email':'me@corp.example'|false",
                "'mapping':{'email':'nick'}|'nick':'Me@corp.example','email':'me@corp.example'|true",
                "'preset':'google'|'email':'me@corp.example'|false",
                "'preset':'google'|'email':'me@corp.example','hd':'corp.example'|true",
                "'preset':'google'|'email':'me@gmail.com'|true"
            })
    void emailVerifiedCountsOnlyForAnAddressThatTheProviderStandsBehind(String field, String claims, String counts) {
        assertThat(user(claims(provider.signIn(
                                browser, app, provider.connect(tenant, field), "7", claims + ",'email_verified':true")))
                        .text("/data/email_verified"))
                .isEqualTo(counts);
    }

    @Test
    void anIdentityAtAnUntrustedProviderStopsATrustedOneFromJoining() {
        provider.signIn(browser, app, provider.connect(tenant), "7", verified).expect(303);

        provider.signIn(new Visitor(), app, provider.connect(tenant, trusted), "8", verified)
                .expect(409);
    }

    @Test
    void anUpdateTakesAwayWhatIsNoLongerSentAndANewSubjectClaimEndsTheIdentities() {
        String connection =
                provider.connect(tenant, "'update_users':true", "'mapping':{'app_metadata.teams':'groups'}");
        provider.signIn(browser, app, connection, "7", verified + ",'groups':['admins']")
                .expect(303);

        Reply user = user(claims(provider.signIn(new Visitor(), app, connection, "7", verified)));
        tenant.admin()
                .patch("/api/v1/federation/connections/" + connection, "{'mapping':{'subject':'number'}}")
                .expect(200);

        assertThat(List.of(user.data().get("app_metadata"), identities(user.id())))
                .allMatch(JsonNode::isEmpty);
    }

    @Test
    void aForeignKeyAWrongOrMissingIssuerAndAStaleSignInAreRefused() {
        provider.answers.compute(
                "/.well-known/openid-configuration",
                (path, document) -> document.replace("{", "{'authorization_response_iss_parameter_supported':true,"));
        String connection = provider.connect(tenant);
        String issuer = "&" + Http.encode("iss", provider.issuer());
        Reply fresh = browser.submit(browser.open(app.authorizeUrl("prompt", "login")), "choice", connection);

        browser.open(provider.vouch(depart(connection), "7", verified, token -> token))
                .expect(400);
        browser.open(provider.vouch(depart(connection), "7", verified, token -> token) + issuer + "x")
                .expect(400);
        browser.open(provider.vouch(fresh, "7", verified, token -> token.claim("auth_time", 1000)) + issuer)
                .expect(400);
        String keys = provider.answers.get("/keys");
        provider.rotateKey();
        provider.answers.put("/keys", keys);
        browser.open(provider.vouch(depart(connection), "7", verified, token -> token) + issuer)
                .expect(400);

        assertThat(errors()).containsExactly("wrong_issuer", "wrong_issuer", "stale_sign_in", "invalid_id_token");
    }

    @Test
    void aCompleteIdTokenServesWhileTheKeysAndUserinfoCannotBeHad() {
        String connection = provider.connect(tenant);
        provider.answers.remove("/keys");
        tenant.admin()
                .post("/api/v1/federation/connections/" + connection + "/refresh-metadata", "")
                .expect(422);
        String back = provider.vouch(depart(connection), "7", verified, token -> token.claim("email", email));
        provider.answers.remove("/userinfo");
        browser.open(back).expect(400);
        back = provider.vouch(depart(connection), "7", verified, token -> token.claim("email", email));
        provider.answers.put("/userinfo", "");

        browser.submit(browser.open(back).expect(200)).expect(303);
    }

    private Reply depart(String connection) {
        return browser.submit(browser.open(app.authorizeUrl()), "choice", connection);
    }

    private JsonNode claims(Reply signedIn) {
        return TestApp.claims(
                app.redeem(signedIn.redirected("code")).expect(200).text("/access_token"));
    }

    private Reply user(JsonNode claims) {
        return tenant.admin()
                .get("/api/v1/users/" + claims.get("sub").asString())
                .expect(200);
    }

    private String account(String address, boolean proven) {
        return tenant.admin()
                .post(
                        "/api/v1/users",
                        "{'email':'%s','email_verified':%s,'password':'%s'}"
                                .formatted(address, proven, TestTenant.PASSWORD))
                .expect(201)
                .id();
    }

    private JsonNode identities(String user) {
        return tenant.admin()
                .get("/api/v1/users/" + user + "/identities")
                .expect(200)
                .data();
    }

    private List<String> errors() {
        return tenant.entries("type=federation.sso_failed").stream()
                .map(entry -> entry.at("/data/error").asString())
                .toList();
    }
}
