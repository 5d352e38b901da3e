package app.carded.trust;

import app.carded.input.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** XML with no DTD, and so no entities and nothing fetched, within limits of depth and size. */
final class Xml {
    static final int MAX_DEPTH = 64;

    /** Tags and attributes together, which bound the tree in memory. */
    static final int MAX_MARKS = 1_000_000;

    private Xml() {}

    static Element parse(String xml, String name) {
        if (xml.chars()
                        .filter(character -> character == '<' || character == '=')
                        .count()
                > MAX_MARKS) {
            throw new Refusal("%s has more than %d tags and attributes; check that it is the right file."
                    .formatted(name, MAX_MARKS));
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", Integer.toString(MAX_DEPTH));
            DocumentBuilder builder = factory.newDocumentBuilder();
            // Without a handler the parser prints each error itself.
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (SAXException | IOException e) {
            throw new Refusal(
                    "%s is cut off, has a DTD, or is not well-formed XML within %d levels; copy or fetch it again."
                            .formatted(name, MAX_DEPTH),
                    e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    static boolean is(Element element, String namespace, String name) {
        return namespace.equals(element.getNamespaceURI()) && name.equals(element.getLocalName());
    }

    /** The elements at a path of child names, such as {@code KeyInfo/X509Data}. */
    static List<Element> all(Element parent, String namespace, String path) {
        String[] firstAndRest = path.split("/", 2);
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && is(child, namespace, firstAndRest[0])) {
                found.addAll(firstAndRest.length == 1 ? List.of(child) : all(child, namespace, firstAndRest[1]));
            }
        }
        return found;
    }

    /** Each element's whole text, so that a comment, which no signature covers, cannot cut one short. */
    static List<String> texts(Element parent, String namespace, String path) {
        return all(parent, namespace, path).stream()
                .map(element -> element.getTextContent().strip())
                .toList();
    }
}
