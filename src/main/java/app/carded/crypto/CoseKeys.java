package app.carded.crypto;

import static org.bouncycastle.util.Arrays.prepend;

import app.carded.input.Cbor;
import app.carded.input.Json;
import app.carded.input.Refusal;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Public keys as the COSE_Key of RFC 9053. */
public final class CoseKeys {
    private static final int KTY = 1;
    private static final int CRV = -1;
    private static final int X = -2;
    private static final int Y = -3;
    private static final int D = -4;
    private static final long OKP = 1;
    private static final long EC2 = 2;
    private static final byte EVEN_Y = 2;
    private static final byte ODD_Y = 3;
    private static final Map<Long, KeyType> CURVES =
            Map.of(1L, KeyType.P256, 2L, KeyType.P384, 3L, KeyType.P521, 6L, KeyType.ED25519);

    private CoseKeys() {}

    public static VerifyingKey read(CBORObject key) {
        KeyType type = Cbor.integer(key, CRV).map(CURVES::get).orElseThrow(CoseKeys::unusable);
        if (Cbor.integer(key, KTY).orElse(0L) != familyOf(type)
                || Cbor.member(key, D).isPresent()) {
            throw unusable();
        }
        byte[] x = Cbor.bytes(key, X).orElseThrow(CoseKeys::unusable);
        if (type == KeyType.ED25519) {
            return VerifyingKey.ofPoint(type, x);
        }
        Optional<CBORObject> signOfY = Cbor.member(key, Y, CBORType.Boolean);
        return signOfY.isPresent()
                ? VerifyingKey.ofPoint(type, prepend(x, signOfY.get().isTrue() ? ODD_Y : EVEN_Y))
                : VerifyingKey.ofCoordinates(type, x, Cbor.bytes(key, Y).orElseThrow(CoseKeys::unusable));
    }

    public static CBORObject write(VerifyingKey key) {
        long curve = CURVES.entrySet().stream()
                .filter(entry -> entry.getValue() == key.type())
                .findFirst()
                .orElseThrow(CoseKeys::unusable)
                .getKey();
        ObjectNode jwk = key.jwk();
        CBORObject map =
                CBORObject.NewOrderedMap().Add(KTY, familyOf(key.type())).Add(CRV, curve);
        Json.string(jwk, "x").ifPresent(x -> map.Add(X, Bytes.fromBase64url(x, "The key")));
        Json.string(jwk, "y").ifPresent(y -> map.Add(Y, Bytes.fromBase64url(y, "The key")));
        return map;
    }

    private static long familyOf(KeyType type) {
        return type == KeyType.ED25519 ? OKP : EC2;
    }

    private static Refusal unusable() {
        return new Refusal("The COSE key is not a public key on P-256, P-384, P-521 or Ed25519.");
    }
}
