package dev.gatebook.bootstrap.oauth.saml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SamlStandIn;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Instant;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class SamlContextsIT {
    private static final String MFA = "http://schemas.microsoft.com/claims/multipleauthn";
    private static final String PASSWORD = "urn:oasis:names:tc:SAML:2.0:ac:classes:PasswordProtectedTransport";
    private static final String STATED = "//*[local-name()='AuthnContextClassRef']";
    private static final String STATUS = "//*[local-name()='StatusCode']/*/@Value";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Visitor browser = new Visitor();
    private final String email = tenant.address("ada");
    private final String user = tenant.user(email);
    private final String id = tenant.admin()
            .post(
                    "/api/v1/applications",
                    "{'name':'Wiki','type':'saml','saml':{'entity_id':'https://sp.example','acs_url':'https://sp.example/acs'}}")
            .expect(201)
            .id();

    @Test
    void aDemandForTwoFactorsStepsUpAPasswordSession() {
        assertThat(text(browser.signIn(asking("", "", PASSWORD), email, TestTenant.PASSWORD), STATED))
                .isEqualTo(PASSWORD);
        Totp phone = Totp.enrol(tenant, user);

        assertThat(text(browser.open(asking("IsPassive='true'", "", MFA)), STATUS))
                .endsWith(":NoAuthnContext");
        assertThat(browser.open(asking("", "Comparison='better'", PASSWORD))
                        .expect(200)
                        .body())
                .doesNotContain("SAMLResponse");
        Reply page = browser.open(asking("", "Comparison='minimum'", MFA)).expect(200);
        assertThat(page.body()).doesNotContain("SAMLResponse");

        assertThat(text(browser.submit(page, "code", phone.next()), STATED)).isEqualTo(MFA);
        assertThat(text(browser.open(asking("", "Comparison='exact'", PASSWORD)), STATED))
                .isEqualTo(PASSWORD);
    }

    @Test
    void aDemandOutlastsTheSignInPageAndHasAUserEnrol() {
        Reply choices =
                browser.signIn(asking("", "", MFA), email, TestTenant.PASSWORD).expect(200);
        assertThat(choices.body()).doesNotContain("SAMLResponse");

        Reply asking = browser.submit(choices, "choice", "email_otp").expect(200);
        Reply codes = browser.submit(asking, "code", tenant.inbox(email).code()).expect(200);

        assertThat(text(browser.submit(codes), STATED)).isEqualTo(MFA);
    }

    @Test
    void aContextThatNoSignInMeetsGetsNoAssertion() {
        Reply answer = browser.signIn(
                asking("", "", "urn:oasis:names:tc:SAML:2.0:ac:classes:Kerberos"), email, TestTenant.PASSWORD);

        assertThat(text(answer, STATUS)).endsWith(":NoAuthnContext");
        assertThat(text(answer, "count(//*[local-name()='Assertion'])")).isEqualTo("0");
        assertThat(tenant.entries("type=saml.assertion_issued")).isEmpty();
    }

    private String asking(String attributes, String comparison, String context) {
        String xml = """
        <AuthnRequest xmlns='urn:oasis:names:tc:SAML:2.0:protocol' xmlns:a='urn:oasis:names:tc:SAML:2.0:assertion' ID='_request' Version='2.0' IssueInstant='%s' %s>
        <a:Issuer>https://sp.example</a:Issuer>
        <RequestedAuthnContext %s><a:AuthnContextClassRef>
          %s
        </a:AuthnContextClassRef></RequestedAuthnContext></AuthnRequest>""".formatted(Instant.now(), attributes, comparison, context);
        return tenant.issuer() + "/saml/" + id + "/sso?"
                + Http.encode("SAMLRequest", Base64.getEncoder().encodeToString(xml.getBytes(UTF_8)));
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
