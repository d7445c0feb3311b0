package dev.gatebook.bootstrap.authentication.federation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SamlStandIn;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.crypto.dsig.SignatureMethod;
import org.junit.jupiter.api.Test;

class SamlFederationIT {
    private static final String ASSERTION = "(?s)<saml:Assertion .*</saml:Assertion>";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestApp app = tenant.app("spa");
    private final Visitor browser = new Visitor();
    private final SamlStandIn provider = new SamlStandIn(tenant.server());
    private final Reply connection = tenant.admin()
            .send(
                    "POST",
                    "/api/v1/federation/connections",
                    "application/json",
                    Http.JSON.writeValueAsString(Map.of(
                            "name",
                            "Initech",
                            "type",
                            "saml",
                            "metadata_xml",
                            provider.metadata(),
                            "domains",
                            List.of("example.com"),
                            "mapping",
                            Map.of("attributes.teams", "teams"))))
            .expect(201);

    @Test
    void aSignedAssertionMakesAUserWhoseAddressIsVerifiedOnlyAtTheConnectionsDomains() {
        assertThat(List.of("/data/email_verified", "/data/given_name", "/data/attributes/teams/0"))
                .map(user("ada@example.com", provider::sign)::text)
                .containsExactly("true", "Ada", "R&D");
        assertThat(user("ada@other.example", provider::sign).text("/data/email_verified"))
                .isEqualTo("false");
        assertThat(SamlStandIn.text(
                        tenant.http()
                                .get(connection.text("/data/sp_entity_id"))
                                .expect(200)
                                .body(),
                        "//@Location"))
                .isEqualTo(connection.text("/data/acs_url"));
    }

    @Test
    void aCommentDoesNotCutASignedNameShort() {
        assertThat(user(
                                "ada@example.com.evil.example",
                                xml -> provider.sign(xml).replace("example.com.evil", "example.com<!---->.evil"))
                        .text("/data/email"))
                .isEqualTo("ada@example.com.evil.example");
    }

    @Test
    void eachWrongAnswerIsRefusedAndRecordedForItsOwnReason() {
        SamlStandIn impostor = new SamlStandIn(tenant.server());
        refuses("wrong_audience", signedWith("<saml:Audience>", "<saml:Audience>x"));
        refuses("wrong_audience", signedWith("<saml:AudienceRestriction>.*", ""));
        refuses("wrong_recipient", signedWith("Recipient=\"", "Recipient=\"x"));
        refuses("wrong_recipient", signedWith("Destination=\"", "Destination=\"x"));
        refuses("wrong_time", signedWith("NotOnOrAfter=\"2\\d+", "NotOnOrAfter=\"2001"));
        refuses("wrong_time", signedWith("NotBefore=\"2\\d+", "NotBefore=\"2999"));
        refuses("wrong_time", signedWith(" NotOnOrAfter=\"[^\"]*\"", ""));
        refuses("wrong_in_response_to", signedWith("InResponseTo=\"", "InResponseTo=\"x"));
        refuses("wrong_in_response_to", signedWith("InResponseTo=\"[^\"]*\"", ""));
        refuses("wrong_issuer", signedWith("idp.example", "other.example"));
        refuses("upstream_refused", signedWith("status:Success", "status:Responder"));
        refuses("no_subject", signedWith("1.1:nameid-format:emailAddress", "2.0:nameid-format:transient"));

        refuses("stale_sign_in", signedWith("AuthnInstant=\"2\\d+", "AuthnInstant=\"2001"));
        refuses("invalid_signature", xml -> provider.sign(xml).replace("ID=\"_a", "ID=\"_b"));
        refuses("unsigned_assertion", xml -> xml);
        refuses("unsigned_assertion", xml -> provider.sign(xml, false, SignatureMethod.RSA_SHA256));
        refuses("invalid_signature", impostor::sign);
        refuses("invalid_signature", xml -> provider.sign(xml, true, SignatureMethod.RSA_SHA1));
        refuses("invalid_signature", xml -> provider.sign(xml).replace("ada@", "eve@"));
        refuses("dtd_forbidden", xml -> "<!DOCTYPE a [<!ENTITY b \"c\">]>" + provider.sign(xml));
        refuses("encrypted_assertion", xml -> xml.replaceFirst(ASSERTION, "<saml:EncryptedAssertion/>"));
        refuses("invalid_response", xml -> "not XML");
        refuses("invalid_response", xml -> "<a>".repeat(5000) + "</a>".repeat(5000));

        assertThat(tenant.entries("type=user.created")).isEmpty();
    }

