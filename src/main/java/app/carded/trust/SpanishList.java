package app.carded.trust;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Certificates;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.trust.ListContent.ContentProvider;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** The issuer and provider whitelists of the Spanish protocol, section 2.6. */
final class SpanishList {
    private static final String ISSUERS = "trustIssuersStatusList";
    private static final String PROVIDERS = "trustContentProviderStatusList";
    private static final Pattern DATE_IN_ID = Pattern.compile("([0-9]{4})-?([0-9]{2})-?([0-9]{2})");

    private SpanishList() {}

    static boolean matches(JsonNode payload) {
        return payload.has(ISSUERS) || payload.has(PROVIDERS);
    }

    static ListContent read(JsonNode payload, String name) {
        if (!payload.has(ISSUERS)) {
            List<ContentProvider> providers = entries(payload, PROVIDERS, "trustContentProviderList", name)
                    .valueStream()
                    .map(SpanishList::provider)
                    .toList();
            return new ListContent(
                    edition(ListKind.SPANISH_PROVIDERS, payload.path(PROVIDERS), name), List.of(), providers, 0);
        }
        ListContent.Entries issuers = new ListContent.Entries();
        for (JsonNode issuer : entries(payload, ISSUERS, "trustIssuerList", name)) {
            List<String> types = Json.strings(issuer.path("authorizedToIssue"));
            String issuerName = ListContent.english(issuer.path("issuerName"), "text");
            for (JsonNode identity : issuer.path("serviceDigitalIdentities")) {
                issuers.add(() -> listing(identity.has("digitalId") ? identity.path("digitalId") : identity, types)
                        .named(issuerName));
            }
        }
        return issuers.of(edition(ListKind.SPANISH_ISSUERS, payload.path(ISSUERS), name));
    }

    /** The protocol's examples leave open whether the entries are inside the status-list object or beside it. */
    private static JsonNode entries(JsonNode payload, String head, String field, String name) {
        JsonNode inside = payload.path(head).path(field);
        JsonNode beside = payload.path(field);
        if (inside.isArray() == beside.isArray()) {
            throw new Refusal(
                    "%s must have exactly one %s; ask the publisher for a correct list.".formatted(name, field));
        }
        return inside.isArray() ? inside : beside;
    }

    private static Edition edition(ListKind kind, JsonNode head, String name) {
        String id = Json.string(head, "id").orElse("");
        Matcher date = DATE_IN_ID.matcher(id);
        JsonNode points = head.path("distributionPoints");
        return new Edition(
                kind,
                "",
                Text.printable(id),
                date.find() ? Long.parseLong(date.group(1) + date.group(2) + date.group(3)) : 0,
                ListContent.time(
                        Json.string(head.path("nextUpdate"), "dateTime")
                                .or(() -> Json.string(head, "nextUpdate"))
                                .orElse(""),
                        "The nextUpdate of " + name),
                Addresses.among(Json.strings(points.isObject() ? points.path("uri") : points)));
    }

    /** Step 7 of the protocol looks for the DID. A certificate for the same key adds only its end. */
    private static Listing listing(JsonNode digitalId, List<String> types) {
        String certificate = Json.string(digitalId, "x509Certificate").orElse("");
        Optional<String> did = Json.string(digitalId, "did").filter(text -> !text.isBlank());
        if (did.isEmpty()) {
            return Listing.of(ListContent.certificate(certificate), types);
        }
        Listing listing = Listing.of(did.get().strip(), types);
        return Certificates.find(certificate.getBytes(UTF_8)).stream()
                .filter(each -> Listing.keyId(each).equals(listing.id()))
                .findFirst()
                .map(each -> listing.endingBy(each.getNotAfter().toInstant()))
                .orElse(listing);
    }

    private static ContentProvider provider(JsonNode entry) {
        return new ContentProvider(
                uri(entry, "client"),
                uri(entry, "response"),
                uri(entry, "request"),
                Json.strings(entry.path("authorizedToRequest")));
    }

    private static String uri(JsonNode entry, String role) {
        return Json.string(entry, role + "Uri")
                .or(() -> Json.string(entry, role + "URI"))
                .orElse("")
                .strip();
    }
}
