package app.carded.wallet.openid;

import app.carded.crypto.Bytes;
import com.upokecenter.cbor.CBORObject;

/** The SessionTranscript of an mdoc that is presented online, with no device engagement and no reader key. */
public final class Transcripts {
    private Transcripts() {}

    /** {@code [null, null, [handover, SHA-256(info)]]}. */
    public static CBORObject handingOver(String handover, CBORObject info) {
        return CBORObject.NewArray()
                .Add(CBORObject.Null)
                .Add(CBORObject.Null)
                .Add(CBORObject.NewArray().Add(handover).Add(Bytes.sha256(info.EncodeToBytes())));
    }
}
