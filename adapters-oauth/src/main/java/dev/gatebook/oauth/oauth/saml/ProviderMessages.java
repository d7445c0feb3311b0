package dev.gatebook.oauth.oauth.saml;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.clients.client.SamlProvider;
import dev.gatebook.application.oauth.saml.SamlFormat;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.clients.client.SamlConfig;
import dev.gatebook.domain.oauth.saml.RequestedContext;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.oauth.shared.xml.Xml;
import dev.gatebook.oauth.shared.xml.XmlSignatures;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.sql.Statement;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.keycloak.dom.saml.v2.assertion.AssertionType;
import org.keycloak.dom.saml.v2.assertion.AttributeStatementType;
import org.keycloak.dom.saml.v2.assertion.AttributeType;
import org.keycloak.dom.saml.v2.assertion.AuthnStatementType;
import org.keycloak.dom.saml.v2.metadata.EndpointType;
import org.keycloak.dom.saml.v2.metadata.EntityDescriptorType;
import org.keycloak.dom.saml.v2.metadata.IDPSSODescriptorType;
import org.keycloak.dom.saml.v2.metadata.KeyTypes;
import org.keycloak.dom.saml.v2.protocol.AuthnRequestType;
import org.keycloak.dom.saml.v2.protocol.RequestedAuthnContextType;
import org.keycloak.dom.saml.v2.protocol.ResponseType;
import org.keycloak.saml.SAML2ErrorResponseBuilder;
import org.keycloak.saml.SAML2LoginResponseBuilder;
import org.keycloak.saml.SPMetadataDescriptor;
import org.keycloak.saml.common.exceptions.ParsingException;
import org.keycloak.saml.processing.api.util.DeflateUtil;
import org.keycloak.saml.processing.core.saml.v2.util.StatementUtil;
import org.springframework.stereotype.Component;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Gatebook's messages as an identity provider. */
@Component
class ProviderMessages implements SamlFormat {
    private static final int LIFETIME_S = 300;
    private static final int MAX_REQUEST_BYTES = 64 * 1024;
    private static final Pattern NOT_IN_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    /** The POST binding has no compression, but some service providers use it there too. */
    @Override
    public AuthnRequest readRequest(String encoded) {
        try {
            byte[] bytes = Base64.getMimeDecoder().decode(encoded.replace(' ', '+'));
            AuthnRequestType request = Xml.read(Xml.parse(inflated(bytes)), AuthnRequestType.class);
            return new AuthnRequest(
                    requireNonNull(request.getID()),
                    request.getIssuer() == null ? null : request.getIssuer().getValue(),
                    Objects.toString(request.getAssertionConsumerServiceURL(), null),
                    Objects.toString(request.getDestination(), null),
                    Boolean.TRUE.equals(request.isForceAuthn()),
                    Boolean.TRUE.equals(request.isIsPassive()),
                    contextOf(request.getRequestedAuthnContext()));
        } catch (SAXException | ParsingException | RuntimeException unreadable) {
            throw Xml.isAboutADtd(unreadable)
                    ? SsoFailure.DTD_FORBIDDEN.refusal()
                    : Refusal.malformed(
                            "invalid_request", "SAMLRequest is no AuthnRequest of at most 64 KiB, in base64.");
        }
    }

