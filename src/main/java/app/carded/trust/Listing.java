package app.carded.trust;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.Dids;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Base64;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.security.auth.x500.X500Principal;

/**
 * One issuer and the credential types that it may sign. What a look-up needs is worked out once, on import, so that
 * loading thousands of these parses no key.
 *
 * @param id its key's thumbprint, which is the same however the key was spelt, or its {@code did:web}
 * @param identity its DID, or its certificate in base64
 * @param subject the certificate's canonical subject, or empty
 * @param serial the certificate's serial number in hex, or empty
 */
public record Listing(
        String id,
        String identity,
        String name,
        Set<String> types,
        Instant from,
        Instant until,
        String subject,
        String serial) {

    /** The end of whatever has none. */
    public static final Instant FOREVER = Instant.parse("9999-12-31T23:59:59Z");

    public static Listing of(String didUrl, Collection<String> types) {
        String did = Dids.withoutFragment(didUrl);
        if (DidWeb.matches(did)) {
            String host = DidWeb.address(did).getHost();
            return new Listing(did, did, host, Set.copyOf(types), Instant.EPOCH, FOREVER, "", "");
        }
        VerifyingKey key = Dids.keyOf(did);
        return new Listing(
                key.thumbprint(), did, key.type() + " key", Set.copyOf(types), Instant.EPOCH, FOREVER, "", "");
    }

    public static Listing of(X509Certificate certificate, Collection<String> types) {
        return new Listing(
                keyId(certificate),
                Certificates.base64(certificate),
                Certificates.name(certificate),
                Set.copyOf(types),
                certificate.getNotBefore().toInstant(),
                certificate.getNotAfter().toInstant(),
                canonical(certificate.getSubjectX500Principal()),
                certificate.getSerialNumber().toString(16));
    }

    /** With the name that a list or a manager gives it. A blank one changes nothing. */
    public Listing named(String given) {
        return given.isBlank()
                ? this
                : new Listing(id, identity, Text.printable(given), types, from, until, subject, serial);
    }

    Listing endingBy(Instant end) {
        return end.isAfter(until) ? this : new Listing(id, identity, name, types, from, end, subject, serial);
    }

    Listing startingBy(Instant start) {
        return start.isBefore(from) ? this : new Listing(id, identity, name, types, start, until, subject, serial);
    }

    /** One line for the history. */
    String describe() {
        return "%s (%s) for %s"
                .formatted(
                        name, isCertificate() ? label() : id, Text.printable(String.join(", ", new TreeSet<>(types))));
    }

    Listing alsoFor(Set<String> more) {
        Set<String> all = new HashSet<>(types);
        all.addAll(more);
        return new Listing(id, identity, name, Set.copyOf(all), from, until, subject, serial);
    }

    public boolean isCertificate() {
        return !serial.isEmpty();
    }

    /** The DID, or the certificate's SHA-256 fingerprint: what a manager can compare with the issuer's own word. */
    public String label() {
        return isCertificate() ? Bytes.hex(Bytes.sha256(der())) : identity;
    }

    byte[] der() {
        return Base64.getDecoder().decode(identity);
    }

    X509Certificate certificate() {
        return Certificates.fromDer(der());
    }

    /**
     * Names a certificate's key. A CA may be on a curve with which no credential may be signed, such as Brainpool, and
     * is then named by the digest of its key.
     */
    static String keyId(X509Certificate certificate) {
        try {
            return VerifyingKey.of(certificate.getPublicKey()).thumbprint();
        } catch (Refusal notForCredentials) {
            return Bytes.base64url(Bytes.sha256(certificate.getPublicKey().getEncoded()));
        }
    }

    static String canonical(X500Principal name) {
        return name.getName(X500Principal.CANONICAL);
    }
}
