package dev.gatebook.bootstrap.oauth.saml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.application.clients.client.SamlCertificates;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SamlStandIn;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamlApplicationsIT {
    private static final String ACS = "https://sp.example/acs";
    private static final String NAME_ID = "//*[local-name()='NameID']";
    private static final String SIGNER = "//*[local-name()='X509Certificate']";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Visitor browser = new Visitor();
    private final String user = tenant.user("ada@example.com");
    private final String id = create("").expect(201).id();
    private final String path = "/api/v1/applications/" + id;
    private final String sso = tenant.issuer() + "/saml/" + id + "/sso";

    @ParameterizedTest
    @ValueSource(strings = {"plain", "a b+c&d=%2F/ü\"<x>", " https://sp.example/?a=1#b "})
    void theRelayStateComesBackUnchangedByEitherBinding(String relayState) {
        String form = Http.encode("SAMLRequest", request(""), "RelayState", relayState);

        Reply posting = browser.signIn(sso + "?" + form, "ada@example.com", TestTenant.PASSWORD)
                .expect(200);
        Reply again = browser.http()
                .send("POST", sso, "application/x-www-form-urlencoded", form)
                .expect(200);

        assertThat(List.of(posting, again)).allSatisfy(page -> {
            assertThat(Visitor.action(page)).isEqualTo(ACS);
            assertThat(Visitor.hiddenFields(page)).containsEntry("RelayState", relayState);
            assertThat(List.of("/*/@InResponseTo", NAME_ID, "count(//*[local-name()='Signature'])"))
                    .map(part -> text(page, part))
                    .containsExactly("_request", "ada@example.com", "2");
        });
        assertThat(tenant.entries("type=saml.assertion_issued")).hasSize(2);
    }

    @Test
    void nameIdsAndAttributesFollowTheConfiguration() {
        tenant.admin()
                .patch("/api/v1/users/" + user, "{'name':'Ada </x> & Co','app_metadata':{'teams':['a','b']}}")
                .expect(200);
        tenant.admin()
                .patch(
                        path,
                        "{'saml':{'name_id_format':'persistent','sign_response':false,'attribute_mapping':{'cn':'name','team':'app_metadata.teams'}}}")
                .expect(200);

        Reply first = signIn();

        assertThat(text(first, NAME_ID))
                .isEqualTo(text(browser.open(sso), NAME_ID))
                .doesNotContain(user, "ada");
        assertThat(List.of(
                        "//*[@Name='cn']",
                        "count(//*[@Name='team']/*)",
                        "count(//*[local-name()='Signature'])",
                        "count(//@InResponseTo)"))
                .map(part -> text(first, part))
                .containsExactly("Ada </x> & Co", "2", "1", "0");
        assertThat(text(
                        browser.open(sso.replace(
                                id, create(",'name_id_format':'persistent'").id())),
                        NAME_ID))
                .isNotEqualTo(text(first, NAME_ID));
        assertThat(tenant.onlyEntry("application.saml_config_updated")
                        .at("/data/diff")
                        .toString())
                .contains("name_id_format");
        tenant.admin().patch(path, "{'saml':{'sign_assertion':false}}").expect(422);
    }

    @Test
    void anAddressThatSomeoneMerelyTypedInIsNotAsserted() {
        Embedded.of(tenant).signUp("ceo@example.com", TestTenant.PASSWORD).expect(201);

        assertThat(browser.signIn(sso, "ceo@example.com", TestTenant.PASSWORD)
                        .expect(400)
                        .body())
                .contains("email_not_verified");
    }

    @Test
    void aRequestForAnotherAddressIssuerOrProviderGetsNoAssertion() {
        signIn();

        Stream.of(
                        request("AssertionConsumerServiceURL='https://evil.example/acs'"),
                        request("Destination='https://other.example'"),
                        encode(xml("").replace("sp.example", "evil.example")),
                        encode("<!DOCTYPE a>" + xml("")),
                        "nonsense")
                .forEach(request -> browser.open(sso + "?" + Http.encode("SAMLRequest", request))
                        .expect(400));

        assertThat(tenant.entries("type=saml.request_refused"))
                .map(entry -> entry.at("/data/error").asString())
                .containsExactly(
                        "wrong_acs_url", "wrong_destination", "wrong_issuer", "dtd_forbidden", "invalid_request");
    }

    @Test
    void forceAuthnAsksAgainAndIsPassiveNeverAsks() {
        assertThat(text(
                        browser.open(sso + "?" + Http.encode("SAMLRequest", request("IsPassive='true'"))),
                        "(//@Value)[last()]"))
                .endsWith("NoPassive");
        signIn();

        assertThat(browser.open(sso + "?" + Http.encode("SAMLRequest", request("ForceAuthn='true'")))
                        .body())
                .contains("current-password");
    }

    @Test
    void theOldCertificateSignsUntilTheRotationIsFinalized() {
        String old = text(signIn(), SIGNER);

        String next = tenant.admin()
                .post(path + "/saml/certificates/rotate", "")
                .expect(200)
                .text("/data/saml_provider/certificates/1/certificate");

        assertThat(metadata()).contains(old, next);
        assertThat(text(browser.open(sso), SIGNER)).isEqualTo(old);
        tenant.admin().post(path + "/saml/certificates/rotate", "").expect(409, "rotation_in_progress");
        tenant.admin().post(path + "/saml/certificates/finalize", "").expect(200);
        assertThat(metadata()).contains(next).doesNotContain(old);
        assertThat(text(browser.open(sso), SIGNER)).isEqualTo(next);
        tenant.admin().post(path + "/saml/certificates/finalize", "").expect(409, "no_rotation");
        assertThat(tenant.onlyEntry("application.saml_cert_rotated").at("/data/fingerprint"))
                .isEqualTo(tenant.onlyEntry("application.saml_cert_finalized").at("/data/fingerprint"));
    }

    @Test
    void anOverdueRotationFinalizesItself() {
        tenant.admin()
                .post(path + "/saml/certificates/rotate", "{'overlap_s':1}")
                .expect(200);

        await().until(() -> {
            tenant.server().part(SamlCertificates.class).run().block();
            return tenant.admin()
                            .get(path)
                            .data()
                            .at("/saml_provider/certificates")
                            .size()
                    == 1;
        });
    }

    @Test
    void aRevocationDisablesTheApplicationAndDestroysItsKeys() {
        String old = text(signIn(), SIGNER);
        Supplier<Integer> secrets = () -> tenant.server()
                .sql("SELECT 1 FROM vault_secrets WHERE chain_id = ?", tenant.id())
                .size();
        int before = secrets.get();
        tenant.admin().post(path + "/saml/certificates/rotate", "").expect(200);

        assertThat(tenant.admin()
                        .post(path + "/saml/certificates/revoke", "{'reason':'Leaked'}")
                        .expect(200)
                        .text("/data/state"))
                .isEqualTo("disabled");

        assertThat(browser.open(sso).body() + metadata()).doesNotContain("SAMLResponse", old);
        assertThat(secrets.get()).isEqualTo(before);
        assertThat(tenant.onlyEntry("application.saml_cert_revoked")
                        .at("/data/reason")
                        .asString())
                .isEqualTo("Leaked");
        tenant.admin().post(path + "/enable", "").expect(200);
        assertThat(text(browser.open(sso), SIGNER)).isNotEqualTo(old);
        tenant.admin().delete(path).expect(204);
        assertThat(secrets.get()).isEqualTo(before - 1);
    }

    @Test
    void aSamlApplicationIsNoOAuthClient() {
        assertThat(new TestApp(tenant, id, null).clientCredentials().status()).isIn(400, 401);
        browser.open(new TestApp(tenant, id, null).authorizeUrl()).expect(400);
        tenant.admin()
                .post("/api/v1/applications", "{'name':'Wiki','type':'saml'}")
                .expect(422);
        tenant.http().get("/saml/" + tenant.app("spa").id() + "/metadata").expect(404);
    }

    private Reply create(String more) {
        return tenant.admin()
                .post(
                        "/api/v1/applications",
                        "{'name':'Wiki','type':'saml','saml':{'entity_id':'https://sp.example','acs_url':'%s'%s}}"
                                .formatted(ACS, more));
    }

    private Reply signIn() {
        return browser.signIn(sso, "ada@example.com", TestTenant.PASSWORD).expect(200);
    }

    private String metadata() {
        return tenant.http().get("/saml/" + id + "/metadata").expect(200).body();
    }

    private static String request(String attributes) {
        return encode(xml(attributes));
    }

    private static String xml(String attributes) {
        return "<AuthnRequest xmlns='urn:oasis:names:tc:SAML:2.0:protocol' ID='_request' Version='2.0' IssueInstant='%s' %s><Issuer xmlns='urn:oasis:names:tc:SAML:2.0:assertion'>https://sp.example</Issuer></AuthnRequest>"
                .formatted(Instant.now(), attributes);
    }

    private static String encode(String xml) {
        return Base64.getEncoder().encodeToString(xml.getBytes(UTF_8));
    }

    private static String text(Reply posting, String part) {
        return SamlStandIn.text(
                new String(
                        Base64.getDecoder()
                                .decode(Visitor.hiddenFields(posting.expect(200))
                                        .get("SAMLResponse")),
                        UTF_8),
                part);
    }
}
