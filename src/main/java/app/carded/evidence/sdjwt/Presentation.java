package app.carded.evidence.sdjwt;

import static app.carded.evidence.Rejection.require;
import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.crypto.Bytes;
import app.carded.crypto.Jws;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.input.InputFile;
import app.carded.input.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The parts of {@code <issuer-signed JWT>~<disclosure>~...~<key binding JWT>}, none of them verified yet.
 *
 * @param sdJwt everything up to and with the last tilde
 */
record Presentation(Jws issuerSigned, List<String> disclosures, Optional<Jws> keyBinding, String sdJwt) {
    static final int MAX_LENGTH = 512 * InputFile.KIB;
    static final int MAX_DISCLOSURES = 1000;

    private static final String APPLICATION = "application/";
    private static final Map<String, String> HASHES =
            Map.of("sha-256", "SHA-256", "sha-384", "SHA-384", "sha-512", "SHA-512");

    static Presentation split(String compact) {
        require(compact.length() <= MAX_LENGTH, Reason.MALFORMED);
        List<String> parts = Arrays.asList(compact.split("~", -1));
        int last = parts.size() - 1;
        require(last >= 1 && last - 1 <= MAX_DISCLOSURES, Reason.MALFORMED);
        String keyBinding = parts.get(last);
        return new Presentation(
                Jws.parse(parts.get(0), "The credential"),
                parts.subList(1, last),
                keyBinding.isEmpty() ? Optional.empty() : Optional.of(Jws.parse(keyBinding, "The key binding")),
                compact.substring(0, compact.length() - keyBinding.length()));
    }

    /** {@code typ} is a media type, so its case and its {@code application/} say nothing (RFC 7515, 4.1.9). */
    static String typeOf(Jws jwt) {
        String type = Json.string(jwt.header(), "typ").orElse("").toLowerCase(Locale.ROOT);
        return type.startsWith(APPLICATION) ? type.substring(APPLICATION.length()) : type;
    }

    /** The digest of a part as it was written, by the hash that the issuer chose. */
    String digestOf(String part) {
        String hash = issuerSigned.claims().has("_sd_alg")
                ? Json.string(issuerSigned.claims(), "_sd_alg")
                        .map(HASHES::get)
                        .orElseThrow(() -> new Rejection(Reason.ALGORITHM_REFUSED))
                : "SHA-256";
        return Bytes.base64url(Bytes.digest(hash, part.getBytes(US_ASCII)));
    }

    String sdHash() {
        return digestOf(sdJwt);
    }
}
