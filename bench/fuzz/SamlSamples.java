package dev.gatebook.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.authentication.federation.SamlUpstreams;
import dev.gatebook.application.clients.client.CertificateGenerator;
import dev.gatebook.bootstrap.support.SamlStandIn;
import dev.gatebook.domain.authentication.federation.ConnectionKind;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** A provider that signs whatever it can parse, so that a damaged response gets past the check of its signature. */
final class SamlSamples {
    private static final SamlUpstreams READER = part("authentication.federation.ConsumerMessages", SamlUpstreams.class);
    private static final SamlStandIn PROVIDER =
            new SamlStandIn(part("clients.client.SelfSignedCertificates", CertificateGenerator.class));

    static final String METADATA = PROVIDER.metadata();
    static final String RESPONSE = SamlStandIn.response(
            "<AuthnRequest ID='_1' AssertionConsumerServiceURL='https://id.example/acs'><Issuer>us</Issuer></AuthnRequest>",
            "ada@example.com");

    private static final ConnectionSetup CONNECTION = new ConnectionSetup(
            new ConnectionTerms(
                    "Acme",
                    "acme",
                    ConnectionKind.SAML,
                    null,
                    null,
                    null,
                    List.of(),
                    List.of(),
                    List.of(),
                    Map.of(),
                    false,
                    true,
                    false,
                    true,
                    true,
                    true),
            READER.readMetadata("metadata", METADATA),
            null);

    private SamlSamples() {}

    static void readMetadata(String xml) {
        READER.readMetadata("metadata", xml);
    }

    static void readResponse(String xml) {
        String sent;
        try {
            sent = PROVIDER.sign(xml);
        } catch (IllegalStateException unsignable) {
            sent = xml;
        }
        READER.verify(CONNECTION, Base64.getEncoder().encodeToString(sent.getBytes(UTF_8)));
    }

    private static <T> T part(String name, Class<T> port) {
        return BeanUtils.instantiateClass(ClassUtils.resolveClassName("dev.gatebook.oauth." + name, null), port);
    }
}