    @Override
    public String metadata(SamlProvider provider, SamlConfig config) {
        IDPSSODescriptorType role = new IDPSSODescriptorType(List.of(Xml.PROTOCOL));
        try {
            for (SamlProvider.Certificate each : provider.certificates()) {
                role.addKeyDescriptor(SPMetadataDescriptor.buildKeyDescriptorType(
                        SPMetadataDescriptor.buildKeyInfoElement(null, each.certificate()), KeyTypes.SIGNING));
            }
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        role.setWantAuthnRequestsSigned(false);
        role.addNameIDFormat(config.nameIdFormat().urn());
        Stream.of(Xml.REDIRECT, Xml.POST)
                .forEach(binding ->
                        role.addSingleSignOnService(new EndpointType(binding, URI.create(provider.ssoUrl()))));
        EntityDescriptorType entity = new EntityDescriptorType(provider.entityId());
        entity.addChoiceType(
                EntityDescriptorType.EDTChoiceType.oneValue(new EntityDescriptorType.EDTDescriptorChoiceType(role)));
        return Xml.write(entity);
    }

    @Override
    public String success(Envelope envelope, Statement statement) {
        SamlConfig to = envelope.to();
        SAML2LoginResponseBuilder builder = new SAML2LoginResponseBuilder()
                .issuer(envelope.from().entityId())
                .destination(to.acsUrl().value())
                .requestIssuer(to.entityId())
                .requestID(envelope.inResponseTo())
                .nameIdentifier(to.nameIdFormat().urn(), plain(statement.nameId()))
                .assertionExpiration(LIFETIME_S)
                .subjectExpiration(LIFETIME_S)
                .disableAuthnStatement(true);
        try {
            ResponseType response = builder.buildModel();
            describe(response.getAssertions().get(0).getAssertion(), statement);
            Document document = builder.buildDocument(response);
            if (to.signAssertion()) {
                sign(
                        Xml.children(document.getDocumentElement(), Xml.ASSERTION, "Assertion")
                                .get(0),
                        envelope);
            }
            if (to.signResponse()) {
                sign(document.getDocumentElement(), envelope);
            }
            return Xml.base64(document);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public String failure(Envelope envelope, String status) {
        try {
            Document document = new SAML2ErrorResponseBuilder()
                    .issuer(envelope.from().entityId())
                    .destination(envelope.to().acsUrl().value())
                    .inResponseTo(envelope.inResponseTo())
                    .status("urn:oasis:names:tc:SAML:2.0:status:" + status)
                    .buildDocument();
            sign(document.getDocumentElement(), envelope);
            return Xml.base64(document);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static void describe(AssertionType assertion, Statement statement) {
        AuthnStatementType signIn = StatementUtil.createAuthnStatement(
                DatatypeFactory.newDefaultInstance()
                        .newXMLGregorianCalendar(statement
                                .authenticatedAt()
                                .truncatedTo(ChronoUnit.MILLIS)
                                .toString()),
                statement.contextClass());
        signIn.setSessionIndex(statement.sessionIndex());
        assertion.addStatement(signIn);
        if (!statement.attributes().isEmpty()) {
            AttributeStatementType attributes = new AttributeStatementType();
            statement.attributes().forEach((name, values) -> {
                AttributeType attribute = new AttributeType(plain(name));
                attribute.setNameFormat(
                        "urn:oasis:names:tc:SAML:2.0:attrname-format:" + (name.contains(":") ? "uri" : "basic"));
                values.forEach(value -> attribute.addAttributeValue(plain(value)));
                attributes.addAttribute(new AttributeStatementType.ASTChoiceType(attribute));
            });
            assertion.addStatement(attributes);
        }
    }

    private static void sign(Element element, Envelope envelope) {
        XmlSignatures.sign(
                element,
                envelope.privateKey(),
                envelope.from().certificates().get(0).certificate());
    }

    private static String plain(String text) {
        return NOT_IN_XML.matcher(text).replaceAll("\uFFFD");
    }

    private static byte[] inflated(byte[] bytes) throws SAXException {
        try (InputStream text = DeflateUtil.decode(bytes, MAX_REQUEST_BYTES)) {
            return text.readAllBytes();
        } catch (IOException notCompressed) {
            if (bytes.length > MAX_REQUEST_BYTES) {
                throw new SAXException(notCompressed);
            }
            return bytes;
        }
    }

    private static RequestedContext contextOf(@Nullable RequestedAuthnContextType asked) {
        return asked == null
                ? RequestedContext.ANY
                : new RequestedContext(
                        asked.getComparison() == null
                                ? RequestedContext.Comparison.EXACT
                                : RequestedContext.Comparison.valueOf(
                                        asked.getComparison().name()),
                        asked.getAuthnContextClassRef());
    }
}
