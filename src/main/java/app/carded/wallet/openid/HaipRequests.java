package app.carded.wallet.openid;

import app.carded.crypto.Identity;
import app.carded.input.Json;
import app.carded.wallet.Challenge;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** What HAIP 1.0 wants in every request, whether it goes by a link or through the browser. */
final class HaipRequests {
    static final String TYPE = "oauth-authz-req+jwt";

    /** The audience of a wallet whose metadata the verifier has not fetched. */
    private static final String ANY_WALLET = "https://self-issued.me/v2";

    private static final List<String> JOSE_ALGORITHMS = List.of("ES256", "ES384", "ES512", "Ed25519");

    /** The same four, and ESP256. None is a MAC, which would need a reader key in the transcript. */
    private static final List<Integer> COSE_ALGORITHMS = List.of(-7, -9, -35, -36, -8);

    private HaipRequests() {}

    static ObjectNode parameters(String responseMode, Query query, Challenge challenge, ResponseKey key) {
        return Json.object()
                .put("response_type", "vp_token")
                .put("response_mode", responseMode)
                .put("nonce", challenge.nonce())
                .set("dcql_query", query.toJson(ask -> credentialQuery(ask, challenge)))
                .set("client_metadata", key.metadata().set("vp_formats_supported", formats()));
    }

    /** The request object of RFC 9101. */
    static String signed(ObjectNode parameters, Signer signer, Challenge challenge) {
        Identity identity = signer.identity();
        return identity.key()
                .jws(
                        Json.object().put("typ", TYPE).set("x5c", identity.x5c()),
                        parameters
                                .put(
                                        "client_id",
                                        signer.clientId(challenge.settings().wallets()))
                                .put("aud", ANY_WALLET)
                                .put("iat", challenge.terms().now().getEpochSecond())
                                .put("exp", challenge.expiresAt().getEpochSecond()));
    }

    private static ObjectNode credentialQuery(Ask ask, Challenge challenge) {
        ObjectNode query = ask.toJson(false);
        List<String> authorities =
                challenge.settings().wallets().eudiNamesAuthorities() ? ask.authorities(challenge.terms()) : List.of();
        if (!authorities.isEmpty()) {
            query.putArray("trusted_authorities").addObject().put("type", "aki").set("values", Json.array(authorities));
        }
        return query;
    }

    private static ObjectNode formats() {
        ObjectNode formats = Json.object();
        ObjectNode mdoc = formats.putObject(Ask.MDOC);
        COSE_ALGORITHMS.forEach(mdoc.putArray("issuerauth_alg_values")::add);
        COSE_ALGORITHMS.forEach(mdoc.putArray("deviceauth_alg_values")::add);
        formats.putObject(Ask.SD_JWT)
                .set("sd-jwt_alg_values", Json.array(JOSE_ALGORITHMS))
                .set("kb-jwt_alg_values", Json.array(JOSE_ALGORITHMS));
        return formats;
    }
}
