package dev.gatebook.bootstrap.oauth.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeviceFlowIT {
    private static final String GRANT = "urn:ietf:params:oauth:grant-type:device_code";
    private static final String GRANTS = "'grant_types':['" + GRANT + "','refresh_token']";
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String ada = tenant.user(ADA);
    private final TestApp app = tenant.app("native", GRANTS);
    private final Reply codes = app.call("/oauth2/device_authorization", "scope", "openid offline_access")
            .expect(200);
    private final Visitor browser = new Visitor();

    @Test
    void aDeviceWaitsUntilItsUserApprovesAndThenGetsTokensOnce() {
        assertThat(codes.text("/user_code")).matches("[A-Z]{4}-[A-Z]{4}");
        assertThat(Stream.of("/verification_uri", "/expires_in", "/interval").map(codes::text))
                .containsExactly(tenant.issuer() + "/activate", "1800", "5");
        poll(app).expect(400, "authorization_pending");
        poll(app).expect(400, "slow_down");
        assertThat(tenant.entries("type=oauth.token_request_failed")).isEmpty();

        browser.submit(question(), "decision", "allow").expect(200);

        poll(tenant.app("native", GRANTS)).expect(400, "invalid_grant");
        List<Reply> given = Parallel.times(10, index -> poll(app)).stream()
                .filter(reply -> reply.status() == 200)
                .toList();
        assertThat(given).hasSize(1);
        assertThat(TestApp.claims(given.get(0).text("/id_token")).get("sub").asString())
                .isEqualTo(ada);
        app.refresh(given.get(0).text("/refresh_token")).expect(200);
        browser.open(codes.text("/verification_uri_complete")).expect(400);
    }

    @Test
    void aDenialIsFinal() {
        Reply page = question();

        browser.submit(page, "decision", "deny").expect(200);
        browser.submit(page, "decision", "allow").expect(400);

        poll(app).expect(400, "access_denied");
        assertThat(tenant.onlyEntry("oauth.device_decided").at("/data/approved").asBoolean())
                .isFalse();
    }

    @Test
    void openingTheLinkOrAForgedFormApprovesNothing() {
        browser.submit(question(), "decision", "allow", "csrf_token", "forged").expect(403);

        poll(app).expect(400, "authorization_pending");
    }

    @Test
    void aCodeReadsHoweverItIsTypedButTenWrongOnesStopTheGuessing() {
        question();
        Reply form = browser.open(codes.text("/verification_uri"));
        String loosely = " " + codes.text("/user_code").toLowerCase(Locale.ROOT).replace("-", " – ");
        assertThat(browser.submit(form, "user_code", loosely).expect(200).body())
                .contains(codes.text("/user_code"));

        assertThat(Parallel.times(
                        15,
                        index -> browser.submit(form, "user_code", "AAAA-AAA" + index)
                                .status()))
                .filteredOn(status -> status == 400)
                .hasSize(10);

        browser.submit(form, "user_code", loosely).expect(403);
    }

    @Test
    void anExpiredCodeSaysSo() {
        Reply page = question();
        tenant.server()
                .sql(
                        "UPDATE slots SET value = jsonb_set(value::jsonb, '{expires_at}', '\"2020-01-01T00:00:00Z\"')::text WHERE chain_id = ? AND kind = 'device_code' RETURNING 1",
                        tenant.id());

        browser.submit(page, "decision", "allow").expect(400);
        poll(app).expect(400, "expired_token");
    }

    @Test
    void anApplicationMustOptIn() {
        tenant.app("native").call("/oauth2/device_authorization").expect(400, "unauthorized_client");
        app.call("/oauth2/device_authorization", "scope", "users:read").expect(400, "invalid_scope");
    }

    @Test
    void aDeviceGetsNoScopeThatThePageDidNotShow() {
        TestApp greedy = tenant.app("native", GRANTS, "'allowed_scopes':['offline_access','users:write']");
        Reply asked = greedy.call("/oauth2/device_authorization", "scope", "offline_access users:write");
        question();
        Reply page = browser.open(asked.text("/verification_uri_complete"));

        tenant.roleFor(ada, "users:write");
        browser.submit(page, "decision", "allow").expect(200);

        String refresh = greedy.token("grant_type", GRANT, "device_code", asked.text("/device_code"))
                .text("/refresh_token");
        assertThat(greedy.refresh(refresh).text("/scope")).isEqualTo("offline_access");
    }

    private Reply question() {
        Reply signedIn = browser.signIn(codes.text("/verification_uri_complete"), ADA, TestTenant.PASSWORD)
                .expect(303);
        return browser.open(tenant.server().url() + signedIn.header("Location")).expect(200);
    }

    private Reply poll(TestApp client) {
        return client.token("grant_type", GRANT, "device_code", codes.text("/device_code"));
    }
}
