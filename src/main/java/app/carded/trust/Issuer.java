package app.carded.trust;

import app.carded.crypto.VerifyingKey;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The answer to "may this issuer sign this type now?". Everything but the standing is empty unless it is trusted.
 *
 * @param uncheckedCrls the CRL addresses of its certificates for which no fresh CRL is cached
 * @param certificate the leaf, where the issuer was named by a chain or a serial number
 * @param trustedAs the ids of its own key or DID and of its anchors, which tie a status list to it
 */
public record Issuer(
        Standing standing,
        List<VerifyingKey> keys,
        List<URI> uncheckedCrls,
        Optional<X509Certificate> certificate,
        Set<String> trustedAs) {

    static Issuer refused(Standing standing) {
        return new Issuer(standing, List.of(), List.of(), Optional.empty(), Set.of());
    }

    public boolean isTrusted() {
        return standing == Standing.TRUSTED;
    }
}
