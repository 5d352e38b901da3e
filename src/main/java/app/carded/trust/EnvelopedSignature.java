package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Refusal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The XAdES signature within an XML list. It counts only where it covers the whole document. */
final class EnvelopedSignature {
    /** None of these can leave anything out but the signature itself, as XPath or XSLT could. */
    private static final Set<String> HARMLESS_TRANSFORMS = Set.of(
            Transform.ENVELOPED,
            CanonicalizationMethod.EXCLUSIVE,
            CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS,
            CanonicalizationMethod.INCLUSIVE,
            CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS,
            "http://www.w3.org/2006/12/xml-c14n11");

    private static final Pattern FRAGMENT = Pattern.compile("(#[\\w.-]+)?");

    private EnvelopedSignature() {}

    static Seal of(Element root, String name) {
        List<Element> signatures = Xml.all(root, XMLSignature.XMLNS, "Signature");
        if (signatures.size() != 1) {
            throw new Refusal(name + " must have exactly one signature; ask the publisher for the signed list.");
        }
        Element signature = signatures.get(0);
        List<byte[]> chain = Xml.texts(signature, XMLSignature.XMLNS, "KeyInfo/X509Data/X509Certificate").stream()
                .map(text -> Certificates.der(ListContent.certificate(text)))
                .toList();
        return new Seal(chain, key -> verifies(root, signature, key));
    }

    private static boolean verifies(Element root, Element element, VerifyingKey key) {
        DOMValidateContext context = new DOMValidateContext(key.publicKey(), element);
        context.setProperty("org.jcp.xml.dsig.secureValidation", true);
        // With no schema, the parser does not know which attributes are ids.
        NodeList properties = element.getElementsByTagNameNS("*", "SignedProperties");
        for (int i = 0; i < properties.getLength(); i++) {
            registerId((Element) properties.item(i), context);
        }
        registerId(root, context);
        try {
            XMLSignature signature = XMLSignatureFactory.getInstance("DOM").unmarshalXMLSignature(context);
            List<Reference> references = signature.getSignedInfo().getReferences();
            return references.stream().allMatch(EnvelopedSignature::staysInside)
                    && references.stream().anyMatch(reference -> covers(reference, root, element))
                    && signature.validate(context);
        } catch (MarshalException | XMLSignatureException | RuntimeException invalid) {
            return false;
        }
    }

    private static void registerId(Element element, DOMValidateContext context) {
        if (!element.getAttribute("Id").isEmpty()) {
            context.setIdAttributeNS(element, null, "Id");
        }
    }

    private static boolean staysInside(Reference reference) {
        return reference.getURI() != null
                && FRAGMENT.matcher(reference.getURI()).matches()
                && reference.getTransforms().stream()
                        .map(Transform::getAlgorithm)
                        .allMatch(HARMLESS_TRANSFORMS::contains);
    }

    /** An id that occurs twice could lead the validator to a signed copy while a forged root is read. */
    private static boolean covers(Reference reference, Element root, Element signature) {
        String id = root.getAttribute("Id");
        NodeList inside = signature.getElementsByTagName("*");
        return reference.getURI().isEmpty()
                || (reference.getURI().equals("#" + id)
                        && !signature.getAttribute("Id").equals(id)
                        && IntStream.range(0, inside.getLength())
                                .noneMatch(i -> ((Element) inside.item(i))
                                        .getAttribute("Id")
                                        .equals(id)));
    }
}
