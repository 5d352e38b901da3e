package app.carded.evidence.sdjwt;

import static app.carded.evidence.sdjwt.Answer.AUDIENCE;
import static app.carded.evidence.sdjwt.Answer.ISSUER;
import static app.carded.evidence.sdjwt.Answer.NONCE;
import static app.carded.evidence.sdjwt.Answer.NOW;
import static app.carded.evidence.sdjwt.Answer.SECONDS;
import static app.carded.evidence.sdjwt.Answer.TERMS;
import static app.carded.evidence.sdjwt.Answer.VCT;
import static app.carded.evidence.sdjwt.Answer.json;
import static app.carded.evidence.sdjwt.Answer.judge;
import static app.carded.evidence.sdjwt.Answer.relabelled;
import static app.carded.evidence.sdjwt.Answer.verify;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Identity;
import app.carded.evidence.Judge;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.input.Json;
import app.carded.peers.EudiSdJwt;
import app.carded.peers.EudiVerifier;
import app.carded.practice.eu.EuIssuer;
import app.carded.testing.Shops;
import app.carded.trust.Trusting;
import com.authlete.sd.Disclosure;
import com.authlete.sd.SDJWT;
import com.authlete.sd.SDObjectBuilder;
import eu.europa.ec.eudi.sdjwt.SdJwtVerificationException;
import eu.europa.ec.eudi.sdjwt.VerificationError;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** The presentation as a whole, and the issuer-signed JWT. */
class SdJwtVerifierTest {
    private static final List<List<String>> BIRTH_DATE = List.of(List.of("birthdate"));
    private static final Map<String, Reason> BY_BIRTH = Map.of("2008-06-15", Reason.OK, "2008-06-16", Reason.UNDER_AGE);
    private static final String GOOD = new Answer().compact();

    @Test
    void the_practice_pid_passes_on_the_18th_birthday_and_fails_the_day_before() {
        BY_BIRTH.forEach((born, expected) -> assertThat(
                        judge(ISSUER.sdJwtPid(LocalDate.parse(born), NOW).present(BIRTH_DATE, AUDIENCE, NONCE, NOW)))
                .isEqualTo(expected));
    }

    @Test
    void a_pid_whose_expiry_is_withheld_fails() {
        assertThat(judge(it -> {
                    it.payload.remove("exp");
                    it.digests.add(it.digest("an expiry that is not sent"));
                }))
                .isEqualTo(Reason.REQUIRED_FIELD_MISSING);
    }

    @Test
    void a_presentation_of_the_eudi_library_passes_for_an_adult_and_fails_for_a_minor() {
        BY_BIRTH.forEach((born, expected) -> {
            Map<String, ?> claims =
                    Map.of("birthdate", born, "age_equal_or_over", Map.of("16", true, "18", expected == Reason.OK));
            EudiSdJwt held = new EudiSdJwt(ISSUER.signer(), VCT, claims, NOW);

            assertThat(judge(held.present(BIRTH_DATE, AUDIENCE, NONCE, NOW))).isEqualTo(expected);
            assertThat(judge(held.present(List.of(List.of("age_equal_or_over", "18")), AUDIENCE, NONCE, NOW)))
                    .isEqualTo(expected);
        });
    }

    @Test
    void a_presentation_of_authletes_library_passes_for_an_adult_and_fails_for_a_minor() {
        BY_BIRTH.forEach((born, expected) -> {
            Answer answer = new Answer();
            SDObjectBuilder claims = new SDObjectBuilder("sha-512");
            Disclosure birthDate = claims.putSDClaim("birthdate", born);
            claims.putSDClaim("family_name", "Withheld");
            claims.putDecoyDigests(3);
            answer.payload.setAll(Json.mapper().<ObjectNode>valueToTree(claims.build(true)));
            SDJWT sdJwt = new SDJWT(answer.issuerKey.jws(answer.header, answer.payload), List.of(birthDate));
            answer.binding.put("sd_hash", sdJwt.getSDHash());

            assertThat(judge(answer.bind(sdJwt.toString()))).isEqualTo(expected);
        });
    }

