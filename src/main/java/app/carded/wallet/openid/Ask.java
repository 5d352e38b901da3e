package app.carded.wallet.openid;

import app.carded.evidence.Terms;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.schema.ClaimRequest;
import app.carded.schema.Format;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One credential query. It names a single claim, because some wallets disclose every claim that a query lists.
 *
 * @param types one doctype, or the {@code vct} values that keep this claim in the same place
 * @param onlyIfTrue whether a wallet that holds {@code false} should go on to a later option
 */
public record Ask(String id, Format format, List<String> types, ClaimRequest claim, boolean onlyIfTrue) {
    static final String MDOC = "mso_mdoc";
    static final String SD_JWT = "dc+sd-jwt";

    private static final String SD_JWT_BEFORE_2025 = "vc+sd-jwt";

    /** Empty for a format that the kiosk does not verify. The claim is not read: the rule decides what is enough. */
    static Optional<Ask> read(JsonNode query) {
        String id = Json.string(query, "id")
                .orElseThrow(() -> new Refusal("A credential query has no id; save the request as it was sent."));
        JsonNode meta = query.path("meta");
        ClaimRequest any = new ClaimRequest(List.of(), false);
        return switch (Json.string(query, "format").orElse("")) {
            case MDOC -> Optional.of(new Ask(id, Format.MDOC, Json.strings(meta.path("doctype_value")), any, false));
            case SD_JWT, SD_JWT_BEFORE_2025 ->
                Optional.of(new Ask(id, Format.SD_JWT, Json.strings(meta.path("vct_values")), any, false));
            default -> Optional.empty();
        };
    }

    /** With {@code brief}, for a QR, it leaves out what is optional. */
    ObjectNode toJson(boolean brief) {
        boolean mdoc = format == Format.MDOC;
        ObjectNode query = Json.object().put("id", id).put("format", mdoc ? MDOC : SD_JWT);
        if (mdoc) {
            query.putObject("meta").put("doctype_value", types.get(0));
        } else {
            query.putObject("meta").set("vct_values", Json.array(types));
        }
        if (!claim.path().isEmpty()) {
            ObjectNode asked = query.putArray("claims").addObject().set("path", Json.array(claim.path()));
            if (onlyIfTrue) {
                asked.putArray("values").add(true);
            }
            if (mdoc && !brief) {
                asked.put("intent_to_retain", false);
            }
        }
        return query;
    }

    boolean hasTrustedIssuer(Terms terms) {
        return types.stream().anyMatch(type -> terms.trust().hasIssuerFor(type, terms.now()));
    }

    /** The key identifiers of the CAs that are trusted for it. */
    List<String> authorities(Terms terms) {
        return types.stream()
                .flatMap(type -> terms.trust().authorityKeyIds(type, terms.now()).stream())
                .distinct()
                .toList();
    }
}
