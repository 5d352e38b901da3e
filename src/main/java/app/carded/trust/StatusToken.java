package app.carded.trust;

import app.carded.crypto.Bytes;
import app.carded.crypto.CoseSign1;
import app.carded.input.Cbor;
import app.carded.input.Json;
import app.carded.input.Refusal;
import com.upokecenter.cbor.CBORObject;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * A Token Status List, as JWT or CWT, that has been read and not yet verified.
 *
 * @param hint the DID that it claims as its signer, which only spares a search
 */
record StatusToken(
        URI address,
        Instant issued,
        Optional<Instant> expires,
        Optional<Long> ttl,
        StatusBits bits,
        Seal seal,
        String hint)
        implements Incoming {
    private static final int CWT_SUBJECT = 2;
    private static final int CWT_EXPIRES = 4;
    private static final int CWT_ISSUED = 6;
    private static final int CWT_STATUS_LIST = 65_533;
    private static final int CWT_TTL = 65_534;

    static StatusToken ofJwt(JwsFile jws, String name) {
        JwsFile.Signed signed = jws.signatures().get(0);
        JsonNode claims = jws.payload();
        JsonNode list = claims.path("status_list");
        requireType(Json.string(signed.header(), "typ"), "statuslist+jwt", name);
        return new StatusToken(
                subject(Json.string(claims, "sub"), name),
                number(claims, "iat").map(StatusToken::time).orElseThrow(() -> missing("iat", name)),
                number(claims, "exp").map(StatusToken::time),
                number(claims, "ttl"),
                new StatusBits(
                        list.path("bits").asInt(0),
                        Bytes.fromBase64url(Json.string(list, "lst").orElse(""), name)),
                signed.seal(),
                Json.string(claims, "iss")
                        .or(() -> Json.string(signed.header(), "kid"))
                        .orElse(""));
    }

    static Optional<StatusToken> ofCwt(CoseSign1 cose, CBORObject claims, String name) {
        return Cbor.member(claims, CWT_STATUS_LIST).map(list -> {
            requireType(Cbor.string(cose.protectedHeader(), CoseSign1.TYP), "statuslist+cwt", name);
            return new StatusToken(
                    subject(Cbor.string(claims, CWT_SUBJECT), name),
                    Cbor.integer(claims, CWT_ISSUED).map(StatusToken::time).orElseThrow(() -> missing("iat", name)),
                    Cbor.integer(claims, CWT_EXPIRES).map(StatusToken::time),
                    Cbor.integer(claims, CWT_TTL),
                    new StatusBits(
                            Cbor.integer(list, "bits").orElse(0L).intValue(),
                            Cbor.bytes(list, "lst").orElse(new byte[0])),
                    Seal.of(cose),
                    "");
        });
    }

    /** Finds the trusted issuer that signed it, and ties it to that issuer alone. */
    StatusList verify(TrustSnapshot trust, String name, Instant now) {
        StatusSigner signer = StatusSigner.behind(seal, hint, trust, now)
                .orElseThrow(() ->
                        new Refusal(name + " is a status list that no trusted issuer signed; trust its issuer first."));
        if (bits.size() == 0) {
            throw missing("statuses", name);
        }
        Instant end = expires.orElse(issued.plus(trust.settings().maxCacheAge()));
        Instant refresh = ttl.map(seconds -> now.plusSeconds(time(seconds).getEpochSecond()))
                .filter(end::isAfter)
                .orElse(end);
        return new StatusList(address, signer.id(), signer.trustedAs(), issued, refresh, end, bits);
    }

    private static void requireType(Optional<String> type, String expected, String name) {
        if (type.filter(text -> !text.equalsIgnoreCase(expected) && !text.equalsIgnoreCase("application/" + expected))
                .isPresent()) {
            throw new Refusal("%s is not of type %s; tell its issuer.".formatted(name, expected));
        }
    }

    private static URI subject(Optional<String> subject, String name) {
        return subject.flatMap(Addresses::parse).orElseThrow(() -> missing("web address as its sub", name));
    }

    private static Optional<Long> number(JsonNode claims, String field) {
        JsonNode value = claims.path(field);
        return value.isNumber() ? Optional.of(value.numberValue().longValue()) : Optional.empty();
    }

    private static Instant time(long seconds) {
        return Instant.ofEpochSecond(Math.max(0, Math.min(seconds, Listing.FOREVER.getEpochSecond())));
    }

    private static Refusal missing(String what, String name) {
        return new Refusal("%s is a status list with no %s; tell its issuer.".formatted(name, what));
    }
}
