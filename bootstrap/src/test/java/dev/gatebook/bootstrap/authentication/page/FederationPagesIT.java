package dev.gatebook.bootstrap.authentication.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Chromium;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.SamlStandIn;
import dev.gatebook.bootstrap.support.Tab;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A real browser keeps its cookies from a post that comes from another site. Here 127.0.0.1 is that site. */
class FederationPagesIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @Test
    void aPersonGoesFromASamlApplicationThroughASamlProviderAndBack() {
        TestTenant tenant = TestServer.shared().newTenant();
        SamlStandIn provider = new SamlStandIn(tenant.server());
        try (Receiver site = new Receiver()) {
            String acs = tenant.admin()
                    .send(
                            "POST",
                            "/api/v1/federation/connections",
                            "application/json",
                            Http.JSON.writeValueAsString(Map.of(
                                    "name",
                                    "Initech",
                                    "type",
                                    "saml",
                                    "domains",
                                    List.of("example.com"),
                                    "metadata_xml",
                                    provider.metadata()
                                            .replace("https://idp.example/sso", site.url("/sso"))
                                            .replace("HTTP-Redirect", "HTTP-POST"))))
                    .expect(201)
                    .text("/data/acs_url");
            String sso = tenant.admin()
                    .post(
                            "/api/v1/applications",
                            "{'name':'Wiki','type':'saml','saml':{'entity_id':'wiki','acs_url':'%s'}}"
                                    .formatted(site.url("/acs")))
                    .text("/data/saml_provider/sso_url");
            site.answer(exchange -> {
                Receiver.Received sent = site.received.stream()
                        .filter(request -> request.target().equals("/sso"))
                        .findFirst()
                        .orElseThrow();
                String signed = provider.sign(SamlStandIn.response(
                        new String(Base64.getDecoder().decode(sent.field("SAMLRequest")), UTF_8), "ada@example.com"));
                exchange.getResponseHeaders().add("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(
                                "<form method=post action='%s'><input type=hidden name=SAMLResponse value='%s'><input type=hidden name=RelayState value='%s'><button>Allow</button></form>"
                                        .formatted(
                                                acs,
                                                Base64.getEncoder().encodeToString(signed.getBytes(UTF_8)),
                                                sent.field("RelayState"))
                                        .getBytes(UTF_8));
            });
            Tab tab = CHROMIUM.newTab();

            tab.page.navigate(sso + "?RelayState=home");
            tab.screenshot("federation");
            tab.page.fill("#email", "ada@example.com");
            tab.page.press("#email", "Enter");
            tab.page.click("text=Allow");
            tab.page.waitForURL(site.url("/acs"));

            assertThat(site.received)
                    .filteredOn(request -> request.target().equals("/acs"))
                    .singleElement()
                    .satisfies(posted -> {
                        assertThat(posted.field("RelayState")).isEqualTo("home");
                        assertThat(new String(Base64.getDecoder().decode(posted.field("SAMLResponse")), UTF_8))
                                .contains("ada@example.com");
                    });
            assertThat(tab.complaints).isEmpty();
        }
    }
}
