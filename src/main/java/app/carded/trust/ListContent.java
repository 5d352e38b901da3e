package app.carded.trust;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Certificates;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.security.cert.X509Certificate;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/**
 * What a signed list holds.
 *
 * @param unreadable how many entries were left out because they are damaged
 */
record ListContent(Edition edition, List<Listing> issuers, List<ContentProvider> providers, int unreadable) {

    /** A shop or site that wallets may answer. */
    record ContentProvider(String clientUri, String responseUri, String requestUri, List<String> types) {}

    /** Gathers a list's issuers. One damaged entry should not cost a country all of its others. */
    static final class Entries {
        private final List<Listing> issuers = new ArrayList<>();
        private int unreadable;

        void add(Supplier<Listing> entry) {
            try {
                issuers.add(entry.get());
            } catch (Refusal damaged) {
                unreadable++;
            }
        }

        ListContent of(Edition edition) {
            return new ListContent(edition, issuers, List.of(), unreadable);
        }
    }

    static X509Certificate certificate(String base64OrPem) {
        return Certificates.read(base64OrPem.getBytes(UTF_8), "An entry").get(0);
    }

    /** An RFC 3339 time. {@code what} names the field in the refusal. */
    static Instant time(String text, String what) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.strip());
            if (time.getYear() >= 1 && !time.toInstant().isAfter(Listing.FOREVER)) {
                return time.toInstant();
            }
            throw new DateTimeException("out of range");
        } catch (DateTimeException e) {
            throw new Refusal(what + " is missing or is no date and time; ask the publisher for a correct list.", e);
        }
    }

    /** The English text of a multilingual name, or else its first. */
    static String english(JsonNode names, String field) {
        return names.isString()
                ? names.stringValue()
                : names.valueStream()
                        .min(Comparator.comparing(
                                name -> !Json.string(name, "lang").orElse("").startsWith("en")))
                        .flatMap(name -> Json.string(name, field))
                        .orElse("");
    }
}
