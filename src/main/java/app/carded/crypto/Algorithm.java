package app.carded.crypto;

import com.nimbusds.jose.JWSAlgorithm;
import java.util.Arrays;
import java.util.Optional;

/** The allow-list of signature algorithms, by their JOSE names. Each goes with one kind of key. */
public enum Algorithm {
    ES256(KeyType.P256, "SHA256withECDSA"),
    ES384(KeyType.P384, "SHA384withECDSA"),
    ES512(KeyType.P521, "SHA512withECDSA"),
    ES256K(KeyType.SECP256K1, "SHA256withECDSA"),
    EdDSA(KeyType.ED25519, "Ed25519"),
    Ed25519(KeyType.ED25519, "Ed25519"),
    RS512(KeyType.RSA, "SHA512withRSA"),
    RS384(KeyType.RSA, "SHA384withRSA"),
    RS256(KeyType.RSA, "SHA256withRSA"),
    PS256(KeyType.RSA, "SHA256withRSA/PSS"),
    PS384(KeyType.RSA, "SHA384withRSA/PSS"),
    PS512(KeyType.RSA, "SHA512withRSA/PSS");

    private final KeyType keyType;
    private final String jcaName;

    Algorithm(KeyType keyType, String jcaName) {
        this.keyType = keyType;
        this.jcaName = jcaName;
    }

    public static Optional<Algorithm> named(String name) {
        for (Algorithm algorithm : values()) {
            if (algorithm.name().equals(name)) {
                return Optional.of(algorithm);
            }
        }
        return Optional.empty();
    }

    /** The first one listed for the key type. */
    public static Algorithm usualFor(KeyType type) {
        return Arrays.stream(values())
                .filter(algorithm -> algorithm.keyType == type)
                .findFirst()
                .orElseThrow();
    }

    public KeyType keyType() {
        return keyType;
    }

    String jcaName() {
        return jcaName;
    }

    JWSAlgorithm jose() {
        return JWSAlgorithm.parse(name());
    }
}
