package app.carded.crypto;

import java.security.Provider;
import java.util.Optional;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.conscrypt.Conscrypt;
import org.jspecify.annotations.Nullable;

/**
 * Conscrypt's native code does signatures and TLS where it loads. Elsewhere, or with {@code -Dcarded.crypto=java},
 * Bouncy Castle does the signatures and the JDK does TLS.
 */
public final class Providers {
    private static final @Nullable Provider NATIVE = loadNative();

    private Providers() {}

    public static Provider main() {
        return NATIVE == null ? bouncyCastle() : NATIVE;
    }

    public static Optional<Provider> nativeProvider() {
        return Optional.ofNullable(NATIVE);
    }

    public static Provider bouncyCastle() {
        return Lazy.BOUNCY_CASTLE;
    }

    public static String name() {
        return NATIVE == null ? "Bouncy Castle" : "Conscrypt";
    }

    private static @Nullable Provider loadNative() {
        if ("java".equals(System.getProperty("carded.crypto"))) {
            return null;
        }
        try {
            return Conscrypt.isAvailable() ? Conscrypt.newProvider() : null;
        } catch (LinkageError e) {
            return null;
        }
    }

    /** Bouncy Castle's provider loads hundreds of classes, which a start on Conscrypt need not wait for. */
    private static final class Lazy {
        static final Provider BOUNCY_CASTLE = new BouncyCastleProvider();
    }
}
