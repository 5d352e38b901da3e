package app.carded.crypto;

import com.nimbusds.jose.JWSAlgorithm;
import java.util.Arrays;
import java.util.Optional;

/** The allow-list of signature algorithms, by their JOSE names. Each goes with one kind of key. */
public enum Algorithm {
    ES256(KeyType.P256),
    ES384(KeyType.P384),
    ES512(KeyType.P521),
    ES256K(KeyType.SECP256K1),
    EdDSA(KeyType.ED25519),
    Ed25519(KeyType.ED25519),
    RS512(KeyType.RSA),
    RS384(KeyType.RSA),
    RS256(KeyType.RSA),
    PS256(KeyType.RSA),
    PS384(KeyType.RSA),
    PS512(KeyType.RSA);

    private final KeyType keyType;

    Algorithm(KeyType keyType) {
        this.keyType = keyType;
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

    JWSAlgorithm jose() {
        return JWSAlgorithm.parse(name());
    }
}