    @Test
    void aSignedAssertionVouchesForNoOtherBesideAroundOrInsideIt() {
        Stream.<BinaryOperator<String>>of(
                        (signed, forged) -> forged + signed,
                        (signed, forged) -> signed + forged,
                        (signed, forged) -> forged.replace("</saml:Assertion>", signed + "</saml:Assertion>"),
                        (signed, forged) -> "<samlp:Extensions>" + signed + "</samlp:Extensions>" + forged,
                        (signed, forged) ->
                                signed.replace("</Signature>", "<Object>" + forged + "</Object></Signature>"))
                .forEach(wrap -> refuses(
                        "invalid_response",
                        xml -> xml.replace(
                                assertionOf(xml),
                                wrap.apply(
                                        assertionOf(provider.sign(xml)),
                                        assertionOf(xml).replace("ada@", "eve@")))));
    }

    @Test
    void aSignedResponseServesWhereTheConnectionSaysSo() {
        tenant.admin()
                .patch("/api/v1/federation/connections/" + connection.id(), "{'require_signed_assertion':false}")
                .expect(200);

        refuses("unsigned_assertion", xml -> xml);
        refuses(
                "invalid_signature",
                xml -> provider.sign(xml, false, SignatureMethod.RSA_SHA256).replace("ada@", "eve@"));
        assertThat(user("ada@example.com", xml -> provider.sign(xml, false, SignatureMethod.RSA_SHA256))
                        .text("/data/email"))
                .isEqualTo("ada@example.com");
    }

    @Test
    void anAssertionWorksOnceAndOnlyInTheBrowserThatSetOut() {
        Reply departure = depart();
        String signed = provider.sign(SamlStandIn.response(departure, "ada@example.com"));
        String next = location(post(departure, signed));

        assertThat(post(departure, signed).expect(400).body()).contains("replayed");
        assertThat(new Visitor().open(next).expect(400).body()).contains("invalid_state");
        assertThat(browser.submit(browser.open(next)).redirected("code")).isNotNull();
    }

    private UnaryOperator<String> signedWith(String pattern, String replacement) {
        return xml -> provider.sign(xml.replaceAll(pattern, replacement));
    }

    private void refuses(String error, UnaryOperator<String> spoil) {
        Reply departure = depart();
        int before = tenant.entries("type=federation.sso_failed").size();

        assertThat(post(departure, spoil.apply(SamlStandIn.response(departure, "ada@example.com")))
                        .expect(400)
                        .body())
                .contains(error);
        assertThat(tenant.entries("type=federation.sso_failed")
                        .get(before)
                        .at("/data/error")
                        .asString())
                .isEqualTo(error);
    }

    private Reply user(String email, UnaryOperator<String> sign) {
        Reply departure = depart();
        String code = browser.submit(
                        browser.open(location(post(departure, sign.apply(SamlStandIn.response(departure, email))))))
                .redirected("code");
        return tenant.admin()
                .get("/api/v1/users/"
                        + TestApp.claims(app.redeem(code).text("/access_token"))
                                .get("sub")
                                .asString());
    }

    private Reply depart() {
        return browser.submit(browser.open(app.authorizeUrl("prompt", "login")), "choice", connection.id());
    }

    /** As from another site, without cookies. */
    private Reply post(Reply departure, String xml) {
        return tenant.http()
                .form(
                        connection.text("/data/acs_url"),
                        "SAMLResponse",
                        Base64.getEncoder().encodeToString(xml.getBytes(UTF_8)),
                        "RelayState",
                        departure.redirected("RelayState"));
    }

    private String location(Reply posted) {
        return tenant.server().url() + posted.expect(303).header("Location");
    }

    private static String assertionOf(String xml) {
        return Pattern.compile(ASSERTION)
                .matcher(xml)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
