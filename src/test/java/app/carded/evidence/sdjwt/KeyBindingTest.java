package app.carded.evidence.sdjwt;

import static app.carded.evidence.sdjwt.Answer.AUDIENCE;
import static app.carded.evidence.sdjwt.Answer.NONCE;
import static app.carded.evidence.sdjwt.Answer.SECONDS;
import static app.carded.evidence.sdjwt.Answer.judge;
import static app.carded.evidence.sdjwt.Answer.relabelled;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyBindingTest {
    private final Answer answer = new Answer();

    @Test
    void a_presentation_without_key_binding_fails_whether_or_not_it_names_a_key() {
        assertThat(judge(answer.unbound())).isEqualTo(Reason.HOLDER_UNBOUND);
        answer.payload.remove("cnf");
        assertThat(judge(answer.unbound())).isEqualTo(Reason.HOLDER_UNBOUND);
    }

    @Test
    void a_disclosure_in_the_last_place_is_no_key_binding() {
        assertThat(judge(answer.unbound() + answer.disclosures.get(0))).isEqualTo(Reason.MALFORMED);
    }

    @Test
    void the_key_comes_from_the_credential_alone() {
        SigningKey thief = SigningKey.generate(KeyType.P256);

        assertThat(judge(it -> {
                    it.holderKey = thief;
                    it.bindingHeader.set("jwk", thief.verifyingKey().jwk());
                }))
                .isEqualTo(Reason.HOLDER_SIGNATURE);
        assertThat(judge(it ->
                        it.bindingHeader.set("jwk", it.payload.remove("cnf").get("jwk"))))
                .isEqualTo(Reason.HOLDER_UNBOUND);
    }

    @ParameterizedTest
    @EnumSource(names = {"P384", "ED25519", "RSA"})
    void other_kinds_of_holder_key_pass(KeyType type) {
        answer.holderKey = SigningKey.generate(type);
        answer.payload
                .putObject("cnf")
                .set("jwk", answer.holderKey.verifyingKey().jwk());

        assertThat(judge(answer.compact())).isEqualTo(Reason.OK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "HS256"})
    void a_holder_algorithm_off_the_list_fails(String algorithm) {
        String sdJwt = answer.unbound();
        String binding = answer.bind(sdJwt).substring(sdJwt.length());

        assertThat(judge(sdJwt + relabelled(binding, algorithm, ""))).isEqualTo(Reason.ALGORITHM_REFUSED);
    }

    @Test
    void another_kind_of_jwt_is_no_key_binding() {
        assertThat(judge(it -> it.bindingHeader.put("typ", "JWT"))).isEqualTo(Reason.HOLDER_UNBOUND);
        assertThat(judge(it -> it.bindingHeader.remove("typ"))).isEqualTo(Reason.HOLDER_UNBOUND);
    }

    @ParameterizedTest
    @CsvSource({"-300, OK", "-301, EVIDENCE_EXPIRED", "60, OK", "61, EVIDENCE_EXPIRED"})
    void it_must_have_been_made_just_now(long fromNow, Reason expected) {
        assertThat(judge(it -> it.binding.put("iat", SECONDS + fromNow))).isEqualTo(expected);
    }

    @Test
    void its_own_dates_hold_where_it_has_them() {
        assertThat(judge(it -> it.binding.put("exp", SECONDS))).isEqualTo(Reason.EVIDENCE_EXPIRED);
        assertThat(judge(it -> it.binding.put("nbf", SECONDS + 61))).isEqualTo(Reason.EVIDENCE_EXPIRED);
    }

    @Test
    void an_answer_to_another_check_fails() {
        assertThat(judge(it -> it.binding.put("nonce", "another-check"))).isEqualTo(Reason.NONCE_MISMATCH);
    }

    @Test
    void an_answer_to_another_verifier_fails() {
        assertThat(judge(it -> it.binding.put("aud", "x509_san_dns:other.example")))
                .isEqualTo(Reason.WRONG_AUDIENCE);
    }

    @Test
    void audience_and_nonce_are_single_strings() {
        assertThat(judge(it -> it.binding.putArray("aud").add(AUDIENCE))).isEqualTo(Reason.WRONG_AUDIENCE);
        assertThat(judge(it -> it.binding.putArray("nonce").add(NONCE))).isEqualTo(Reason.NONCE_MISMATCH);
    }

    @ParameterizedTest
    @CsvSource({"iat, MALFORMED", "aud, WRONG_AUDIENCE", "nonce, NONCE_MISMATCH", "sd_hash, DIGEST_MISMATCH"})
    void each_of_its_claims_is_required(String claim, Reason expected) {
        String sdJwt = answer.unbound();
        answer.binding.put("sd_hash", answer.digest(sdJwt)).remove(claim);

        assertThat(judge(sdJwt + answer.holderKey.jws(answer.bindingHeader, answer.binding)))
                .isEqualTo(expected);
    }

    @Test
    void a_disclosure_added_or_dropped_after_binding_fails() {
        answer.digests.add(answer.disclose("['salt','sex',0]"));
        String extra = answer.disclosures.get(1) + "~";
        String both = answer.unbound();
        String one = both.replace(extra, "");

        assertThat(judge(answer.bind(both).replace(extra, ""))).isEqualTo(Reason.DIGEST_MISMATCH);
        assertThat(judge(answer.bind(one).replace(one, both))).isEqualTo(Reason.DIGEST_MISMATCH);
    }

    @Test
    void its_hash_is_the_one_of_the_disclosures() {
        answer.hash = "SHA-384";
        answer.payload.put("_sd_alg", "sha-384").putArray("_sd").add(answer.digest(answer.disclosures.get(0)));

        assertThat(judge(answer.compact())).isEqualTo(Reason.OK);
        answer.hash = "SHA-256";
        assertThat(judge(answer.compact())).isEqualTo(Reason.DIGEST_MISMATCH);
    }
}
