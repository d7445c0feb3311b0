package dev.gatebook.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.clients.client.CertificateGenerator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.KeyFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/** A SAML identity provider as text, so that a test can get each part wrong. */
public final class SamlStandIn {
    public static final String ENTITY = "https://idp.example/metadata";
    private static final String ASSERTION = "urn:oasis:names:tc:SAML:2.0:assertion";

    private final CertificateGenerator.Made keys;

    public SamlStandIn(TestServer server) {
        this(server.part(CertificateGenerator.class));
    }

    public SamlStandIn(CertificateGenerator generator) {
        keys = generator.make("idp", Instant.now(), Instant.now().plusSeconds(3600));
    }

    public String metadata() {
        return """
<?xml version="1.0" encoding="UTF-8"?>
<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="%s">
  <md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
    <md:KeyDescriptor use="signing">
      <KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><X509Data><X509Certificate>
        %s
      </X509Certificate></X509Data></KeyInfo>
    </md:KeyDescriptor>
    <md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://idp.example/sso"/>
  </md:IDPSSODescriptor>
</md:EntityDescriptor>
""".formatted(ENTITY, keys.certificate());
    }

    /** The XML of the request that the browser is being sent with. */
    public static String request(Reply departure) {
        try (InputStream xml = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(departure.redirected("SAMLRequest"))),
                new Inflater(true))) {
            return new String(xml.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A right answer, not yet signed. */
    public static String response(Reply departure, String email) {
        return response(request(departure), email);
    }

    public static String response(String request, String email) {
        return """
<samlp:Response xmlns:samlp="urn:oasis:names:tc:SAML:2.0:protocol" xmlns:saml="urn:oasis:names:tc:SAML:2.0:assertion" ID="_r$id" Version="2.0" IssueInstant="$now" Destination="$acs">
  <saml:Issuer>$idp</saml:Issuer>
  <samlp:Status><samlp:StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></samlp:Status>
  <saml:Assertion ID="_a$id" Version="2.0" IssueInstant="$now">
    <saml:Issuer>$idp</saml:Issuer>
    <saml:Subject>
      <saml:NameID Format="urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress">$email</saml:NameID>
      <saml:SubjectConfirmation Method="urn:oasis:names:tc:SAML:2.0:cm:bearer">
        <saml:SubjectConfirmationData InResponseTo="$request" Recipient="$acs" NotOnOrAfter="$until"/>
      </saml:SubjectConfirmation>
    </saml:Subject>
    <saml:Conditions NotBefore="$now" NotOnOrAfter="$until">
      <saml:AudienceRestriction><saml:Audience>$audience</saml:Audience></saml:AudienceRestriction>
    </saml:Conditions>
    <saml:AuthnStatement AuthnInstant="$now"><saml:AuthnContext><saml:AuthnContextClassRef>urn:oasis:names:tc:SAML:2.0:ac:classes:Password</saml:AuthnContextClassRef></saml:AuthnContext></saml:AuthnStatement>
                    <saml:AttributeStatement>
      <saml:Attribute Name="givenName"><saml:AttributeValue>Ada</saml:AttributeValue><saml:AttributeValue>Augusta</saml:AttributeValue></saml:Attribute>
      <saml:Attribute Name="teams"><saml:AttributeValue>R&amp;D</saml:AttributeValue><saml:AttributeValue>Ops</saml:AttributeValue></saml:Attribute>
    </saml:AttributeStatement>
  </saml:Assertion>
</samlp:Response>
""".replace("$idp", ENTITY)
                .replace("$id", UUID.randomUUID().toString())
                .replace("$now", Instant.now().toString())
                .replace("$until", Instant.now().plusSeconds(300).toString())
                .replace("$acs", text(request, "/*/@AssertionConsumerServiceURL"))
                .replace("$request", text(request, "/*/@ID"))
                .replace("$audience", text(request, "/*/*[1]"))
                .replace("$email", email);
    }

    public String sign(String response) {
        return sign(response, true, SignatureMethod.RSA_SHA256);
    }

    public String sign(String response, boolean assertion, String method) {
        try {
            Document document = parse(response);
            Element signed = assertion
                    ? (Element) document.getElementsByTagNameNS(ASSERTION, "Assertion")
                            .item(0)
                    : document.getDocumentElement();
            XMLSignatureFactory factory = XMLSignatureFactory.getInstance();
            Reference whole = factory.newReference(
                    "#" + signed.getAttribute("ID"),
                    factory.newDigestMethod(DigestMethod.SHA256, null),
                    List.of(
                            factory.newTransform(Transform.ENVELOPED, (TransformParameterSpec) null),
                            factory.newTransform(CanonicalizationMethod.EXCLUSIVE, (TransformParameterSpec) null)),
                    null,
                    null);
            DOMSignContext context = new DOMSignContext(
                    KeyFactory.getInstance("RSA")
                            .generatePrivate(new PKCS8EncodedKeySpec(
                                    Base64.getDecoder().decode(keys.privateKey().value()))),
                    signed,
                    signed.getElementsByTagNameNS(ASSERTION, "Issuer").item(0).getNextSibling());
            context.setIdAttributeNS(signed, null, "ID");
            factory.newXMLSignature(
                            factory.newSignedInfo(
                                    factory.newCanonicalizationMethod(
                                            CanonicalizationMethod.EXCLUSIVE, (C14NMethodParameterSpec) null),
                                    factory.newSignatureMethod(method, null),
                                    List.of(whole)),
                            null)
                    .sign(context);
            StringWriter text = new StringWriter();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(text));
            return text.toString().replaceFirst("<\\?xml.*?>", "");
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static String text(String xml, String path) {
        try {
            return XPathFactory.newDefaultInstance().newXPath().evaluate(path, parse(xml));
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Document parse(String xml) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        // A fuzzer's text must not make it fetch anything.
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new DefaultHandler());
        return builder.parse(new InputSource(new StringReader(xml)));
    }
}
