package dev.gatebook.bootstrap.authentication.federation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.federation.MetadataRefresh;
import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.OpenIdStandIn;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SamlStandIn;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ConnectionsIT {
    private static final String CONNECTIONS = "/api/v1/federation/connections";

    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();

    @AutoClose
    private final OpenIdStandIn provider = new OpenIdStandIn();

    @Test
    void aConnectionIsAddedChangedDisabledAndDeletedAndItsSecretIsNeverShown() {
        String path = CONNECTIONS + "/" + provider.connect(tenant, "'slug':'initech'");
        String page = tenant.app("spa").authorizeUrl();

        assertThat(tenant.admin().get(path).text("/data/redirect_uri"))
                .isEqualTo(tenant.issuer() + "/federation/initech/callback");
        tenant.admin().patch(path, "{'name':'<b>Initrode</b>'}").expect(200);
        assertThat(new Visitor().open(page).body()).contains("Continue with &lt;b&gt;Initrode");
        assertThat(tenant.admin().get(CONNECTIONS).body() + tenant.entries("") + Dump.of(server, "events"))
                .doesNotContain("upstream secret");
        server.newTenant().admin().get(path).expect(404, "connection_not_found");
        tenant.admin().patch(path, "{'enabled':false}").expect(200);
        assertThat(new Visitor().open(page).body()).doesNotContain("Initrode");
        tenant.admin().delete(path).expect(204);

        tenant.admin().get(path).expect(404);
        assertThat(tenant.entries("type=federation.*"))
                .map(entry -> entry.get("type").asString())
                .containsExactly(
                        "federation.connection_added",
                        "federation.connection_updated",
                        "federation.connection_updated",
                        "federation.connection_disabled",
                        "federation.connection_deleted");
        assertThat(server.sql("SELECT 1 FROM vault_secrets WHERE chain_id = ?", tenant.id()))
                .as("only the signing key")
                .hasSize(1);
    }

    @Test
    void trustingADomainOrChangingWhomAConnectionBelievesNeedsEveryScope() {
        Http limited = tenant.withScopes("federation:write");
        String body = "{'name':'Mine','type':'oidc','issuer':'%s','client_id':'x'%%s}".formatted(provider.issuer());
        limited.post(CONNECTIONS, body.formatted(",'trusted_domains':['example.com']"))
                .expect(403);
        String path = CONNECTIONS + "/"
                + limited.post(CONNECTIONS, body.formatted("")).expect(201).id();

        assertThat(limited.patch(path, "{'name':'Ours'}").expect(200).text("/data/verify_emails"))
                .isEqualTo("false");
        Stream.of(
                        "{'domains':['example.com']}",
                        "{'verify_emails':true}",
                        "{'mapping':{'app_metadata.customer_id':'nick'}}",
                        "{'trusted_domains':['*']}",
                        "{'client_id':'y'}",
                        "{'mapping':{'subject':'nickname'}}")
                .forEach(edit -> limited.patch(path, edit).expect(403));
    }

    @Test
    void badFieldsAreRefusedByName() {
        String oidc = "'type':'oidc','client_id':'x','issuer':'" + provider.issuer();
        provider.connect(tenant, "'slug':'taken'");
        provider.answers.put(
                "/other/.well-known/openid-configuration", provider.answers.get("/.well-known/openid-configuration"));

        Map.of(
                        oidc + "/nothing'",
                        "issuer",
                        oidc + "/other'",
                        "issuer",
                        "'type':'oidc','client_id':'x','issuer':'http://idp.example'",
                        "issuer",
                        oidc + "','domains':['@example.com']",
                        "domains",
                        oidc + "','mapping':{'roles':'groups'}",
                        "mapping",
                        oidc + "','slug':'taken'",
                        "slug",
                        "'preset':'microsoft','client_id':'x','directory_id':'common'",
                        "directory_id",
                        "'type':'saml','metadata_xml':'<a/>'",
                        "metadata_xml",
                        "'type':'ldap'",
                        "type")
                .forEach((fields, field) -> assertThat(tenant.admin()
                                .post(CONNECTIONS, "{'name':'Bad',%s}".formatted(fields))
                                .text("/error/details/field"))
                        .as(fields)
                        .isEqualTo(field));
    }

    @Test
    void aSecretIsNotSentToANewProviderUnlessItIsGivenAgain() {
        String path = CONNECTIONS + "/" + provider.connect(tenant);
        try (OpenIdStandIn other = new OpenIdStandIn()) {
            assertThat(tenant.admin()
                            .patch(path, "{'issuer':'%s'}".formatted(other.issuer()))
                            .expect(422)
                            .text("/error/details/field"))
                    .isEqualTo("client_secret");
            assertThat(tenant.admin()
                            .patch(path, "{'issuer':'%s','client_secret':'new'}".formatted(other.issuer()))
                            .expect(200)
                            .text("/data/sign_in_url"))
                    .startsWith(other.issuer());
        }
    }

    @Test
    void metadataIsRefreshedOnDemandAndOnScheduleAndAFailureKeepsWhatIsKnown() {
        provider.answers.put("/saml", new SamlStandIn(server).metadata());
        Reply added = tenant.admin()
                .post(
                        CONNECTIONS,
                        "{'name':'Initech','type':'saml','metadata_url':'%s/saml'}".formatted(provider.issuer()))
                .expect(201);
        String path = CONNECTIONS + "/" + added.id();
        tenant.admin().post(path + "/refresh-metadata", "").expect(200);
        server.part(MetadataRefresh.class).run().block();

        provider.answers.put("/saml", new SamlStandIn(server).metadata());
        server.part(MetadataRefresh.class).run().block();
        String renewed = tenant.admin().get(path).text("/data/certificates/0");
        provider.answers.put(
                "/saml", new SamlStandIn(server).metadata().replace(SamlStandIn.ENTITY, "https://other.example"));
        tenant.admin().post(path + "/refresh-metadata", "").expect(409, "issuer_changed");
        provider.answers.remove("/saml");
        tenant.admin().post(path + "/refresh-metadata", "").expect(422, "upstream_unreachable");
        server.part(MetadataRefresh.class).run().block();

        assertThat(tenant.admin().get(path).text("/data/certificates/0"))
                .isEqualTo(renewed)
                .isNotEqualTo(added.text("/data/certificates/0"));
        assertThat(tenant.entries("type=federation.metadata_refreshed"))
                .map(entry -> entry.at("/data/changed").asBoolean())
                .containsExactly(false, true);
    }

    @Test
    void metadataAtAUrlMayBeInUtf16() {
        byte[] file =
                new SamlStandIn(server).metadata().replace("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_16);
        provider.web.answer(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(file);
        });

        assertThat(tenant.admin()
                        .post(
                                CONNECTIONS,
                                "{'name':'Initech','type':'saml','metadata_url':'%s/saml'}"
                                        .formatted(provider.issuer()))
                        .expect(201)
                        .text("/data/issuer"))
                .isEqualTo(SamlStandIn.ENTITY);
    }

    @Test
    void metadataAsPeopleSaveItReadsLikeCleanMetadata() {
        String clean = new SamlStandIn(server).metadata();
        Function<String, Reply> add = xml -> tenant.admin()
                .send(
                        "POST",
                        CONNECTIONS,
                        "application/json",
                        Http.JSON.writeValueAsString(Map.of("name", "Initech", "type", "saml", "metadata_xml", xml)));
        JsonNode certificates = add.apply(clean).expect(201).data().get("certificates");

        assertThat(List.of(
                        "\uFEFF" + clean.replace("\n", "\r\n"),
                        "\n\n  " + clean,
                        clean.replace("UTF-8", "UTF-16"),
                        clean.replace(" use=\"signing\"", ""),
                        clean.replace("md:", "").replace("xmlns:md", "xmlns"),
                        clean.replace(
                                "<md:IDPSSO",
                                "<!-- A note --><md:RoleDescriptor xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:type=\"fed:SecurityTokenServiceType\"/><md:IDPSSO"),
                        clean.replace(
                                        "<md:EntityDescriptor",
                                        "<EntitiesDescriptor xmlns=\"urn:oasis:names:tc:SAML:2.0:metadata\"><md:EntityDescriptor")
                                + "</EntitiesDescriptor>"))
                .allSatisfy(xml -> assertThat(add.apply(xml).expect(201).data().get("certificates"))
                        .isEqualTo(certificates));
        assertThat(add.apply(clean.replace("?>", "?><!DOCTYPE a [<!ENTITY b \"c\">]>"))
                        .expect(422)
                        .body())
                .contains("DTD");
        assertThat(List.of(
                        clean.replace("https://idp.example/sso", "not a url"),
                        clean.replaceFirst(" entityID=\".*\"", ""),
                        clean.replaceFirst(" Location=\".*\"", ""),
                        clean.replace("signing", "sealing"),
                        clean.replaceAll("(?s)<\\?xml.*?entityID=.*?>(.*)</md:EntityDescriptor>", "$1")
                                .replaceFirst(
                                        "Descriptor ",
                                        "Descriptor xmlns:md=\"urn:oasis:names:tc:SAML:2.0:metadata\" ")))
                .allSatisfy(xml -> add.apply(xml).expect(422));
    }
}
