package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.security.cert.X509Certificate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A certificate that may sign lists, or certify those that do. One known by its fingerprint alone must come with the list. */
public record Pin(String fingerprint, Optional<X509Certificate> certificate) {
    private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

    public static Pin of(X509Certificate certificate) {
        return new Pin(Certificates.fingerprint(certificate), Optional.of(certificate));
    }

    /** A SHA-256 fingerprint in either letter case, with or without colons and spaces. */
    public static Pin of(String fingerprint) {
        return new Pin(
                fingerprintIn(fingerprint)
                        .orElseThrow(() -> new Refusal(
                                Text.quoted(fingerprint) + " is not a SHA-256 fingerprint; copy all 64 hex digits.")),
                Optional.empty());
    }

    static Optional<String> fingerprintIn(String text) {
        return Optional.of(text.replaceAll("[\\s\\u00a0:-]", "").toLowerCase(Locale.ROOT))
                .filter(SHA_256.asMatchPredicate());
    }

    public String name() {
        return certificate.map(Certificates::name).orElse("pinned by fingerprint");
    }

    String describe() {
        return "list signer %s (%s)".formatted(name(), fingerprint);
    }
}
