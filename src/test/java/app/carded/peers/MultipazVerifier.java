package app.carded.peers;

import static app.carded.peers.Kotlin.await;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import kotlin.Unit;
import org.multipaz.cbor.Cbor;
import org.multipaz.mdoc.response.DeviceResponse;
import org.multipaz.mdoc.response.MdocDocument;
import org.multipaz.storage.ephemeral.EphemeralStorage;
import org.multipaz.trustmanagement.TrustManager;
import org.multipaz.trustmanagement.TrustMetadata;
import org.multipaz.trustmanagement.TrustResult;

/** Multipaz as a verifier: both signatures, the digests, the dates, the doctype and the path to one anchor. */
public final class MultipazVerifier {
    private final TrustManager trust = new TrustManager(new EphemeralStorage(), "shop", "shop");

    public MultipazVerifier(X509Certificate anchor) {
        await(next -> trust.addX509Cert(MultipazMdoc.certificate(anchor), new TrustMetadata(), next));
    }

    /** Whether an element of the doctype's own namespace is true. Throws where the response does not verify. */
    public boolean isTrue(byte[] deviceResponse, byte[] transcript, String doctype, String element, Instant now) {
        var at = MultipazMdoc.instant(now);
        DeviceResponse response =
                await(next -> DeviceResponse.Companion.fromDataItem(Cbor.INSTANCE.decode(deviceResponse), next));
        Kotlin.<Unit>await(
                next -> response.verifySingleDoc(Cbor.INSTANCE.decode(transcript), List.of(), at, true, next));
        MdocDocument document = response.getDocuments().get(0);
        TrustResult path =
                await(next -> trust.verify(document.getIssuerCertChain().getCertificates(), at, true, next));
        if (!path.isTrusted() || !document.getDocType().equals(doctype)) {
            throw new IllegalStateException("Multipaz does not trust the document.", path.getError());
        }
        return document.getIssuerNamespaces()
                .getData()
                .get(doctype)
                .get(element)
                .getDataElementValue()
                .getAsBoolean();
    }
}