    @Test
    void the_eudi_library_accepts_the_practice_pid_for_its_nonce_and_issuer_alone() throws GeneralSecurityException {
        Instant now = Instant.now();
        EuIssuer issuer = new EuIssuer(now);
        String shown = issuer.sdJwtPid(LocalDate.of(1990, 1, 1), now)
                .present(List.of(List.of("birthdate"), List.of("nationalities")), AUDIENCE, NONCE, now);
        EudiVerifier eudi = new EudiVerifier(issuer.anchor());
        EudiVerifier stranger = new EudiVerifier(new EuIssuer(now).anchor());

        assertThat(eudi.claims(shown, AUDIENCE, NONCE, VCT).toString())
                .contains("\"birthdate\":\"1990-01-01\"", "\"nationalities\":[\"UT\"]")
                .doesNotContain("family_name");
        assertThatThrownBy(() -> eudi.claims(shown, AUDIENCE, "another", VCT))
                .isInstanceOfSatisfying(
                        SdJwtVerificationException.class,
                        it -> assertThat(it.getReason()).isInstanceOf(VerificationError.KeyBindingFailed.class));
        assertThatThrownBy(() -> stranger.claims(shown, AUDIENCE, NONCE, VCT))
                .isInstanceOf(SdJwtVerificationException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "None", "HS256"})
    void an_issuer_algorithm_off_the_list_fails(String algorithm) {
        Answer answer = new Answer();
        String jwt = relabelled(answer.issuerKey.jws(answer.header, answer.payload), algorithm, "");

        assertThat(judge(answer.bind(jwt + "~" + answer.disclosures.get(0) + "~")))
                .isEqualTo(Reason.ALGORITHM_REFUSED);
    }

    @Test
    void a_critical_header_fails() {
        assertThat(judge(it -> it.header.put("new", 1).putArray("crit").add("new")))
                .isEqualTo(Reason.ALGORITHM_REFUSED);
    }

    @Test
    void a_trusted_certificate_beside_another_keys_signature_fails() {
        assertThat(judge(it -> it.issuerKey = it.holderKey)).isEqualTo(Reason.ISSUER_SIGNATURE);
    }

    @Test
    void an_issuer_that_only_shares_a_trusted_name_fails() {
        Identity stranger = new EuIssuer(NOW).signer();

        assertThat(judge(it -> {
                    it.issuerKey = stranger.key();
                    it.header.set("x5c", stranger.x5c());
                }))
                .isEqualTo(Reason.ISSUER_CERTIFICATE);
    }

    @Test
    void a_key_in_the_header_is_no_issuer() {
        assertThat(judge(it ->
                        it.header.set("jwk", it.issuerKey.verifyingKey().jwk()).remove("x5c")))
                .isEqualTo(Reason.ISSUER_UNTRUSTED);
    }

    @Test
    void an_issuer_counts_only_for_its_own_types() {
        Terms licencesOnly = Shops.trusting(ISSUER.anchor(), List.of(EuIssuer.MDL), NOW);

        assertThatThrownBy(() -> SdJwtVerifier.verify(GOOD, AUDIENCE, NONCE, List.of(VCT), licencesOnly))
                .hasMessage("issuer-not-authorised");
    }

    @ParameterizedTest
    @CsvSource({
        "vc+sd-jwt, OK",
        "application/DC+SD-JWT, OK",
        "JWT, WRONG_TYPE",
        "statuslist+jwt, WRONG_TYPE",
        ", WRONG_TYPE"
    })
    void the_media_type_must_be_an_sd_jwt_vcs(String type, Reason expected) {
        assertThat(judge(it -> it.header.put("typ", type))).isEqualTo(expected);
    }

    @Test
    void the_type_must_be_one_that_was_asked_for() {
        assertThat(judge(it -> it.payload.put("vct", "urn:example:loyalty"))).isEqualTo(Reason.WRONG_TYPE);
        assertThat(judge(it -> it.payload.remove("vct"))).isEqualTo(Reason.WRONG_TYPE);
        assertThatThrownBy(() -> SdJwtVerifier.verify(GOOD, AUDIENCE, NONCE, List.of("urn:example:other"), TERMS))
                .hasMessage("wrong-type");
    }

    @Test
    void a_national_type_passes_where_its_issuer_names_the_one_asked_for() {
        assertThat(judge(it -> it.payload
                        .put("vct", "urn:eudi:pid:ut:1")
                        .putArray("aka_vcts")
                        .add(VCT)))
                .isEqualTo(Reason.OK);
    }

