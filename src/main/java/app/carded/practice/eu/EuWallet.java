package app.carded.practice.eu;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.Jws;
import app.carded.crypto.Providers;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.practice.Phone;
import app.carded.wallet.openid.Transcripts;
import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDHEncrypter;
import com.nimbusds.jose.jwk.ECKey;
import com.upokecenter.cbor.CBORObject;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A wallet that has scanned one OpenID4VP 1.0 link, of either profile, and can answer it. */
public final class EuWallet {
    private final JsonNode request;
    private final Optional<JsonNode> encryptionKey;

    /** {@code request} is a link's parameters, or a request object's payload. */
    public EuWallet(JsonNode request) {
        this.request = request;
        this.encryptionKey =
                request.at("/client_metadata/jwks/keys").valueStream().findFirst();
    }

    /** The request of an {@code av://} link. */
    public static EuWallet byValue(String link) {
        ObjectNode request = Json.object();
        Stream.of("client_id", "response_uri", "nonce").forEach(name -> request.put(name, Phone.parameter(link, name)));
        return new EuWallet(request.set("dcql_query", Json.parse(Phone.parameter(link, "dcql_query"), "The query")));
    }

    /** The request that a {@code haip-vp://} link points at. Unlike a real wallet, it takes any CA's certificate. */
    public static EuWallet byReference(String link, Phone phone) {
        Jws object = Jws.parse(phone.get(Phone.parameter(link, "request_uri")), "The request");
        VerifyingKey signer =
                VerifyingKey.of(Certificates.fromDer(object.x5c().get(0)).getPublicKey());
        if (!object.isSignedBy(signer)) {
            throw new Refusal("The request is not signed by its own certificate; import that certificate again.");
        }
        return new EuWallet(object.claims());
    }

    public String responseUri() {
        return text("response_uri");
    }

    /** The form to post: the first claim asked for that the mdoc holds, or else an error. */
    public String answer(HeldMdoc mdoc) {
        return answer(
                query ->
                        Json.strings(query.at("/meta/doctype_value")).contains(mdoc.doctype()) && mdoc.has(path(query)),
                path -> Bytes.base64url(mdoc.present(List.of(path), transcript())));
    }

    /** The same for an SD-JWT VC. */
    public String answer(HeldSdJwt sdJwt, Instant now) {
        return answer(
                query -> Json.strings(query.at("/meta/vct_values")).contains(sdJwt.vct()) && sdJwt.has(path(query)),
                path -> sdJwt.present(List.of(path), text("client_id"), text("nonce"), now));
    }

    private String answer(Predicate<JsonNode> meets, Function<List<String>, String> presenter) {
        return request.at("/dcql_query/credentials")
                .valueStream()
                .filter(meets)
                .findFirst()
                .map(query -> Json.object()
                        .set(query.path("id").stringValue(), Json.array(List.of(presenter.apply(path(query))))))
                .map(this::form)
                .orElseGet(() -> Form.encode("error", "access_denied"));
    }

    private String form(ObjectNode token) {
        return encryptionKey
                .map(key -> Form.encode("response", encrypt(token, key)))
                .orElseGet(() -> Form.encode("vp_token", token.toString()));
    }

    private String encrypt(ObjectNode token, JsonNode jwk) {
        ObjectNode parameters = Json.object().put("state", text("state")).set("vp_token", token);
        try {
            ECKey key = ECKey.parse(jwk.toString());
            JWEObject jwe = new JWEObject(
                    new JWEHeader.Builder(JWEAlgorithm.ECDH_ES, EncryptionMethod.A256GCM)
                            .keyID(key.getKeyID())
                            .build(),
                    new Payload(Json.bytes(parameters)));
            ECDHEncrypter encrypter = new ECDHEncrypter(key);
            encrypter.getJCAContext().setKeyEncryptionProvider(Providers.main());
            jwe.encrypt(encrypter);
            return jwe.serialize();
        } catch (ParseException | JOSEException e) {
            throw new Refusal("The request's encryption key is unusable.", e);
        }
    }

    private byte[] transcript() {
        CBORObject thumbprint = encryptionKey
                .map(jwk -> Bytes.fromBase64url(VerifyingKey.ofJwk(jwk).thumbprint(), "The thumbprint"))
                .map(CBORObject::FromObject)
                .orElse(CBORObject.Null);
        CBORObject info = CBORObject.NewArray()
                .Add(text("client_id"))
                .Add(text("nonce"))
                .Add(thumbprint)
                .Add(responseUri());
        return Transcripts.handingOver("OpenID4VPHandover", info).EncodeToBytes();
    }

    private static List<String> path(JsonNode query) {
        return Json.strings(query.at("/claims/0/path"));
    }

    private String text(String name) {
        return Json.string(request, name).orElseThrow(() -> new Refusal("The request has no " + name + "."));
    }
}
