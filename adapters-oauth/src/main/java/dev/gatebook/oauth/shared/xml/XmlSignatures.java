package dev.gatebook.oauth.shared.xml;

import dev.gatebook.domain.shared.value.Secret;
import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfoFactory;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import org.w3c.dom.Element;

/** Enveloped signatures as SAML 2.0 Core, section 5.4, allows them, made and checked by the JDK's XML Signature. */
public final class XmlSignatures {
    private static final Set<String> TRANSFORMS = Set.of(
            Transform.ENVELOPED,
            CanonicalizationMethod.EXCLUSIVE,
            CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS,
            CanonicalizationMethod.INCLUSIVE);

    private XmlSignatures() {}

    public static X509Certificate certificate(String base64) throws CertificateException {
        return (X509Certificate) CertificateFactory.getInstance("X.509")
                .generateCertificate(
                        new ByteArrayInputStream(Base64.getMimeDecoder().decode(base64)));
    }

    public static List<Element> of(Element signed) {
        return Xml.children(signed, XMLSignature.XMLNS, "Signature");
    }

    /** Whether its one signature covers exactly this element, by one of the certificates. A key in the message counts for nothing. */
    public static boolean covers(Element signed, List<String> certificates) {
        return of(signed).size() == 1
                && !signed.getAttribute("ID").isEmpty()
                && certificates.stream().anyMatch(certificate -> covers(signed, certificate));
    }

    public static void sign(Element element, Secret privateKey, String certificate) {
        try {
            XMLSignatureFactory factory = XMLSignatureFactory.getInstance("DOM");
            Reference reference = factory.newReference(
                    "#" + element.getAttribute("ID"),
                    factory.newDigestMethod(DigestMethod.SHA256, null),
                    List.of(
                            factory.newTransform(Transform.ENVELOPED, (TransformParameterSpec) null),
                            factory.newTransform(CanonicalizationMethod.EXCLUSIVE, (TransformParameterSpec) null)),
                    null,
                    null);
            SignedInfo info = factory.newSignedInfo(
                    factory.newCanonicalizationMethod(CanonicalizationMethod.EXCLUSIVE, (C14NMethodParameterSpec) null),
                    factory.newSignatureMethod(SignatureMethod.RSA_SHA256, null),
                    List.of(reference));
            KeyInfoFactory keys = factory.getKeyInfoFactory();
            PrivateKey key = KeyFactory.getInstance("RSA")
                    .generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(privateKey.value())));
            DOMSignContext context = new DOMSignContext(
                    key,
                    element,
                    Xml.children(element, Xml.ASSERTION, "Issuer").get(0).getNextSibling());
            context.setDefaultNamespacePrefix("ds");
            context.setIdAttributeNS(element, null, "ID");
            factory.newXMLSignature(info, keys.newKeyInfo(List.of(keys.newX509Data(List.of(certificate(certificate))))))
                    .sign(context);
            // The JDK breaks base64 with carriage returns, which some service providers misread. Neither text is signed
            // yet.
            Stream.of("SignatureValue", "X509Certificate")
                    .flatMap(name -> Xml.descendants(of(element).get(0), XMLSignature.XMLNS, name).stream())
                    .forEach(text -> text.setTextContent(text.getTextContent().replaceAll("\\s", "")));
        } catch (GeneralSecurityException | MarshalException | XMLSignatureException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static boolean covers(Element signed, String certificate) {
        try {
            DOMValidateContext context = new DOMValidateContext(
                    certificate(certificate).getPublicKey(), of(signed).get(0));
            context.setProperty("org.jcp.xml.dsig.secureValidation", true);
            context.setIdAttributeNS(signed, null, "ID");
            XMLSignature signature = XMLSignatureFactory.getInstance("DOM").unmarshalXMLSignature(context);
            List<Reference> references = signature.getSignedInfo().getReferences();
            return references.size() == 1
                    && ("#" + signed.getAttribute("ID"))
                            .equals(references.get(0).getURI())
                    && !signed.getAttribute("ID").startsWith("xpointer(")
                    && references.get(0).getTransforms().stream()
                            .map(Transform::getAlgorithm)
                            .allMatch(TRANSFORMS::contains)
                    && signature.validate(context);
        } catch (CertificateException | MarshalException | XMLSignatureException invalid) {
            return false;
        }
    }
}
