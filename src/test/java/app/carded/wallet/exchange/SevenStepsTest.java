package app.carded.wallet.exchange;

import static app.carded.peers.SpanishWallet.did;
import static app.carded.peers.SpanishWallet.keys;
import static app.carded.peers.SpanishWallet.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import app.carded.crypto.Bytes;
import app.carded.peers.SpanishWallet;
import app.carded.proof.OneCheck;
import app.carded.testing.Shops;
import app.carded.trust.Trusting;
import java.security.KeyPair;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Section 5 of the Spanish protocol. Each case differs from a passing answer in one thing. */
class SevenStepsTest {
    private static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");
    private static final KeyPair STRANGER = keys("EC");
    private static final KeyPair OTHER_ISSUER = keys("RSA");
    private static final KeyPair FOR_OTHER_TYPES = keys("RSA");
    private static final OneCheck CHECK = new OneCheck(Shops.terms(
            new Trusting()
                    .did(did(SpanishWallet.ISSUER), "K")
                    .did(did(FOR_OTHER_TYPES), "ProofOfAge")
                    .snapshot(),
            NOW));

    @TestFactory
    Stream<DynamicTest> an_adult_passes_however_the_protocol_may_be_read() {
        return Stream.of(
                gives("ok", "as printed", wallet -> {}),
                gives(
                        "ok",
                        "a credential labelled sd-jwt",
                        wallet -> wallet.credentialPrefix = "data:application/vc+ld+json+sd-jwt;"),
                gives("ok", "W3C's own media types", wallet -> {
                    wallet.credentialPrefix = "data:application/vc+jwt,";
                    wallet.presentationPrefix = "data:application/vp+jwt,";
                }),
                gives("ok", "the submission under vp_token", wallet -> {
                    Map<String, Object> token = wallet.envelopedPresentation();
                    token.put("presentation_submission", wallet.evidence.claims.remove("presentation_submission"));
                    wallet.evidence.claims.put("vp_token", token);
                }),
                gives(
                        "ok",
                        "a list of one presentation",
                        wallet -> wallet.evidence.claims.put("vp_token", List.of(wallet.envelopedPresentation()))),
                gives(
                        "ok",
                        "an audience among several",
                        wallet -> wallet.evidence.claims.compute(
                                "aud", (name, shop) -> List.of("https://other.example", shop))),
                gives(
                        "ok",
                        "a phone 59 seconds slow",
                        wallet -> wallet.evidence.claims.put("exp", NOW.getEpochSecond() - 59)),
                gives("ok", "no validUntil", wallet -> wallet.credential.claims.remove("validUntil")),
                gives(
                        "ok",
                        "an issuer given as an object",
                        wallet -> wallet.credential.claims.compute("issuer", (name, did) -> map("id", did))));
    }

    @TestFactory
    Stream<DynamicTest> step_1_every_nonce_is_this_checks() {
        return Stream.of(
                gives(
                        "nonce-mismatch",
                        "a presentation made for another check",
                        wallet -> wallet.presentation.claims.put("nonce", "another")),
                gives("nonce-mismatch", "another state", wallet -> wallet.evidence.claims.put("state", "another")));
    }

    @TestFactory
    Stream<DynamicTest> step_2_the_tokens_are_fresh_and_for_this_shop() {
        return Stream.of(
                gives(
                        "evidence-expired",
                        "expired evidence",
                        wallet -> wallet.evidence.claims.put("exp", NOW.getEpochSecond() - 60)),
                gives("evidence-expired", "no exp", wallet -> wallet.evidence.claims.remove("exp")),
                gives("evidence-expired", "exp as text", wallet -> wallet.evidence.claims.put("exp", "9999999999")),
                gives(
                        "evidence-expired",
                        "evidence not yet valid",
                        wallet -> wallet.evidence.claims.put("nbf", NOW.getEpochSecond() + 61)),
                gives(
                        "evidence-expired",
                        "an expired presentation",
                        wallet -> wallet.presentation.claims.put("exp", NOW.getEpochSecond() - 60)),
                gives("wrong-audience", "no aud", wallet -> wallet.evidence.claims.remove("aud")),
                gives(
                        "wrong-audience",
                        "a longer aud",
                        wallet -> wallet.evidence.claims.compute("aud", (name, shop) -> shop + "/x")),
                gives(
                        "wrong-audience",
                        "a presentation for another shop",
                        wallet -> wallet.presentation.claims.put("aud", "https://other.example")));
    }

