package dev.gatebook.oauth.authentication.federation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.gatebook.domain.authentication.federation.ClaimMapping;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.SignedAssertion;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.clients.client.SamlConfig;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.oauth.shared.xml.Xml;
import dev.gatebook.oauth.shared.xml.XmlSignatures;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;
import org.keycloak.dom.saml.v2.assertion.AssertionType;
import org.keycloak.dom.saml.v2.assertion.AttributeStatementType;
import org.keycloak.dom.saml.v2.assertion.AudienceRestrictionType;
import org.keycloak.dom.saml.v2.assertion.AuthnStatementType;
import org.keycloak.dom.saml.v2.assertion.ConditionsType;
import org.keycloak.dom.saml.v2.assertion.NameIDType;
import org.keycloak.dom.saml.v2.assertion.SubjectConfirmationType;
import org.keycloak.saml.common.exceptions.ParsingException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Finds a response's one assertion, checks the signature that covers it, and reads that very element. */
final class AssertionReader {
    private static final String SUCCESS = "urn:oasis:names:tc:SAML:2.0:status:Success";
    private static final String BEARER = "urn:oasis:names:tc:SAML:2.0:cm:bearer";

    private AssertionReader() {}

    static SignedAssertion read(ConnectionSetup setup, String encoded) {
        try {
            Element response = Xml.parse(Base64.getMimeDecoder().decode(encoded));
            Element assertion = onlyAssertion(response);
            Element signed =
                    XmlSignatures.of(assertion).isEmpty() && !setup.terms().requireSignedAssertion()
                            ? response
                            : assertion;
            if (XmlSignatures.of(signed).isEmpty()) {
                throw SsoFailure.UNSIGNED_ASSERTION.refusal();
            }
            if (!XmlSignatures.covers(signed, setup.upstream().certificates())) {
                throw SsoFailure.INVALID_SIGNATURE.refusal();
            }
            // A signature does not cover itself, so whatever is inside it goes. Each attribute is read as text,
            // whatever its type.
            XmlSignatures.of(assertion).forEach(assertion::removeChild);
            Xml.descendants(assertion, Xml.ASSERTION, "AttributeValue").forEach(value -> {
                Stream.of("type", "nil")
                        .forEach(name -> value.removeAttributeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, name));
                value.setTextContent(value.getTextContent().strip());
            });
            return model(
                    Xml.read(assertion, AssertionType.class),
                    response.hasAttribute("Destination") ? response.getAttribute("Destination") : null);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (SAXException | ParsingException | RuntimeException unreadable) {
            throw (Xml.isAboutADtd(unreadable) ? SsoFailure.DTD_FORBIDDEN : SsoFailure.INVALID_RESPONSE).refusal();
        }
    }

    /** A second assertion anywhere is how a signed one is made to vouch for another. */
    private static Element onlyAssertion(Element response) {
        List<String> status = Xml.descendants(response, Xml.PROTOCOL, "StatusCode").stream()
                .map(code -> code.getAttribute("Value"))
                .toList();
        if (!Xml.PROTOCOL.equals(response.getNamespaceURI())
                || !response.getLocalName().equals("Response")
                || status.isEmpty()) {
            throw SsoFailure.INVALID_RESPONSE.refusal();
        }
        if (!status.get(0).equals(SUCCESS)) {
            throw SsoFailure.UPSTREAM_REFUSED.refusal(status.get(status.size() - 1));
        }
        if (!Xml.children(response, Xml.ASSERTION, "EncryptedAssertion").isEmpty()) {
            throw SsoFailure.ENCRYPTED_ASSERTION.refusal();
        }
        List<Element> all = Xml.descendants(response, Xml.ASSERTION, "Assertion");
        if (all.size() != 1 || !all.equals(Xml.children(response, Xml.ASSERTION, "Assertion"))) {
            throw SsoFailure.INVALID_RESPONSE.refusal();
        }
        return all.get(0);
    }

    private static SignedAssertion model(AssertionType assertion, @Nullable String destination) {
        ConditionsType conditions = requireNonNullElseGet(assertion.getConditions(), ConditionsType::new);
        List<List<String>> audiences = conditions.getConditions().stream()
                .filter(AudienceRestrictionType.class::isInstance)
                .map(each -> ((AudienceRestrictionType) each)
                        .getAudience().stream().map(URI::toString).toList())
                .toList();
        List<SignedAssertion.Bearer> bearers = assertion.getSubject().getConfirmation().stream()
                .filter(each -> BEARER.equals(each.getMethod()))
                .map(SubjectConfirmationType::getSubjectConfirmationData)
                .filter(Objects::nonNull)
                .map(data -> new SignedAssertion.Bearer(
                        data.getRecipient(),
                        data.getInResponseTo(),
                        new SignedAssertion.Window(time(data.getNotBefore()), time(data.getNotOnOrAfter()))))
                .toList();
        return new SignedAssertion(
                assertion.getID(),
                assertion.getIssuer().getValue().strip(),
                audiences,
                new SignedAssertion.Window(time(conditions.getNotBefore()), time(conditions.getNotOnOrAfter())),
                bearers,
                destination,
                authenticatedAt(assertion),
                attributes(assertion));
    }

    /** The profile wants an AuthnStatement, but samlify's default answer has none. */
    private static @Nullable Instant authenticatedAt(AssertionType assertion) {
        return assertion.getStatements().stream()
                .filter(AuthnStatementType.class::isInstance)
                .map(each -> requireNonNull(time(((AuthnStatementType) each).getAuthnInstant())))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** An attribute with one value is a text, and one with more a list. */
    private static Map<String, Object> attributes(AssertionType assertion) {
        Map<String, List<String>> values = new HashMap<>();
        assertion.getAttributeStatements().stream()
                .flatMap(statement -> statement.getAttributes().stream())
                .map(AttributeStatementType.ASTChoiceType::getAttribute)
                .filter(Objects::nonNull)
                .forEach(attribute -> attribute.getAttributeValue().stream()
                        .filter(value -> value instanceof String text && !text.isEmpty())
                        .forEach(value -> values.computeIfAbsent(attribute.getName(), name -> new ArrayList<>())
                                .add((String) value)));
        values.remove(ClaimMapping.NAME_ID);
        if (assertion.getSubject().getSubType() != null
                && assertion.getSubject().getSubType().getBaseID() instanceof NameIDType name
                && !SamlConfig.NameIdFormat.TRANSIENT.urn().equals(String.valueOf(name.getFormat()))) {
            values.put(ClaimMapping.NAME_ID, List.of(name.getValue().strip()));
        }
        return values.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        each -> each.getValue().size() == 1 ? each.getValue().get(0) : each.getValue()));
    }

    /** SAML's times are in UTC, whether or not they say so. */
    private static @Nullable Instant time(@Nullable XMLGregorianCalendar time) {
        if (time != null && time.getTimezone() == DatatypeConstants.FIELD_UNDEFINED) {
            time.setTimezone(0);
        }
        return time == null ? null : time.toGregorianCalendar().toInstant();
    }
}
