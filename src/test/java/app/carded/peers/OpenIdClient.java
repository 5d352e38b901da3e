package app.carded.peers;

import app.carded.crypto.Bytes;
import app.carded.input.Form;
import app.carded.input.Json;
import com.upokecenter.cbor.CBORObject;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jose4j.jwe.JsonWebEncryption;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The wallet's side of one OpenID4VP 1.0 request on jose4j, in steps, so that a test can get one of them wrong. */
public record OpenIdClient(ObjectNode request) {

    /** Reads a link that holds the whole request. */
    public static OpenIdClient ofLink(String link) {
        ObjectNode request = Json.object();
        for (String pair : URI.create(link).getRawQuery().split("&", -1)) {
            String[] parts = pair.split("=", 2);
            request.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        return new OpenIdClient(
                request.set("dcql_query", Json.parse(request.path("dcql_query").stringValue(), "The query")));
    }

    /** Reads a request object, which must be signed by the first certificate of its {@code x5c}. */
    public static OpenIdClient ofRequestObject(String compact) {
        try {
            JsonWebSignature jws = new JsonWebSignature();
            jws.setCompactSerialization(compact);
            jws.setKey(jws.getLeafCertificateHeaderValue().getPublicKey());
            return new OpenIdClient(Json.parseObject(jws.getPayload(), "The request"));
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A wallet that believes something else of one parameter. */
    public OpenIdClient with(String name, String value) {
        return new OpenIdClient(request.deepCopy().put(name, value));
    }

    public String text(String name) {
        return request.path(name).stringValue();
    }

    public JsonNode encryptionKey() {
        return request.at("/client_metadata/jwks/keys/0");
    }

    /** The id of the credential query for this type and claim. */
    public String idFor(String type, String claim) {
        return request.at("/dcql_query/credentials")
                .valueStream()
                .filter(query -> query.path("meta").toString().contains('"' + type + '"'))
                .filter(query -> Json.strings(query.at("/claims/0/path")).contains(claim))
                .findFirst()
                .orElseThrow()
                .path("id")
                .stringValue();
    }

    public byte[] transcript() {
        return transcript(encryptionKey());
    }

    /** For an answer encrypted to {@code jwk}, which is a missing node for one in the clear. */
    public byte[] transcript(JsonNode jwk) {
        byte[] thumbprint = jwk.isMissingNode() ? null : key(jwk).calculateThumbprint("SHA-256");
        byte[] info = CBORObject.FromObject(
                        new Object[] {text("client_id"), text("nonce"), thumbprint, text("response_uri")})
                .EncodeToBytes();
        return CBORObject.FromObject(new Object[] {null, null, new Object[] {"OpenID4VPHandover", Bytes.sha256(info)}})
                .EncodeToBytes();
    }

    /** The form for a token, encrypted where the request has a key. */
    public String form(JsonNode vpToken) {
        return encryptionKey().isMissingNode()
                ? Form.encode("vp_token", vpToken.toString())
                : encrypted(Json.object().put("state", text("state")).set("vp_token", vpToken), jwe -> {});
    }

    /** The form for any parameters, with a last say over the JWE. */
    public String encrypted(JsonNode parameters, Consumer<JsonWebEncryption> change) {
        try {
            JsonWebEncryption jwe = new JsonWebEncryption();
            jwe.setAlgorithmHeaderValue(encryptionKey().path("alg").stringValue());
            jwe.setEncryptionMethodHeaderParameter("A128GCM");
            jwe.setKeyIdHeaderValue(encryptionKey().path("kid").stringValue());
            jwe.setKey(key(encryptionKey()).getPublicKey());
            jwe.setPayload(parameters.toString());
            change.accept(jwe);
            return Form.encode("response", jwe.getCompactSerialization());
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static PublicJsonWebKey key(JsonNode jwk) {
        try {
            return PublicJsonWebKey.Factory.newPublicJwk(jwk.toString());
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }
}