    @TestFactory
    Stream<DynamicTest> step_3_the_credentials_holder_signed_both_tokens() {
        return Stream.of(
                gives("holder-signature", "evidence by a stranger", wallet -> wallet.evidence.signer = STRANGER),
                gives(
                        "holder-signature",
                        "a presentation by a stranger",
                        wallet -> wallet.presentation.signer = STRANGER),
                gives("holder-signature", "a stranger's key in the headers", wallet -> {
                    for (SpanishWallet.Token token : List.of(wallet.evidence, wallet.presentation)) {
                        token.signer = STRANGER;
                        token.header.putAll(map("jwk", SpanishWallet.jwk(STRANGER), "kid", did(STRANGER)));
                    }
                    wallet.presentation.claims.put("holder", did(STRANGER));
                }),
                gives(
                        "holder-signature",
                        "a signature of zeros",
                        wallet -> wallet.evidence.afterSigning = token -> token.replaceFirst("[^.]*$", "A".repeat(86))),
                gives(
                        "algorithm-refused",
                        "alg none",
                        wallet -> wallet.evidence.afterSigning =
                                token -> withHeader(token, "none").replaceFirst("[^.]*$", "")),
                gives(
                        "algorithm-refused",
                        "HS256",
                        wallet -> wallet.presentation.afterSigning = token -> withHeader(token, "HS256")),
                gives(
                        "algorithm-refused",
                        "a critical extension",
                        wallet -> wallet.evidence.header.putAll(map("crit", List.of("x"), "x", 1))),
                gives(
                        "holder-unbound",
                        "no subject",
                        wallet -> wallet.credential.claims.put("credentialSubject", map())),
                gives(
                        "holder-unbound",
                        "a subject with no key",
                        wallet -> wallet.credential.claims.put("credentialSubject", map("id", "urn:uuid:1"))),
                gives(
                        "holder-unbound",
                        "a sub that is somebody else",
                        wallet -> wallet.credential.claims.put("sub", did(STRANGER))),
                gives(
                        "holder-unbound",
                        "a holder who is somebody else",
                        wallet -> wallet.presentation.claims.put("holder", did(STRANGER))));
    }

    @TestFactory
    Stream<DynamicTest> step_4_the_submission_meets_the_definition() {
        String mismatch = "submission-mismatch";
        return Stream.of(
                gives(mismatch, "another definition", wallet -> wallet.submission.put("definition_id", "another")),
                gives(mismatch, "no submission", wallet -> wallet.evidence.claims.remove("presentation_submission")),
                gives(mismatch, "no submission id", wallet -> wallet.submission.remove("id")),
                gives(mismatch, "an empty map", wallet -> wallet.submission.put("descriptor_map", List.of())),
                gives(
                        mismatch,
                        "a descriptor mapped twice",
                        wallet -> wallet.submission.put("descriptor_map", List.of(wallet.mapping, wallet.mapping))),
                gives(mismatch, "another descriptor", wallet -> wallet.mapping.put("id", "Age over 12")),
                gives(mismatch, "another format", wallet -> wallet.mapping.put("format", "ldp_vc")),
                gives(mismatch, "a path to nothing", wallet -> wallet.mapping.put("path", "$.verifiableCredential[1]")),
                gives(mismatch, "a path to something else", wallet -> wallet.mapping.put("path", "$.holder")),
                gives(mismatch, "a deep scan", wallet -> wallet.mapping.put("path", "$..verifiableCredential[0]")),
                gives(
                        mismatch,
                        "a filter script",
                        wallet -> wallet.mapping.put("path", "$.verifiableCredential[?(@.id)]")),
                gives(mismatch, "a wildcard", wallet -> wallet.mapping.put("path", "$.verifiableCredential[*]")),
                gives(mismatch, "a constraint's path absent", wallet -> wallet.credential.claims.remove("type")),
                gives(
                        mismatch,
                        "something that is no presentation",
                        wallet -> wallet.presentation.claims.put("type", List.of("Receipt"))),
                gives(
                        mismatch,
                        "no credential",
                        wallet -> wallet.presentation.claims.put("verifiableCredential", List.of())),
                gives(
                        mismatch,
                        "two credentials",
                        wallet -> wallet.presentation.claims.put(
                                "verifiableCredential",
                                List.of(wallet.envelopedCredential(), wallet.envelopedCredential()))),
                gives(
                        mismatch,
                        "two presentations",
                        wallet -> wallet.evidence.claims.put(
                                "vp_token", List.of(wallet.envelopedPresentation(), wallet.envelopedPresentation()))),
                gives(mismatch, "another media type", wallet -> wallet.credentialPrefix = "data:text/plain;"),
                gives(
                        "algorithm-refused",
                        "a credential signed RS256",
                        wallet -> wallet.credential.header.put("alg", "RS256")));
    }

