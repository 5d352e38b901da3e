package app.carded.crypto;

import static java.util.Objects.requireNonNull;

import app.carded.input.Refusal;
import com.nimbusds.jose.jwk.Curve;
import java.security.Provider;
import org.jspecify.annotations.Nullable;

/** The kinds of key that may sign anything. */
public enum KeyType {
    P256(Curve.P_256),
    P384(Curve.P_384),
    P521(Curve.P_521),
    SECP256K1(Curve.SECP256K1),
    ED25519(Curve.Ed25519),
    RSA(null);

    private final @Nullable String curveName;

    KeyType(@Nullable Curve curve) {
        this.curveName = curve == null ? null : curve.getName();
    }

    static KeyType onCurve(String name) {
        for (KeyType type : values()) {
            if (name.equals(type.curveName)) {
                return type;
            }
        }
        throw new Refusal("The key is on a curve that Carded does not accept.");
    }

    Curve curve() {
        return Curve.parse(requireNonNull(curveName));
    }

    /** Conscrypt has no secp256k1. */
    Provider provider() {
        return this == SECP256K1 ? Providers.bouncyCastle() : Providers.main();
    }

    String jcaName() {
        return switch (this) {
            case RSA -> "RSA";
            case ED25519 -> "Ed25519";
            case P256, P384, P521, SECP256K1 -> "EC";
        };
    }
}
