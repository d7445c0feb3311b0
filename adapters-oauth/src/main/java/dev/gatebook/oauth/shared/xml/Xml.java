package dev.gatebook.oauth.shared.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.keycloak.dom.saml.v2.metadata.EntityDescriptorType;
import org.keycloak.saml.common.exceptions.ParsingException;
import org.keycloak.saml.common.exceptions.ProcessingException;
import org.keycloak.saml.common.util.DocumentUtil;
import org.keycloak.saml.common.util.StaxUtil;
import org.keycloak.saml.processing.core.parsers.saml.SAMLParser;
import org.keycloak.saml.processing.core.saml.v2.writers.SAMLMetadataWriter;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Every XML from outside is parsed here: with no DTD, to a limited depth, and without comments, which could split a signed text. */
public final class Xml {
    public static final String ASSERTION = "urn:oasis:names:tc:SAML:2.0:assertion";
    public static final String PROTOCOL = "urn:oasis:names:tc:SAML:2.0:protocol";
    public static final URI REDIRECT = URI.create("urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect");
    public static final URI POST = URI.create("urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST");
    private static final String NO_DTD = "http://apache.org/xml/features/disallow-doctype-decl";

    private Xml() {}

    /** As it was pasted or fetched, so perhaps after a byte order mark or blank lines. */
    public static Element parse(String text) throws SAXException {
        return parse(new InputSource(new StringReader(text.replace("\uFEFF", "").strip())));
    }

    public static Element parse(byte[] bytes) throws SAXException {
        return parse(new InputSource(new ByteArrayInputStream(bytes)));
    }

    public static boolean isAboutADtd(Exception failure) {
        return String.valueOf(failure.getMessage()).contains(NO_DTD);
    }

    /** The library's model of an element. */
    public static <T> T read(Element element, Class<T> type) throws ParsingException {
        Object model = SAMLParser.getInstance().parse(element);
        if (!type.isInstance(model)) {
            throw new ParsingException("It is no " + type.getSimpleName());
        }
        return type.cast(model);
    }

    public static List<Element> descendants(Element parent, String namespace, String name) {
        NodeList found = parent.getElementsByTagNameNS(namespace, name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    public static List<Element> children(Element parent, String namespace, String name) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child
                    && namespace.equals(child.getNamespaceURI())
                    && name.equals(child.getLocalName())) {
                found.add(child);
            }
        }
        return found;
    }

    public static String base64(Document document) {
        return Base64.getEncoder()
                .encodeToString(DocumentUtil.asString(document).getBytes(UTF_8));
    }

    public static String write(EntityDescriptorType entity) {
        StringWriter text = new StringWriter();
        try {
            new SAMLMetadataWriter(StaxUtil.getXMLStreamWriter(text)).writeEntityDescriptor(entity);
        } catch (ProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
        return text.toString();
    }

    private static Element parse(InputSource source) throws SAXException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature(NO_DTD, true);
            factory.setAttribute("jdk.xml.maxElementDepth", "32");
            factory.setIgnoringComments(true);
            factory.setCoalescing(true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(source).getDocumentElement();
        } catch (IOException badEncoding) {
            throw new SAXException(badEncoding);
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
