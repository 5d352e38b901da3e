package app.carded.wallet.openid;

import app.carded.crypto.Bytes;
import app.carded.crypto.VerifyingKey;
import com.upokecenter.cbor.CBORObject;
import java.util.Optional;

/**
 * What ties a presentation to one request. An SD-JWT names the audience and the nonce; an mdoc signs the transcript.
 *
 * @param transcript the SessionTranscript of OpenID4VP 1.0, appendix B.2.6
 */
record Binding(String audience, String nonce, CBORObject transcript) {

    /** For a request that came by a link. {@code clientId} has its prefix. */
    static Binding byLink(String clientId, String nonce, Optional<VerifyingKey> encryptedTo, String responseUri) {
        CBORObject info = CBORObject.NewArray()
                .Add(clientId)
                .Add(nonce)
                .Add(encryptedTo.map(Binding::thumbprint).orElse(CBORObject.Null))
                .Add(responseUri);
        return new Binding(clientId, nonce, Transcripts.handingOver("OpenID4VPHandover", info));
    }

    /** For a request that came through the Digital Credentials API, where the browser vouches for the origin. */
    static Binding byBrowser(String origin, String nonce, VerifyingKey encryptedTo) {
        CBORObject info = CBORObject.NewArray().Add(origin).Add(nonce).Add(thumbprint(encryptedTo));
        return new Binding("origin:" + origin, nonce, Transcripts.handingOver("OpenID4VPDCAPIHandover", info));
    }

    private static CBORObject thumbprint(VerifyingKey key) {
        return CBORObject.FromObject(Bytes.fromBase64url(key.thumbprint(), "The thumbprint"));
    }
}
