package dev.gatebook.oauth.authentication.federation;

import dev.gatebook.application.authentication.federation.ProviderRedirect;
import dev.gatebook.application.authentication.federation.SamlUpstreams;
import dev.gatebook.application.authentication.federation.UpstreamRequestState;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.authentication.federation.SignedAssertion;
import dev.gatebook.domain.clients.client.SamlConfig;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.oauth.shared.xml.Xml;
import dev.gatebook.oauth.shared.xml.XmlSignatures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.cert.CertificateException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.crypto.dsig.XMLSignature;
import org.keycloak.dom.saml.v2.metadata.EndpointType;
import org.keycloak.dom.saml.v2.metadata.EntityDescriptorType;
import org.keycloak.dom.saml.v2.metadata.IDPSSODescriptorType;
import org.keycloak.dom.saml.v2.metadata.KeyDescriptorType;
import org.keycloak.dom.saml.v2.metadata.KeyTypes;
import org.keycloak.saml.SAML2AuthnRequestBuilder;
import org.keycloak.saml.SPMetadataDescriptor;
import org.keycloak.saml.common.exceptions.ParsingException;
import org.keycloak.saml.common.util.DocumentUtil;
import org.keycloak.saml.processing.web.util.RedirectBindingUtil;
import org.springframework.stereotype.Component;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Gatebook's messages as a service provider. */
@Component
class ConsumerMessages implements SamlUpstreams {
    private static final String METADATA = "urn:oasis:names:tc:SAML:2.0:metadata";
    private static final int MAX_CERTIFICATES = 10;

    @Override
    public ProviderMetadata readMetadata(String field, String xml) {
        try {
            List<Element> roles = Xml.descendants(Xml.parse(xml), METADATA, "IDPSSODescriptor");
            if (roles.size() != 1) {
                throw Refusal.invalid(field, "must describe exactly one SAML 2.0 identity provider");
            }
            // The entity's other roles and extensions are not needed, and need not be understood.
            Element entity = (Element) roles.get(0).getParentNode().cloneNode(false);
            entity.appendChild(roles.get(0).cloneNode(true));
            Xml.descendants(entity, METADATA, "Extensions")
                    .forEach(extension -> extension.getParentNode().removeChild(extension));
            EntityDescriptorType model = Xml.read(entity, EntityDescriptorType.class);
            return upstream(
                    field,
                    Input.line(field, model.getEntityID(), 1024),
                    model.getChoiceType().get(0).getDescriptors().get(0).getIdpDescriptor());
        } catch (Refusal refusal) {
            throw refusal;
        } catch (SAXException | ParsingException | RuntimeException unreadable) {
            throw Refusal.invalid(
                    field,
                    Xml.isAboutADtd(unreadable) ? "must not have a DTD" : "is not SAML metadata in well-formed XML");
        }
    }

    @Override
    public String ownMetadata(String entityId, String acsUrl) {
        return Xml.write(SPMetadataDescriptor.buildSPDescriptor(
                List.of(new EndpointType(Xml.POST, URI.create(acsUrl))),
                List.of(),
                false,
                true,
                false,
                entityId,
                SamlConfig.NameIdFormat.PERSISTENT.urn(),
                List.of(),
                List.of()));
    }

    @Override
    public ProviderRedirect redirect(
            ProviderMetadata provider, String entityId, String acsUrl, UpstreamRequestState requestState) {
        String url = provider.signInUrl().value();
        Document request = new SAML2AuthnRequestBuilder()
                .issuer(entityId)
                .destination(url)
                .assertionConsumerUrl(acsUrl)
                .protocolBinding(Xml.POST.toString())
                .forceAuthn(requestState.fresh())
                .toDocument();
        request.getDocumentElement().setAttribute("ID", requestState.nonce().value());
        if (provider.signInByPost()) {
            return new ProviderRedirect(
                    url,
                    Map.of(
                            "SAMLRequest",
                            Xml.base64(request),
                            "RelayState",
                            requestState.state().value()));
        }
        try {
            return new ProviderRedirect(
                    url
                            + (url.contains("?") ? "&" : "?")
                            + RedirectBindingUtil.getDestinationQueryString(
                                    RedirectBindingUtil.deflateBase64URLEncode(DocumentUtil.asString(request)),
                                    requestState.state().value(),
                                    true),
                    Map.of());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public SignedAssertion verify(ConnectionSetup setup, String encoded) {
        return AssertionReader.read(setup, encoded);
    }

    private static ProviderMetadata upstream(String field, String entityId, IDPSSODescriptorType role) {
        EndpointType signIn = Stream.of(Xml.REDIRECT, Xml.POST)
                .flatMap(binding -> role.getSingleSignOnService().stream()
                        .filter(endpoint -> binding.equals(endpoint.getBinding())))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.invalid(field, "has no SingleSignOnService with the redirect or the POST binding"));
        List<String> certificates = role.getKeyDescriptor().stream()
                .filter(key -> key.getUse() != KeyTypes.ENCRYPTION)
                .map(KeyDescriptorType::getKeyInfo)
                .filter(Objects::nonNull)
                .flatMap(info -> Xml.descendants(info, XMLSignature.XMLNS, "X509Certificate").stream()
                        .limit(1))
                .map(text -> checked(field, text.getTextContent().replaceAll("-----[A-Z ]+-----|\\s", "")))
                .distinct()
                .toList();
        if (certificates.isEmpty() || certificates.size() > MAX_CERTIFICATES) {
            throw Refusal.invalid(field, "must have from 1 to " + MAX_CERTIFICATES + " signing certificates");
        }
        return new ProviderMetadata(
                entityId,
                ProviderMetadata.secureUrl(
                        "SingleSignOnService", signIn.getLocation().toString()),
                signIn.getBinding().equals(Xml.POST),
                certificates,
                null,
                false,
                null,
                null,
                false);
    }

    private static String checked(String field, String certificate) {
        try {
            return Base64.getEncoder()
                    .encodeToString(XmlSignatures.certificate(certificate).getEncoded());
        } catch (CertificateException | IllegalArgumentException unreadable) {
            throw Refusal.invalid(field, "has a certificate that cannot be read");
        }
    }
}
