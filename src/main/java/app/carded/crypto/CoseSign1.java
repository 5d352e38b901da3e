package app.carded.crypto;

import app.carded.input.Cbor;
import app.carded.input.Refusal;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A COSE_Sign1 of RFC 9052 that has been read and not yet verified. The caller brings the key. */
public final class CoseSign1 {
    public static final int ALG = 1;
    public static final int TYP = 16;
    public static final int X5CHAIN = 33;

    private static final int CRIT = 2;

    /** The allow-list. From -9 on come the identifiers that also name the curve. */
    private static final Map<Long, Algorithm> ALGORITHMS = Map.ofEntries(
            Map.entry(-7L, Algorithm.ES256),
            Map.entry(-35L, Algorithm.ES384),
            Map.entry(-36L, Algorithm.ES512),
            Map.entry(-8L, Algorithm.EdDSA),
            Map.entry(-37L, Algorithm.PS256),
            Map.entry(-38L, Algorithm.PS384),
            Map.entry(-39L, Algorithm.PS512),
            Map.entry(-9L, Algorithm.ES256),
            Map.entry(-51L, Algorithm.ES384),
            Map.entry(-52L, Algorithm.ES512),
            Map.entry(-19L, Algorithm.EdDSA));

    private final byte[] protectedBytes;
    private final CBORObject protectedHeader;
    private final CBORObject unprotectedHeader;
    private final CBORObject payload;
    private final byte[] signature;
    private final String what;

    private CoseSign1(CBORObject array, String what) {
        this.what = what;
        this.protectedBytes = array.get(0).GetByteString();
        this.protectedHeader = protectedBytes.length == 0 ? CBORObject.NewMap() : Cbor.parse(protectedBytes, what);
        this.unprotectedHeader = array.get(1);
        this.payload = array.get(2);
        this.signature = array.get(3).GetByteString();
    }

    /** Reads the array, with or without its tags (18, and a CWT's 61). {@code what} names it in refusals. */
    public static CoseSign1 of(CBORObject array, String what) {
        if (array.getType() != CBORType.Array
                || array.size() != 4
                || array.get(0).getType() != CBORType.ByteString
                || array.get(1).getType() != CBORType.Map
                || !(array.get(2).isNull() || array.get(2).getType() == CBORType.ByteString)
                || array.get(3).getType() != CBORType.ByteString) {
            throw new Refusal(what + " is not a COSE_Sign1 of four parts; it may be another kind of file.");
        }
        return new CoseSign1(array, what);
    }

    public static CoseSign1 parse(byte[] cbor, String what) {
        return of(Cbor.parse(cbor, what), what);
    }

    /** An untagged COSE_Sign1 that carries its payload. The protected header gains {@code alg} unless it names one. */
    public static CBORObject sign(SigningKey key, CBORObject protectedHeader, CBORObject unprotected, byte[] payload) {
        if (Cbor.member(protectedHeader, ALG).isEmpty()) {
            protectedHeader.Add(ALG, identifierFor(key.verifyingKey().type()));
        }
        Algorithm algorithm =
                Cbor.integer(protectedHeader, ALG).map(ALGORITHMS::get).orElseGet(key::algorithm);
        byte[] protectedBytes = protectedHeader.EncodeToBytes();
        return CBORObject.NewArray()
                .Add(protectedBytes)
                .Add(unprotected)
                .Add(payload)
                .Add(key.sign(algorithm, toBeSigned(protectedBytes, payload)));
    }

    /** The same with no header but {@code alg}, and without the payload, which the verifier must know. */
    public static CBORObject signDetached(SigningKey key, byte[] payload) {
        return sign(key, CBORObject.NewMap(), CBORObject.NewMap(), payload).Set(2, CBORObject.Null);
    }

    /** A header that names the signer's certificates. */
    public static CBORObject x5chainHeader(List<X509Certificate> chain) {
        List<byte[]> der = chain.stream().map(Certificates::der).toList();
        return CBORObject.NewMap().Add(X5CHAIN, der.size() == 1 ? der.get(0) : der);
    }

    /** The parameters that the signature covers. */
    public CBORObject protectedHeader() {
        return protectedHeader;
    }

    /** A parameter from either header, the protected one first. */
    public Optional<CBORObject> header(Object label) {
        return Cbor.member(protectedHeader, label).or(() -> Cbor.member(unprotectedHeader, label));
    }

    public byte[] payload() {
        if (payload.isNull()) {
            throw new Refusal(what + " is a signature without its content.");
        }
        return payload.GetByteString();
    }

    /** Empty where {@code alg} is unprotected or off the allow-list, or an extension is critical: Carded knows none. */
    public Optional<Algorithm> algorithm() {
        return header(CRIT).isPresent()
                ? Optional.empty()
                : Cbor.integer(protectedHeader, ALG).map(ALGORITHMS::get);
    }

    public boolean isSignedBy(VerifyingKey key) {
        return !payload.isNull() && verifies(key, payload.GetByteString());
    }

    /** For a signature that leaves its payload out. */
    public boolean isSignedBy(VerifyingKey key, byte[] detachedPayload) {
        return payload.isNull() && verifies(key, detachedPayload);
    }

    /**
     * The certificates of {@code x5chain}, leaf first, which some wallets label with the text "33". They prove nothing
     * until the trust snapshot accepts them.
     */
    public List<byte[]> x5chain() {
        Optional<CBORObject> chain = header(X5CHAIN).or(() -> header(Integer.toString(X5CHAIN)));
        if (chain.isEmpty()) {
            return List.of();
        }
        return chain.get().getType() == CBORType.Array
                ? chain.get().getValues().stream().map(this::certificate).toList()
                : List.of(certificate(chain.get()));
    }

    private byte[] certificate(CBORObject der) {
        if (der.getType() != CBORType.ByteString) {
            throw new Refusal(what + " has an x5chain that holds something other than certificates.");
        }
        return der.GetByteString();
    }

    private boolean verifies(VerifyingKey key, byte[] content) {
        return algorithm()
                .filter(algorithm -> key.verifies(algorithm, toBeSigned(protectedBytes, content), signature))
                .isPresent();
    }

    private static byte[] toBeSigned(byte[] protectedBytes, byte[] payload) {
        return CBORObject.NewArray()
                .Add("Signature1")
                .Add(protectedBytes)
                .Add(new byte[0])
                .Add(payload)
                .EncodeToBytes();
    }

    private static int identifierFor(KeyType type) {
        return switch (type) {
            case P256 -> -7;
            case P384 -> -35;
            case P521 -> -36;
            case ED25519 -> -8;
            case RSA -> -37;
            case SECP256K1 ->
                throw new IllegalArgumentException("No COSE algorithm on the allow-list takes secp256k1.");
        };
    }
}
