package app.carded.wallet.openid;

import app.carded.crypto.Bytes;
import app.carded.crypto.KeyType;
import app.carded.crypto.Providers;
import app.carded.crypto.SigningKey;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Json;
import app.carded.input.Refusal;
import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.crypto.ECDHDecrypter;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import java.text.ParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The key that a wallet encrypts one answer to. It is made for one request, and is never written anywhere. */
record ResponseKey(String id, SigningKey pair) {
    private static final JWEAlgorithm AGREEMENT = JWEAlgorithm.ECDH_ES;
    private static final List<EncryptionMethod> CIPHERS = List.of(EncryptionMethod.A128GCM, EncryptionMethod.A256GCM);

    static ResponseKey generate() {
        return new ResponseKey(Bytes.token(), SigningKey.generate(KeyType.P256));
    }

    /** From a private JWK. */
    static ResponseKey read(JsonNode jwk) {
        try {
            ECKey key = ECKey.parse(jwk.toString());
            return new ResponseKey(Objects.toString(key.getKeyID(), ""), new SigningKey(key.toKeyPair()));
        } catch (ParseException | JOSEException e) {
            throw new Refusal("The request's key is not a private EC key as a JWK; check its x, y and d.");
        }
    }

    VerifyingKey publicHalf() {
        return pair.verifyingKey();
    }

    /** The members of {@code client_metadata} that tell a wallet how to encrypt. */
    ObjectNode metadata() {
        ObjectNode metadata = Json.object();
        metadata.putObject("jwks")
                .putArray("keys")
                .add(publicHalf().jwk().put("kid", id).put("use", "enc").put("alg", AGREEMENT.getName()));
        return metadata.set(
                "encrypted_response_enc_values_supported",
                Json.array(CIPHERS.stream().map(EncryptionMethod::getName).toList()));
    }

    /** The parameters inside a compact JWE. */
    ObjectNode decrypt(String compact) {
        return Json.parseObject(plaintext(compact).orElseThrow(ResponseKey::unreadable), "The decrypted response");
    }

    private Optional<byte[]> plaintext(String compact) {
        try {
            // Nimbus reads base64 and the header leniently, so they first have to get past our own parsers.
            List<byte[]> parts = Stream.of(compact.split("\\.", 5))
                    .map(part -> Bytes.fromBase64url(part, "The response"))
                    .toList();
            Json.parseObject(parts.get(0), "The header");
            JWEObject jwe = JWEObject.parse(compact);
            // Direct key agreement has no encrypted key. Nimbus would ignore one, and no tag covers it.
            if (!isAsOffered(jwe.getHeader()) || parts.get(1).length > 0) {
                return Optional.empty();
            }
            ECDHDecrypter decrypter = new ECDHDecrypter(pair.privateKey(), Set.of(), Curve.P_256);
            decrypter.getJCAContext().setKeyEncryptionProvider(Providers.main());
            jwe.decrypt(decrypter);
            return Optional.of(jwe.getPayload().toBytes());
        } catch (ParseException | JOSEException | RuntimeException e) {
            // The cause is dropped: its message may quote the answer.
            return Optional.empty();
        }
    }

    /** Compression was not offered, and would let a small body inflate past the listener's limit. */
    private boolean isAsOffered(JWEHeader header) {
        return header.getAlgorithm().equals(AGREEMENT)
                && CIPHERS.contains(header.getEncryptionMethod())
                && header.getCompressionAlgorithm() == null
                && (header.getKeyID() == null || header.getKeyID().equals(id));
    }

    private static Refusal unreadable() {
        return new Refusal("The response is not a JWE for this request's key; use ECDH-ES with A128GCM or A256GCM.");
    }
}