    @TestFactory
    Stream<DynamicTest> step_5_the_credential_is_in_date() {
        return Stream.of(
                gives(
                        "ok",
                        "valid for one more second",
                        wallet -> wallet.credential.claims.put("validUntil", "2026-06-15T12:00:01+02:00")),
                gives(
                        "credential-expired",
                        "valid until now",
                        wallet -> wallet.credential.claims.put("validUntil", "2026-06-15T12:00:00+02:00")),
                gives(
                        "credential-expired",
                        "a past exp beside validUntil",
                        wallet -> wallet.credential.claims.put("exp", NOW.getEpochSecond() - 1)),
                gives(
                        "credential-expired",
                        "a past expirationDate",
                        wallet -> wallet.credential.claims.put("expirationDate", "2026-01-01T00:00:00Z")),
                gives(
                        "credential-not-yet-valid",
                        "valid from later",
                        wallet -> wallet.credential.claims.put("validFrom", "2026-06-15T10:01:01Z")),
                gives(
                        "malformed",
                        "an end on 30 February",
                        wallet -> wallet.credential.claims.put("validUntil", "2030-02-30T00:00:00Z")),
                gives(
                        "malformed",
                        "an end that is no date",
                        wallet -> wallet.credential.claims.put("validUntil", true)));
    }

    @TestFactory
    Stream<DynamicTest> step_6_the_type_is_k() {
        return Stream.of(
                        List.of("VerifiableCredential", "UD"),
                        List.of("VerifiableCredential", "k"),
                        List.of("K"),
                        List.of("VerifiableCredential", "AgeOver18Credential"))
                .map(types ->
                        gives("wrong-type", types.toString(), wallet -> wallet.credential.claims.put("type", types)));
    }

    @TestFactory
    Stream<DynamicTest> step_7_a_listed_issuer_signed_it() {
        return Stream.of(
                gives("issuer-signature", "another key under the listed name", wallet -> {
                    wallet.credential.signer = OTHER_ISSUER;
                    wallet.credential.header.putAll(
                            map("jwk", SpanishWallet.jwk(OTHER_ISSUER), "kid", did(OTHER_ISSUER)));
                }),
                gives("issuer-untrusted", "an unlisted issuer", wallet -> issuedBy(wallet, OTHER_ISSUER)),
                gives(
                        "issuer-untrusted",
                        "an iss that is somebody else",
                        wallet -> wallet.credential.claims.put("iss", did(OTHER_ISSUER))),
                gives(
                        "issuer-not-authorised",
                        "an issuer listed for another type",
                        wallet -> issuedBy(wallet, FOR_OTHER_TYPES)));
    }

    @Test
    void the_holders_key_type_decides_the_algorithm() {
        for (String kind : List.of("RSA", "Ed25519")) {
            assertThat(CHECK.reason("es", new SpanishWallet(CHECK.request("es"), NOW, keys(kind)).body()))
                    .as(kind)
                    .isEqualTo("ok");
        }
    }

    @Test
    void a_presentation_in_an_algorithm_that_was_not_offered_fails() {
        SpanishWallet wallet = new SpanishWallet(CHECK.request("es"), NOW, OTHER_ISSUER);
        wallet.presentation.header.put("alg", "RS256");
        assertThat(CHECK.reason("es", wallet.body())).isEqualTo("algorithm-refused");
    }

    private static void issuedBy(SpanishWallet wallet, KeyPair issuer) {
        wallet.credential.signer = issuer;
        wallet.credential.claims.put("issuer", did(issuer));
    }

    private static String withHeader(String token, String algorithm) {
        return Bytes.base64url(("{\"alg\":\"" + algorithm + "\"}").getBytes(UTF_8))
                + token.substring(token.indexOf('.'));
    }

    private static DynamicTest gives(String reason, String name, Consumer<SpanishWallet> change) {
        return dynamicTest(name, () -> {
            SpanishWallet wallet = new SpanishWallet(CHECK.request("es"), NOW);
            change.accept(wallet);
            assertThat(CHECK.reason("es", wallet.body())).isEqualTo(reason);
        });
    }
}
