package app.carded.evidence.mdoc;

import static app.carded.evidence.Rejection.require;

import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.Terms;
import app.carded.evidence.VerifiedCredential;
import app.carded.input.Cbor;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.schema.Format;
import app.carded.trust.StatusReference;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Verifies a DeviceResponse: first what the issuer signed, then that its holder answered this very check. */
public final class MdocVerifier {
    public static final int MAX_BYTES = 512 * InputFile.KIB;
    public static final int MAX_DOCUMENTS = 8;

    private static final long STATUS_OK = 0;

    private MdocVerifier() {}

    /**
     * For a response of one document, as OpenID4VP has it.
     *
     * @param transcript this check's SessionTranscript, as the CBOR array and not embedded
     * @throws Rejection for anything but a good document of the doctype asked
     */
    public static VerifiedCredential verify(byte[] deviceResponse, byte[] transcript, String doctype, Terms terms) {
        List<VerifiedCredential> documents = verifyAll(deviceResponse, transcript, List.of(doctype), terms);
        require(documents.size() == 1, Reason.SUBMISSION_MISMATCH);
        return documents.get(0);
    }

    /** For a request that named several doctypes. There is at least one document, and a bad one rejects them all. */
    public static List<VerifiedCredential> verifyAll(
            byte[] deviceResponse, byte[] transcript, Collection<String> doctypes, Terms terms) {
        require(deviceResponse.length <= MAX_BYTES, Reason.MALFORMED);
        try {
            Cbor.Received response = Cbor.receive(deviceResponse, "The DeviceResponse");
            List<VerifiedCredential> verified = new ArrayList<>();
            for (CBORObject document : documentsOf(response.root())) {
                String doctype = Members.text(document, "docType");
                require(doctypes.contains(doctype), Reason.WRONG_TYPE);
                IssuerSigned issued =
                        IssuerSigned.verify(response, Members.map(document, "issuerSigned"), doctype, terms);
                DeviceAuthentication.verify(response, document, issued.deviceKey(), transcript);
                verified.add(new VerifiedMdoc(
                        doctype,
                        issued.elements(),
                        issued.status().reference(),
                        issued.status().unchecked()));
            }
            return verified;
        } catch (Refusal unreadable) {
            throw new Rejection(Reason.MALFORMED);
        }
    }

    private static Collection<CBORObject> documentsOf(CBORObject response) {
        Members.requireVersionOne(response);
        require(Members.integer(response, "status") == STATUS_OK, Reason.MALFORMED);
        CBORObject documents =
                Cbor.member(response, "documents", CBORType.Array).orElseGet(CBORObject::NewArray);
        require(documents.size() > 0, Reason.REQUIRED_FIELD_MISSING);
        require(documents.size() <= MAX_DOCUMENTS, Reason.SUBMISSION_MISMATCH);
        return documents.getValues();
    }

    private record VerifiedMdoc(String type, JsonNode claims, Optional<StatusReference> status, List<URI> uncheckedCrls)
            implements VerifiedCredential {
        @Override
        public Format format() {
            return Format.MDOC;
        }

        @Override
        public String toString() {
            return "VerifiedMdoc[" + type + "]";
        }
    }
}
