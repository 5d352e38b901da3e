package app.carded.crypto;

import app.carded.input.Json;
import app.carded.input.Refusal;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.impl.ECDSA;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.OctetKeyPair;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.KeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.TreeMap;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.edec.EdECObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A public key that has been checked, and is ready on the provider that verifies with it. */
public final class VerifyingKey {
    private static final int LEAST_RSA_BITS = 2048;
    private static final int MOST_RSA_BITS = 8192;
    private static final int MOST_EXPONENT_BITS = 33;
    private static final byte UNCOMPRESSED = 4;

    private final KeyType type;
    private final PublicKey key;

    private VerifyingKey(KeyType type, KeySpec spec) {
        this.type = type;
        try {
            this.key = KeyFactory.getInstance(type.jcaName(), type.provider()).generatePublic(spec);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new Refusal("The key is not a valid " + type + " public key.");
        }
    }

    public static VerifyingKey of(PublicKey key) {
        if (key instanceof RSAPublicKey rsa) {
            return rsa(rsa.getModulus(), rsa.getPublicExponent());
        }
        SubjectPublicKeyInfo info = SubjectPublicKeyInfo.getInstance(key.getEncoded());
        byte[] point = info.getPublicKeyData().getBytes();
        if (info.getAlgorithm().getAlgorithm().equals(EdECObjectIdentifiers.id_Ed25519)) {
            return ofPoint(KeyType.ED25519, point);
        }
        Curve curve = Curve.forOID(String.valueOf(info.getAlgorithm().getParameters()));
        return ofPoint(KeyType.onCurve(curve == null ? "" : curve.getName()), point);
    }

    /** Reads the public members of a JWK, and refuses one that carries its private key. */
    public static VerifyingKey ofJwk(JsonNode jwk) {
        if (jwk.has("d")) {
            throw new Refusal("The JWK holds a private key; only its public part may be shown.");
        }
        String kty = Json.string(jwk, "kty").orElse("");
        if (kty.equals("RSA")) {
            return rsa(new BigInteger(1, member(jwk, "n")), new BigInteger(1, member(jwk, "e")));
        }
        KeyType type = KeyType.onCurve(Json.string(jwk, "crv").orElse(""));
        if (!kty.equals(type == KeyType.ED25519 ? "OKP" : "EC")) {
            throw new Refusal("The JWK's kty does not go with its curve.");
        }
        return type == KeyType.ED25519
                ? ofPoint(type, member(jwk, "x"))
                : ofCoordinates(type, member(jwk, "x"), member(jwk, "y"));
    }

    public static VerifyingKey ofCoordinates(KeyType type, byte[] x, byte[] y) {
        if (x.length != y.length) {
            throw new Refusal("The key's coordinates differ in length.");
        }
        return ofPoint(
                type,
                ByteBuffer.allocate(1 + 2 * x.length)
                        .put(UNCOMPRESSED)
                        .put(x)
                        .put(y)
                        .array());
    }

    /** A SEC 1 point, compressed or not, or the 32 bytes of an Ed25519 key. The provider checks that it is on the curve. */
    public static VerifyingKey ofPoint(KeyType type, byte[] point) {
        AlgorithmIdentifier algorithm;
        if (type == KeyType.ED25519) {
            // Anybody can sign for a point of small order.
            if (point.length != Ed25519.PUBLIC_KEY_SIZE || !Ed25519.validatePublicKeyPartial(point, 0)) {
                throw new Refusal("The key is not a valid Ed25519 public key.");
            }
            algorithm = new AlgorithmIdentifier(EdECObjectIdentifiers.id_Ed25519);
        } else if (point.length > 1) {
            algorithm = new AlgorithmIdentifier(
                    X9ObjectIdentifiers.id_ecPublicKey,
                    new ASN1ObjectIdentifier(type.curve().getOID()));
        } else {
            throw new Refusal("The key is the point at infinity.");
        }
        try {
            return new VerifyingKey(
                    type, new X509EncodedKeySpec(new SubjectPublicKeyInfo(algorithm, point).getEncoded()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static VerifyingKey rsa(BigInteger modulus, BigInteger exponent) {
        if (modulus.bitLength() < LEAST_RSA_BITS || modulus.bitLength() > MOST_RSA_BITS) {
            throw new Refusal("An RSA key must have %d to %d bits.".formatted(LEAST_RSA_BITS, MOST_RSA_BITS));
        }
        if (exponent.bitLength() < 2
                || exponent.bitLength() > MOST_EXPONENT_BITS
                || !exponent.testBit(0)
                || exponent.signum() < 0) {
            throw new Refusal("The RSA key has an unsafe exponent.");
        }
        return new VerifyingKey(KeyType.RSA, new RSAPublicKeySpec(modulus, exponent));
    }

    /** Checks a signature as JOSE and COSE write it: for ECDSA, r then s. An algorithm for another key type is false. */
    public boolean verifies(Algorithm algorithm, byte[] data, byte[] signature) {
        if (algorithm.keyType() != type || signature.length != signatureLength()) {
            return false;
        }
        try {
            // Not through Nimbus's verifiers, which derive the curve from the key again at each call.
            Signature verifier = Signature.getInstance(algorithm.jcaName(), type.provider());
            verifier.initVerify(key);
            verifier.update(data);
            return verifier.verify(key instanceof ECPublicKey ? ECDSA.transcodeSignatureToDER(signature) : signature);
        } catch (JOSEException | GeneralSecurityException e) {
            return false;
        }
    }

    private int signatureLength() {
        return switch (type) {
            case P256, SECP256K1, ED25519 -> 64;
            case P384 -> 96;
            case P521 -> 132;
            case RSA -> (((RSAPublicKey) key).getModulus().bitLength() + 7) / 8;
        };
    }

    public KeyType type() {
        return type;
    }

    public PublicKey publicKey() {
        return key;
    }

    /** The RFC 7638 thumbprint, which is the same however the key was spelt. */
    public String thumbprint() {
        return Bytes.base64url(Bytes.sha256(Json.bytes(jwk())));
    }

    /** The required members alone, in the order that RFC 7638 and JCS ask for. */
    public ObjectNode jwk() {
        ObjectNode members = Json.object();
        new TreeMap<>(asNimbus().getRequiredParams()).forEach((name, value) -> members.put(name, value.toString()));
        return members;
    }

    private JWK asNimbus() {
        if (key instanceof RSAPublicKey rsa) {
            return new RSAKey.Builder(rsa).build();
        }
        if (key instanceof ECPublicKey ec) {
            return new ECKey.Builder(type.curve(), ec).build();
        }
        byte[] point = SubjectPublicKeyInfo.getInstance(key.getEncoded())
                .getPublicKeyData()
                .getBytes();
        return new OctetKeyPair.Builder(type.curve(), Base64URL.encode(point)).build();
    }

    private static byte[] member(JsonNode jwk, String name) {
        return Bytes.fromBase64url(
                Json.string(jwk, name).orElseThrow(() -> new Refusal("The JWK has no " + name + ".")), "The JWK");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VerifyingKey that && thumbprint().equals(that.thumbprint());
    }

    @Override
    public int hashCode() {
        return thumbprint().hashCode();
    }
}