    @ParameterizedTest
    @CsvSource({
        "exp, 1, OK",
        "exp, 0, CREDENTIAL_EXPIRED",
        "nbf, 60, OK",
        "nbf, 61, CREDENTIAL_NOT_YET_VALID",
        "iat, -99999999, OK",
        "iat, 61, CREDENTIAL_NOT_YET_VALID"
    })
    void the_dates_must_hold_now(String claim, long fromNow, Reason expected) {
        assertThat(judge(it -> it.payload.put(claim, SECONDS + fromNow))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'9999999999'", "null", "1e300", "[9999999999]"})
    void a_date_that_is_no_number_of_seconds_fails(String value) {
        assertThat(judge(it -> it.payload.set("exp", json(value)))).isEqualTo(Reason.MALFORMED);
    }

    @Test
    void a_credential_for_another_audience_fails() {
        assertThat(judge(it -> it.payload.put("aud", "another shop"))).isEqualTo(Reason.WRONG_AUDIENCE);
        assertThat(judge(it -> it.payload.putArray("aud").add("another shop").add(AUDIENCE)))
                .isEqualTo(Reason.OK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iss", "nbf", "exp", "cnf", "aka_vcts", "vct#integrity", "status"})
    void a_claim_that_decides_validity_may_not_be_selective(String claim) {
        assertThat(judge(it -> {
                    it.payload.remove(claim);
                    it.digests.add(it.disclose("['salt','%s',%d]".formatted(claim, SECONDS + 1)));
                }))
                .isEqualTo(Reason.DISCLOSURE_INVALID);
    }

    @Test
    void a_status_with_a_part_withheld_fails() {
        assertThat(judge(it -> it.payload.set("status", json("{'_sd':['withheld']}"))))
                .isEqualTo(Reason.DISCLOSURE_INVALID);
    }

    @Test
    void a_credential_that_the_cached_status_list_revokes_fails() {
        URI list = URI.create("https://issuer.example/status/1");
        Terms terms = Shops.terms(
                new Trusting()
                        .certificate(ISSUER.anchor(), VCT)
                        .statusList(list, 7)
                        .snapshot(),
                NOW);

        Map.of(7, Reason.REVOKED, 8, Reason.OK).forEach((index, expected) -> {
            Answer answer = new Answer();
            answer.payload.set("status", json("{'status_list':{'idx':%d,'uri':'%s'}}".formatted(index, list)));

            assertThat(Judge.verdict(verify(answer.compact()), terms, NONCE).reason())
                    .isEqualTo(expected);
        });
    }

    @Test
    void a_presentation_past_its_limits_fails() {
        assertThat(judge(it -> it.payload.put("picture", "x".repeat(Presentation.MAX_LENGTH))))
                .isEqualTo(Reason.MALFORMED);
        assertThat(judge(it -> discloseMore(it, Presentation.MAX_DISCLOSURES))).isEqualTo(Reason.MALFORMED);
        assertThat(judge(it -> discloseMore(it, Presentation.MAX_DISCLOSURES - 1)))
                .isEqualTo(Reason.OK);
    }

    @Test
    void a_presentation_of_exactly_the_limit_is_read() {
        String jwt = new Answer().unbound();
        assertThat(judge(jwt + "A".repeat(Presentation.MAX_LENGTH - jwt.length() - 1) + "~"))
                .isEqualTo(Reason.HOLDER_UNBOUND);
    }

    @Test
    void an_end_that_no_calendar_holds_is_malformed() {
        assertThat(judge(it -> it.payload.put("exp", 1e15))).isEqualTo(Reason.MALFORMED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~", "~~", "a.b.c", "a.b.c~a.b.c", "{\"payload\":\"e30\",\"signatures\":[]}"})
    void what_is_no_compact_presentation_fails(String text) {
        assertThat(judge(text)).isEqualTo(Reason.MALFORMED);
    }

    @Test
    void a_verified_credential_prints_no_claim() {
        assertThat(verify(GOOD)).hasToString("VerifiedSdJwt[" + VCT + "]");
    }

    /** The last character is spared: four of its bits are base64's padding. */
    @Property(seed = "9901", tries = 1000)
    void any_changed_character_fails_and_none_crashes_the_verifier(
            @ForAll @IntRange(max = 9999) int place, @ForAll @CharRange(from = ' ', to = '\u0101') char value) {
        StringBuilder changed = new StringBuilder(GOOD);
        changed.setCharAt(place % (GOOD.length() - 1), value);

        assertThat(judge(changed.toString()) == Reason.OK).isEqualTo(GOOD.contentEquals(changed));
    }

    private static void discloseMore(Answer answer, int count) {
        for (int each = 0; each < count; each++) {
            answer.digests.add(answer.disclose("['salt','claim%d',0]".formatted(each)));
        }
    }
}
