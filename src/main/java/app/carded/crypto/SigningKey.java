package app.carded.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.input.Json;
import app.carded.input.Refusal;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A private key with its public half. */
public final class SigningKey {
    private static final int RSA_BITS = 2048;

    private final VerifyingKey verifyingKey;
    private final PrivateKey key;

    public SigningKey(KeyPair pair) {
        this.verifyingKey = VerifyingKey.of(pair.getPublic());
        KeyType type = verifyingKey.type();
        try {
            this.key = KeyFactory.getInstance(type.jcaName(), type.provider())
                    .generatePrivate(new PKCS8EncodedKeySpec(pair.getPrivate().getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new Refusal("The private key is damaged; export it again.", e);
        }
    }

    public static SigningKey generate(KeyType type) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(type.jcaName(), type.provider());
            if (type == KeyType.RSA) {
                generator.initialize(RSA_BITS);
            } else if (type != KeyType.ED25519) {
                generator.initialize(new ECGenParameterSpec(type.curve().getStdName()));
            }
            return new SigningKey(generator.generateKeyPair());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public VerifyingKey verifyingKey() {
        return verifyingKey;
    }

    public PrivateKey privateKey() {
        return key;
    }

    public KeyPair keyPair() {
        return new KeyPair(verifyingKey.publicKey(), key);
    }

    public Algorithm algorithm() {
        return Algorithm.usualFor(verifyingKey.type());
    }

    /** A compact JWS. The header gains {@code alg} unless it names one. */
    public String jws(ObjectNode header, JsonNode payload) {
        Algorithm algorithm =
                Json.string(header, "alg").flatMap(Algorithm::named).orElseGet(this::algorithm);
        String input = Bytes.base64url(Json.bytes(header.deepCopy().put("alg", algorithm.name()))) + "."
                + Bytes.base64url(Json.bytes(payload));
        return input + "." + Bytes.base64url(sign(algorithm, input.getBytes(US_ASCII)));
    }

    /** A signature as JOSE and COSE write it: for ECDSA, r then s. */
    public byte[] sign(Algorithm algorithm, byte[] data) {
        KeyType type = verifyingKey.type();
        try {
            if (type == KeyType.ED25519) {
                Signature ed25519 = Signature.getInstance(type.jcaName(), type.provider());
                ed25519.initSign(key);
                ed25519.update(data);
                return ed25519.sign();
            }
            JWSSigner signer = type == KeyType.RSA ? new RSASSASigner(key) : new ECDSASigner(key, type.curve());
            signer.getJCAContext().setProvider(type.provider());
            return signer.sign(new JWSHeader(algorithm.jose()), data).decode();
        } catch (JOSEException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
