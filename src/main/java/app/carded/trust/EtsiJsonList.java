package app.carded.trust;

import app.carded.input.Json;
import app.carded.input.Text;
import tools.jackson.databind.JsonNode;

/** A list of trusted entities, as ETSI TS 119 602 writes it in JSON. */
final class EtsiJsonList {
    private static final String SCHEME = "ListAndSchemeInformation";

    private EtsiJsonList() {}

    static boolean matches(JsonNode payload) {
        return body(payload).has(SCHEME);
    }

    static ListContent read(JsonNode payload, String name) {
        ListContent.Entries entries = new ListContent.Entries();
        for (JsonNode entity : body(payload).path("TrustedEntitiesList")) {
            EtsiService.list(
                    ListContent.english(entity.path("TrustedEntityInformation").path("TEName"), "value"),
                    entity.path("TrustedEntityServices")
                            .valueStream()
                            .map(service -> service(service.path("ServiceInformation")))
                            .toList(),
                    entries);
        }
        return entries.of(edition(body(payload).path(SCHEME), name));
    }

    private static JsonNode body(JsonNode payload) {
        return payload.has("LoTE") ? payload.path("LoTE") : payload;
    }

    private static Edition edition(JsonNode scheme, String name) {
        long sequence = scheme.path("LoTESequenceNumber").asLong(0);
        String type = text(scheme, "LoTEType");
        // A closed list has no next update, and trusts nobody from the day of its issue.
        String end = Json.string(scheme, "NextUpdate")
                .or(() -> Json.string(scheme.path("NextUpdate"), "dateTime"))
                .orElseGet(() -> text(scheme, "ListIssueDateTime"));
        return new Edition(
                ListKind.ETSI_JSON,
                type + " " + text(scheme, "SchemeTerritory"),
                Text.printable("%s no. %d".formatted(type.substring(type.lastIndexOf('/') + 1), sequence)),
                sequence,
                ListContent.time(end, "The NextUpdate of " + name),
                Addresses.among(Json.strings(scheme.path("DistributionPoints"))));
    }

    private static EtsiService service(JsonNode service) {
        JsonNode status = service.path("ServiceStatus");
        return new EtsiService(
                text(service, "ServiceTypeIdentifier"),
                status.isMissingNode() || status.isNull()
                        ? ""
                        : Json.string(service, "ServiceStatus").orElse("unreadable"),
                text(service, "StatusStartingTime"),
                ListContent.english(service.path("ServiceName"), "value"),
                service.path("ServiceDigitalIdentity")
                        .path("X509Certificates")
                        .valueStream()
                        .map(each -> text(each, "val"))
                        .toList());
    }

    private static String text(JsonNode parent, String field) {
        return Json.string(parent, field).orElse("");
    }
}
