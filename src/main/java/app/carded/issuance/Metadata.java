package app.carded.issuance;

import app.carded.crypto.Algorithm;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.settings.CounterSettings;
import app.carded.settings.ListenerSettings;
import app.carded.settings.Settings;
import app.carded.settings.StoreSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What OpenID4VCI 1.0 has an issuer say about itself. The kiosk is its own authorization server. */
record Metadata(ListenerSettings address, Supplier<Settings> settings) {
    static final String GRANT = "urn:ietf:params:oauth:grant-type:pre-authorized_code";
    static final String TOKEN = "/issuer/token";
    static final String NONCE = "/issuer/nonce";
    static final String CREDENTIAL = "/issuer/credential";

    private static final Map<String, String> NAMES =
            Map.of("en", "Proof of age", "es", "Prueba de edad", "de", "Altersnachweis", "fr", "Preuve d’âge");

    String issuer() {
        return address.publicUrl().toString();
    }

    String statusList(int key) {
        return address.url(StatusLists.PATH + key);
    }

    String shop() {
        return settings.get().store().name();
    }

    CounterSettings counter() {
        return settings.get().counter();
    }

    /** A well-known name goes before the issuer's path. Some wallets put it after, and the listener takes that off. */
    boolean isWellKnown(String name, String path) {
        String start = "/.well-known/" + name;
        return path.equals(start) || path.equals(start + address.publicUrl().getPath());
    }

    String offerLink(String code) {
        ObjectNode offer = Json.object().put("credential_issuer", issuer());
        offer.putArray("credential_configuration_ids").add(ProofOfAge.TYPE);
        offer.putObject("grants")
                .putObject(GRANT)
                .put("pre-authorized_code", code)
                .putObject("tx_code")
                .put("input_mode", "numeric")
                .put("length", Offer.CODE_DIGITS);
        return "openid-credential-offer://?" + Form.encode("credential_offer", offer.toString());
    }

    ObjectNode ofAuthorizationServer() {
        ObjectNode server = Json.object()
                .put("issuer", issuer())
                .put("token_endpoint", address.url(TOKEN))
                .put("pre-authorized_grant_anonymous_access_supported", true);
        server.putArray("grant_types_supported").add(GRANT);
        server.putArray("token_endpoint_auth_methods_supported").add("none");
        return server;
    }

    ObjectNode ofIssuer() {
        ObjectNode issuer = Json.object()
                .put("credential_issuer", issuer())
                .put("credential_endpoint", address.url(CREDENTIAL))
                .put("nonce_endpoint", address.url(NONCE));
        issuer.putArray("display").addObject().put("name", shop());
        if (counter().batchSize() > 1) {
            issuer.putObject("batch_credential_issuance")
                    .put("batch_size", counter().batchSize());
        }
        issuer.putObject("credential_configurations_supported").set(ProofOfAge.TYPE, configuration());
        return issuer;
    }

    private static ObjectNode configuration() {
        ObjectNode configuration = Json.object().put("format", "jwt_vc_json");
        configuration.putObject("credential_definition").set("type", Json.array(ProofOfAge.TYPES));
        configuration.putArray("credential_signing_alg_values_supported").add(Algorithm.ES256.name());
        configuration.set("cryptographic_binding_methods_supported", Json.array(List.of("did:jwk", "did:key", "jwk")));
        ArrayNode algorithms = configuration
                .putObject("proof_types_supported")
                .putObject("jwt")
                .putArray("proof_signing_alg_values_supported");
        Arrays.stream(Algorithm.values()).map(Algorithm::name).forEach(algorithms::add);
        ArrayNode display = configuration.putObject("credential_metadata").putArray("display");
        StoreSettings.LANGUAGES.forEach(
                language -> display.addObject().put("locale", language).put("name", NAMES.get(language)));
        return configuration;
    }
}
