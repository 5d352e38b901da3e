package app.carded.issuance;

import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import tools.jackson.databind.node.ObjectNode;

/** An issuer key, ready to sign. */
record Signer(String did, SigningKey key) {
    String jwt(String type, ObjectNode claims) {
        String kid = did + "#" + did.substring(did.lastIndexOf(':') + 1);
        return key.jws(Json.object().put("typ", type).put("kid", kid), claims.put("iss", did));
    }
}
