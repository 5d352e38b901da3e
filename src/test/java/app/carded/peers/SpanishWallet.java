package app.carded.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jose4j.json.JsonUtil;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/**
 * An issuer and a wallet written from the Spanish protocol's text, on jose4j and the JDK. It uses none of Carded's code.
 * A test may change any part of an answer before it is signed.
 */
public final class SpanishWallet {
    public static final KeyPair ISSUER = keys("RSA");

    private static final String CONTEXT = "https://www.w3.org/ns/credentials/v2";
    private static final String NO_ID = "urn:uuid:00000000-0000-0000-0000-000000000000";
    private static final String BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

    public final KeyPair holder;
    public final Token credential;
    public final Token presentation;
    public final Token evidence;
    public final Map<String, Object> submission;
    public final Map<String, Object> mapping;
    public String credentialPrefix = "data:application/vc+ld+json+jwt;";
    public String presentationPrefix = "data:application/vp+ld+json+jwt;";

    /** A JWT that is not yet signed. */
    public static final class Token {
        public final Map<String, Object> claims;
        public final Map<String, Object> header = new LinkedHashMap<>();
        public KeyPair signer;
        public UnaryOperator<String> afterSigning = UnaryOperator.identity();

        Token(KeyPair signer, Map<String, Object> claims) {
            this.signer = signer;
            this.claims = claims;
        }

        public String sign() {
            try {
                JsonWebSignature jws = new JsonWebSignature();
                jws.setAlgorithmHeaderValue(
                        switch (signer.getPublic().getAlgorithm()) {
                            case "RSA" -> "RS512";
                            case "EC" -> "ES256";
                            default -> "EdDSA";
                        });
                header.forEach(jws::setHeader);
                jws.setPayload(JsonUtil.toJson(claims));
                jws.setKey(signer.getPrivate());
                return afterSigning.apply(jws.getCompactSerialization());
            } catch (JoseException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public SpanishWallet(String requestObject, Instant now) {
        this(requestObject, now, keys("EC"));
    }

    public SpanishWallet(String requestObject, Instant now, KeyPair holder) {
        Map<String, Object> request = parse(requestObject);
        Map<?, ?> definition = (Map<?, ?>) request.get("presentation_definition");
        Map<?, ?> descriptor = (Map<?, ?>) ((List<?>) definition.get("input_descriptors")).get(0);
        this.holder = holder;
        credential = new Token(
                ISSUER,
                map(
                        "@context",
                        List.of(CONTEXT),
                        "id",
                        NO_ID,
                        "type",
                        List.of("VerifiableCredential", "K"),
                        "credentialSubject",
                        map("id", did(holder)),
                        "validFrom",
                        now.minus(Duration.ofDays(1)).toString(),
                        "validUntil",
                        now.plus(Duration.ofDays(30)).toString(),
                        "issuer",
                        did(ISSUER)));
        presentation =
                new Token(holder, map("id", NO_ID, "type", List.of("VerifiablePresentation"), "holder", did(holder)));
        mapping = map("id", descriptor.get("id"), "format", "jwt_vc", "path", "$.verifiableCredential[0]");
        submission = map(
                "id",
                UUID.randomUUID().toString(),
                "definition_id",
                definition.get("id"),
                "descriptor_map",
                List.of(mapping));
        evidence = new Token(
                holder,
                map(
                        "presentation_submission",
                        submission,
                        "nonce",
                        request.get("nonce"),
                        "exp",
                        now.getEpochSecond() + 60,
                        "aud",
                        request.get("response_uri")));
    }

    /** The body of the POST. */
    public String body() {
        presentation.claims.putIfAbsent("verifiableCredential", List.of(envelopedCredential()));
        evidence.claims.putIfAbsent("vp_token", envelopedPresentation());
        return "response=" + evidence.sign();
    }

    /** The same as OpenID4VP usually has it: a presentation of data model 1.1, with the submission beside it. */
    public String vpTokenBody(String state) {
        Map<String, Object> vp =
                map("type", List.of("VerifiablePresentation"), "verifiableCredential", List.of(credential.sign()));
        presentation.claims.keySet().removeAll(List.of("id", "type", "holder"));
        map("vp", vp, "iss", did(holder), "nonce", evidence.claims.get("nonce"), "aud", evidence.claims.get("aud"))
                .forEach((name, value) -> {
                    if (value != null) {
                        presentation.claims.putIfAbsent(name, value);
                    }
                });
        Map<String, Object> nested =
                map("id", mapping.get("id"), "format", "jwt_vc_json", "path", "$.vp.verifiableCredential[0]");
        mapping.putAll(map("format", "jwt_vp_json", "path", "$"));
        mapping.putIfAbsent("path_nested", nested);
        return "vp_token=" + presentation.sign() + "&presentation_submission="
                + URLEncoder.encode(JsonUtil.toJson(submission), UTF_8) + "&state=" + state;
    }

    public Map<String, Object> envelopedCredential() {
        return map(
                "@context",
                CONTEXT,
                "id",
                credentialPrefix + credential.sign(),
                "type",
                "EnvelopedVerifiableCredential");
    }

    public Map<String, Object> envelopedPresentation() {
        presentation.claims.putIfAbsent("verifiableCredential", List.of(envelopedCredential()));
        return map(
                "@context",
                CONTEXT,
                "id",
                presentationPrefix + presentation.sign(),
                "type",
                "EnvelopedVerifiablePresentation");
    }

    /** A {@code did:key} of multicodec {@code jwk_jcs-pub}. */
    public static String did(KeyPair keys) {
        String json = JsonUtil.toJson(jwk(keys));
        BigInteger rest = new BigInteger("d1d603" + HexFormat.of().formatHex(json.getBytes(UTF_8)), 16);
        StringBuilder digits = new StringBuilder();
        for (BigInteger base = BigInteger.valueOf(58); rest.signum() > 0; rest = rest.divide(base)) {
            digits.append(BASE58.charAt(rest.mod(base).intValue()));
        }
        return "did:key:z" + digits.reverse();
    }

    public static Map<String, Object> jwk(KeyPair keys) {
        try {
            return new TreeMap<>(PublicJsonWebKey.Factory.newPublicJwk(keys.getPublic())
                    .toParams(JsonWebKey.OutputControlLevel.PUBLIC_ONLY));
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A new key of kind RSA, EC or Ed25519. */
    public static KeyPair keys(String kind) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(kind);
            if (kind.equals("EC")) {
                generator.initialize(new ECGenParameterSpec("secp256r1"));
            } else if (kind.equals("RSA")) {
                generator.initialize(2048);
            }
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Map<String, Object> map(Object... namesAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return map;
    }

    private static Map<String, Object> parse(String json) {
        try {
            return JsonUtil.parseJson(json);
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }
}
