package app.carded.evidence.mdoc;

import static app.carded.evidence.Rejection.require;

import app.carded.crypto.CoseSign1;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.DocumentSigner;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.StatusClaim;
import app.carded.evidence.Terms;
import app.carded.input.Cbor;
import app.carded.input.Json;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Format;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/**
 * What an issuer vouches for, after issuer data authentication (ISO 18013-5, 9.3.1). Anybody may have copied it, so it
 * is no proof until the device key has signed for the check.
 */
record IssuerSigned(ObjectNode elements, VerifyingKey deviceKey, StatusClaim status) {

    static IssuerSigned verify(Cbor.Received response, CBORObject issuerSigned, String doctype, Terms terms) {
        CredentialDefinition definition =
                terms.definitions().find(Format.MDOC, doctype).orElseThrow(() -> new Rejection(Reason.WRONG_TYPE));
        CoseSign1 issuerAuth = CoseSign1.of(Members.array(issuerSigned, "issuerAuth"), "The issuer's signature");
        require(issuerAuth.algorithm().filter(definition.algorithms()::contains).isPresent(), Reason.ALGORITHM_REFUSED);
        DocumentSigner signer = DocumentSigner.of(issuerAuth.x5chain(), definition, terms);
        require(issuerAuth.isSignedBy(signer.key()), Reason.ISSUER_SIGNATURE);

        SecurityObject securityObject = SecurityObject.read(issuerAuth.payload());
        ObjectNode elements = elementsOf(response, issuerSigned, securityObject);
        require(securityObject.doctype().equals(doctype), Reason.WRONG_TYPE);
        securityObject.requireValid(signer.certificate(), terms.now());

        return new IssuerSigned(elements, securityObject.deviceKey(), securityObject.status(signer.issuer()));
    }

    private static ObjectNode elementsOf(
            Cbor.Received response, CBORObject issuerSigned, SecurityObject securityObject) {
        ObjectNode namespaces = Json.object();
        if (Cbor.member(issuerSigned, "nameSpaces").isEmpty()) {
            return namespaces;
        }
        for (Map.Entry<CBORObject, CBORObject> entry :
                Members.map(issuerSigned, "nameSpaces").getEntries()) {
            require(
                    entry.getKey().getType() == CBORType.TextString
                            && entry.getValue().getType() == CBORType.Array,
                    Reason.MALFORMED);
            String namespace = entry.getKey().AsString();
            ObjectNode elements = namespaces.putObject(namespace);
            for (CBORObject embedded : entry.getValue().getValues()) {
                CBORObject item = Members.opened(embedded);
                securityObject.requireDigest(
                        namespace, Members.integer(item, "digestID"), Members.asReceived(response, embedded));
                String name = Members.text(item, "elementIdentifier");
                require(!elements.has(name), Reason.DISCLOSURE_INVALID);
                elements.set(name, Members.asJson(Members.any(item, "elementValue")));
            }
        }
        return namespaces;
    }
}
