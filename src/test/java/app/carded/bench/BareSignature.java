package app.carded.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.crypto.Bytes;
import app.carded.crypto.KeyType;
import app.carded.crypto.Providers;
import app.carded.crypto.VerifyingKey;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.impl.ECDSA;
import com.upokecenter.cbor.CBORObject;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.util.List;

/** One signature with nothing left to do but check it: the key imported, the input laid out, the encoding the provider's. */
record BareSignature(String algorithm, PublicKey key, byte[] signed, byte[] signature) {

    static BareSignature ofJws(String compact, VerifyingKey key) {
        int dot = compact.lastIndexOf('.');
        return of(
                key,
                compact.substring(0, dot).getBytes(US_ASCII),
                Bytes.fromBase64url(compact.substring(dot + 1), "The JWS"));
    }

    static BareSignature ofCose(CBORObject sign1, byte[] payload, VerifyingKey key) {
        byte[] signed = CBORObject.FromObject(List.of("Signature1", sign1.get(0), new byte[0], payload))
                .EncodeToBytes();
        return of(key, signed, sign1.get(3).GetByteString());
    }

    /** The benchmarks sign with RS512 and ES256 alone. */
    private static BareSignature of(VerifyingKey key, byte[] signed, byte[] signature) {
        try {
            return key.type() == KeyType.RSA
                    ? new BareSignature("SHA512withRSA", key.publicKey(), signed, signature)
                    : new BareSignature(
                            "SHA256withECDSA", key.publicKey(), signed, ECDSA.transcodeSignatureToDER(signature));
        } catch (JOSEException e) {
            throw new IllegalArgumentException(e);
        }
    }

    boolean verifies() throws GeneralSecurityException {
        Signature verifier = Signature.getInstance(algorithm, Providers.main());
        verifier.initVerify(key);
        verifier.update(signed);
        return verifier.verify(signature);
    }
}
