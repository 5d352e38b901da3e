package app.carded.evidence.mdoc;

import static app.carded.evidence.Rejection.require;

import app.carded.crypto.CoseSign1;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.input.Cbor;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.io.ByteArrayOutputStream;

/** The holder's signature over one check's transcript (ISO 18013-5, 9.1.3). */
public final class DeviceAuthentication {
    private static final int ARRAY_OF_FOUR = 0x84;
    private static final byte[] LABEL =
            CBORObject.FromObject("DeviceAuthentication").EncodeToBytes();

    private DeviceAuthentication() {}

    /** What the device signs. The two encodings are spliced in as they are: decoding them could change their bytes. */
    public static byte[] bytes(byte[] transcript, String doctype, byte[] embeddedNamespaces) {
        ByteArrayOutputStream array = new ByteArrayOutputStream(256);
        array.write(ARRAY_OF_FOUR);
        array.writeBytes(LABEL);
        array.writeBytes(transcript);
        array.writeBytes(CBORObject.FromObject(doctype).EncodeToBytes());
        array.writeBytes(embeddedNamespaces);
        return Cbor.embed(array.toByteArray()).EncodeToBytes();
    }

    /**
     * The elements that the device adds are only the holder's own word, so they are never opened. A MAC in place of
     * the signature needs a reader key that the kiosk does not offer.
     */
    static void verify(Cbor.Received response, CBORObject document, VerifyingKey deviceKey, byte[] transcript) {
        CBORObject deviceSigned = Cbor.member(document, "deviceSigned", CBORType.Map)
                .orElseThrow(() -> new Rejection(Reason.HOLDER_UNBOUND));
        CoseSign1 signature = Cbor.member(deviceSigned, "deviceAuth")
                .flatMap(auth -> Cbor.member(auth, "deviceSignature"))
                .map(array -> CoseSign1.of(array, "The device's signature"))
                .orElseThrow(() -> new Rejection(Reason.HOLDER_UNBOUND));
        require(signature.algorithm().isPresent(), Reason.ALGORITHM_REFUSED);
        byte[] namespaces = Members.asReceived(response, Members.any(deviceSigned, "nameSpaces"));
        require(
                signature.isSignedBy(deviceKey, bytes(transcript, Members.text(document, "docType"), namespaces)),
                Reason.HOLDER_SIGNATURE);
    }
}
