package app.carded.trust;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One service of a provider on an ETSI list, in XML or JSON. Its service type decides what it may issue. */
record EtsiService(String type, String status, String since, String name, List<String> certificates) {
    /** Starts the type of a certificate that issues nothing, but signs status lists for the issuer whose id follows. */
    static final String STATUS_OF = "status-of:";

    private static final List<String> MDL = List.of("org.iso.18013.5.1.mDL");
    private static final Map<String, List<String>> CREDENTIAL_TYPES = Map.of(
            "trust.tech.ec.europa.eu/lists/age-verification/service-type/paa",
            List.of("eu.europa.ec.av.1"),
            "uri.etsi.org/19602/svctype/pid/issuance",
            List.of("eu.europa.ec.eudi.pid.1", "urn:eudi:pid:1", "urn:eudi:pid:de:1", "urn:eu.europa.ec.eudi:pid:1"),
            "uri.etsi.org/19602/svctype/mdl/issuance",
            MDL,
            "trust.ec.europa.eu/lists/mdl/svctype/issuance",
            MDL);

    /** The last word of a status that is in force. A TS 119 602 list may state none, and simply drop a service. */
    private static final Set<String> IN_FORCE =
            Set.of("", "recognized", "recognised", "granted", "notified", "recognisedatnationallevel");

    /** Lists the services of one provider. */
    static void list(String provider, List<EtsiService> services, ListContent.Entries entries) {
        List<EtsiService> inForce =
                services.stream().filter(EtsiService::isInForce).toList();
        List<String> statusTypes = new ArrayList<>();
        for (EtsiService service : inForce) {
            service.list(
                    provider,
                    CREDENTIAL_TYPES.getOrDefault(service.plainType(), List.of()),
                    entries,
                    issuer -> statusTypes.add(STATUS_OF + issuer.id()));
        }
        inForce.stream()
                .filter(service -> service.plainType().endsWith("/revocation"))
                .forEach(service -> service.list(provider, statusTypes, entries, signer -> {}));
    }

    private void list(String provider, List<String> types, ListContent.Entries entries, Consumer<Listing> listed) {
        for (String certificate : types.isEmpty() ? List.<String>of() : certificates) {
            entries.add(() -> {
                Listing listing = Listing.of(ListContent.certificate(certificate), types)
                        .named(provider.isBlank() ? name : provider + ": " + name)
                        .startingBy(since.isBlank() ? Instant.EPOCH : ListContent.time(since, "A service's start"));
                listed.accept(listing);
                return listing;
            });
        }
    }

    private boolean isInForce() {
        String plain = status.strip().toLowerCase(Locale.ROOT);
        return IN_FORCE.contains(plain.substring(plain.lastIndexOf('/') + 1)) && !plain.endsWith("/");
    }

    /** The Commission's own lists spell one identifier with both http and https. */
    private String plainType() {
        return type.strip().toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
    }
}
