package app.carded.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Json;
import app.carded.practice.Holder;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Format;
import app.carded.trust.StatusReference;
import app.carded.trust.TrustSnapshot;
import app.carded.trust.Trusting;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today is 15 June 2026, so a sale at 18 needs a birth on 15 June 2008 or before. */
class JudgeTest {
    private static final String OVER_18 = "AgeOver18Credential";
    private static final String ISSUER = Holder.fresh().did();
    private static final URI LIST = URI.create("https://issuer.example/status");

    private final Judging shop = Judging.over(18);

    @Test
    void type_k_proves_eighteen_and_no_more() {
        assertThat(shop.w3c("K", "{}")).isEqualTo(Reason.OK);
        assertThat(Judging.over(19).w3c("K", "{'isOver21': true}")).isEqualTo(Reason.AGE_NOT_PROVEN);
    }

    @Test
    void a_type_with_no_definition_in_its_format_fails() {
        assertThat(shop.w3c("UD", "{}")).isEqualTo(Reason.WRONG_TYPE);
        assertThat(shop.reason(Format.SD_JWT, "K", "{}")).isEqualTo(Reason.WRONG_TYPE);
    }

    @ParameterizedTest
    @CsvSource({
        "true, OK",
        "false, UNDER_AGE",
        "\"true\", STATEMENT_MALFORMED",
        "1, STATEMENT_MALFORMED",
        "null, REQUIRED_FIELD_MISSING"
    })
    void is_over_18_must_be_the_boolean_true(String value, Reason expected) {
        assertThat(shop.w3c(OVER_18, "{'isOver18': " + value + "}")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            least_loa = 0            | 'loa': 'LoA1'                        | OK
            least_loa = 2            | 'loa': 'LoA2'                        | OK
            least_loa = 2            | 'loa': 'high'                        | OK
            least_loa = 2            | 'loa': 'LoA1'                        | CONFIDENCE_TOO_LOW
            least_loa = 2            | 'loa': 'LoA9'                        | CONFIDENCE_TOO_LOW
            least_loa = 2            | 'type': 'Person'                     | CONFIDENCE_TOO_LOW
            methods = ['passport']   | 'verificationMethod': 'passport'     | OK
            methods = ['passport']   | 'verificationMethod': 'credit_card'  | METHOD_REFUSED
            methods = ['passport']   | 'type': 'Person'                     | METHOD_REFUSED
            compare_session = false  | 'session': 'the-gateway'             | OK
            compare_session = true   | 'session': 'the-gateway'             | SESSION_MISMATCH
            compare_session = true   | 'session': 'this-check'              | OK
            compare_session = true   | 'type': 'Person'                     | OK
            """)
    void loa_method_and_session_feed_the_policy(String policy, String member, Reason expected) {
        assertThat(shop.withPolicy(policy).w3c(OVER_18, "{'isOver18': true, " + member + "}"))
                .isEqualTo(expected);
    }

    @Test
    void a_policy_spares_the_kinds_that_cannot_state_assurance() {
        Judging strict = shop.withPolicy(
                "methods = ['passport']\nleast_loa = 3\nleast_confidence = 'strict'\nleast_probability = 99");
        assertThat(strict.w3c("K", "{}")).isEqualTo(Reason.OK);
        assertThat(strict.mdl("{'age_over_18': true}")).isEqualTo(Reason.OK);
    }

    @Test
    void an_empty_list_of_methods_is_not_taken_to_mean_any() {
        assertThatThrownBy(() -> shop.withPolicy("methods = []"))
                .hasMessageContaining("line 5: policy.methods is empty");
    }

    @ParameterizedTest
    @CsvSource({
        "2008-06-15T23:59:59-12:00, OK",
        "2008-06-16T00:00:00+14:00, UNDER_AGE",
        "2008-06-15T00:00:00.000Z, OK",
        "2008-06-15, OK",
        "2008-05, OK",
        "2008, AGE_NOT_PROVEN",
        "1990-02-30T00:00:00Z, STATEMENT_IMPOSSIBLE",
        "0000-06-15, STATEMENT_IMPOSSIBLE",
        "2030-01-01, STATEMENT_IMPOSSIBLE",
        "15/06/1990, STATEMENT_MALFORMED",
        "1990-06-15T25:00:00Z, STATEMENT_MALFORMED",
        "1990-06-15 or so, STATEMENT_MALFORMED",
        "-1990-06-15, STATEMENT_MALFORMED"
    })
    void only_the_written_date_of_birth_counts(String written, Reason expected) {
        assertThat(shop.w3c("VerifiedPerson", "{'name': [{'type': 'legalName'}], 'birthDate': '" + written + "'}"))
                .isEqualTo(expected);
        assertThat(shop.w3c(
                        "BasicPerson",
                        "{'names': [{}], 'issuanceDate': '2026-01-01T00:00:00Z', 'dateOfBirth': '" + written + "'}"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            VerifiedPerson | {'birthDate': '1990-01-01'}
            VerifiedPerson | {'name': [], 'birthDate': '1990-01-01'}
            VerifiedPerson | {'name': [{}], 'dateOfBirth': '1990-01-01'}
            BasicPerson    | {'names': [{}], 'dateOfBirth': '1990-01-01'}
            BasicPerson    | {'names': ' ', 'issuanceDate': '2026-01-01', 'dateOfBirth': '1990-01-01'}
            """)
    void a_person_without_a_required_field_fails(String type, String subject) {
        assertThat(shop.w3c(type, subject)).isEqualTo(Reason.REQUIRED_FIELD_MISSING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'age_over_18': true}                                   | OK
            {'age_over_21': true}                                   | OK
            {'age_over_18': true, 'age_over_21': false}             | OK
            {'age_over_18': true, 'birth_date': '2008-06-15'}       | OK
            {'age_over_16': true}                                   | AGE_NOT_PROVEN
            {'age_over_21': false}                                  | AGE_NOT_PROVEN
            {'age_over_': true, 'age_over_18x': true}               | AGE_NOT_PROVEN
            {}                                                      | AGE_NOT_PROVEN
            {'age_over_18': false}                                  | UNDER_AGE
            {'age_over_18': 1}                                      | STATEMENT_MALFORMED
            {'birth_date': 1990}                                    | STATEMENT_MALFORMED
            {'age_over_999': true}                                  | STATEMENT_IMPOSSIBLE
            {'age_over_18': false, 'age_over_21': true}             | STATEMENT_IMPOSSIBLE
            {'age_over_18': true, 'birth_date': '2008-06-16'}       | STATEMENT_IMPOSSIBLE
            {'age_over_18': false, 'birth_date': '2008-06-15'}      | STATEMENT_IMPOSSIBLE
            """)
    void all_that_a_wallet_discloses_must_agree(String elements, Reason expected) {
        assertThat(shop.mdl(elements)).isEqualTo(expected);
    }

    @Test
    void a_threshold_counts_only_where_the_definition_points() {
        assertThat(shop.pid("{'age_equal_or_over': {'18': true}}")).isEqualTo(Reason.OK);
        assertThat(shop.pid("{'18': true, 'guardian': {'age_equal_or_over': {'18': true}}}"))
                .isEqualTo(Reason.AGE_NOT_PROVEN);
        assertThat(shop.reason(Format.MDOC, "org.iso.18013.5.1.mDL", "{'other': {'age_over_18': true}}"))
                .isEqualTo(Reason.AGE_NOT_PROVEN);
    }

    @Test
    void a_forbidden_birth_date_never_passes_but_may_still_contradict() {
        Judging discreet = shop.withPolicy("birth_date = false");
        assertThat(discreet.mdl("{'birth_date': '1990-01-01'}")).isEqualTo(Reason.BIRTH_DATE_FORBIDDEN);
        assertThat(discreet.mdl("{'birth_date': '1990-01-01', 'age_over_18': true}"))
                .isEqualTo(Reason.OK);
        assertThat(discreet.mdl("{'birth_date': '2015-01-01', 'age_over_18': true}"))
                .isEqualTo(Reason.STATEMENT_IMPOSSIBLE);
    }

    /** 15 June 2008 is day 50,569 since 1870. */
    @ParameterizedTest
    @CsvSource({
        "50569, OK",
        "\"50569\", OK",
        "50570, UNDER_AGE",
        "0, STATEMENT_IMPOSSIBLE",
        "-1, STATEMENT_MALFORMED",
        "40000.5, STATEMENT_MALFORMED",
        "\"1990-01-01\", STATEMENT_MALFORMED",
        "4295007296, STATEMENT_MALFORMED",
        "null, AGE_NOT_PROVEN"
    })
    void a_driving_licence_counts_days_since_1870(String days, Reason expected) {
        assertThat(shop.w3c("DrivingLicence", "{'expires': 60000, 'birthdate': " + days + "}"))
                .isEqualTo(expected);
    }

    /** Today is day 57,143. */
    @ParameterizedTest
    @CsvSource({"57143, OK", "57142, CREDENTIAL_EXPIRED", "true, STATEMENT_MALFORMED"})
    void a_driving_licence_is_good_through_the_day_that_it_expires(String days, Reason expected) {
        assertThat(shop.w3c("DrivingLicence", "{'birthdate': 40000, 'expires': " + days + "}"))
                .isEqualTo(expected);
    }

    @Test
    void on_a_birth_certificate_the_childs_date_decides_and_never_a_parents() {
        String parents = "'father': {'birthdate': 36000}, 'mother': {'birthdate': 37000}, 'birthdate': 36000";
        assertThat(shop.w3c("BirthCertificate", "{" + parents + ", 'child': {'birthdate': 50569}}"))
                .isEqualTo(Reason.OK);
        assertThat(shop.w3c("BirthCertificate", "{" + parents + ", 'child': {'birthdate': 50570}}"))
                .isEqualTo(Reason.UNDER_AGE);
        assertThat(shop.w3c("BirthCertificate", "{" + parents + "}")).isEqualTo(Reason.AGE_NOT_PROVEN);
    }

    @ParameterizedTest
    @CsvSource({"2, OK", "1, UNDER_AGE", "0, AGE_NOT_PROVEN", "3, STATEMENT_MALFORMED", "true, STATEMENT_MALFORMED"})
    void in_the_bool_encoding_one_is_false(String code, Reason expected) {
        Judging own = shop.withDefinition("""
                type = "ClubCard"
                format = "w3c"
                under = ["credentialSubject"]
                holder = "member"
                claims = [
                  {element = "age_over", path = "adult", threshold = 18, encoding = "bool", subject = "member"},
                  {element = "birthdate", path = "sponsorBorn", subject = "sponsor"},
                ]
                """);
        assertThat(own.w3c("ClubCard", "{'sponsorBorn': '1970-01-01', 'adult': " + code + "}"))
                .isEqualTo(expected);
    }

    @Test
    void a_revoked_credential_fails() {
        TrustSnapshot trust =
                new Trusting().did(ISSUER, "K").statusList(LIST, 3).snapshot();
        assertThat(withStatus(shop, trust, 3)).isEqualTo(Verdict.of(Reason.REVOKED));
        assertThat(withStatus(shop.withPolicy("unknown_status = 'refuse'"), trust, 2))
                .isEqualTo(Verdict.of(Reason.OK));
    }

    @Test
    void an_unknown_status_is_noted_and_the_policy_decides() {
        TrustSnapshot trust = new Trusting().did(ISSUER, "K").snapshot();
        Judging strict = shop.withPolicy("unknown_status = 'refuse'");
        assertThat(withStatus(shop, trust, 3)).isEqualTo(new Verdict(Reason.OK, List.of(LIST)));
        assertThat(withStatus(strict, trust, 3)).isEqualTo(new Verdict(Reason.STATUS_UNKNOWN, List.of(LIST)));

        VerifiedCredential crlUnseen =
                new Judging.Shown(Format.W3C, "K", Json.object(), Optional.empty(), List.of(LIST));
        assertThat(Judge.verdict(crlUnseen, strict.terms(trust), Judging.NONCE))
                .isEqualTo(new Verdict(Reason.STATUS_UNKNOWN, List.of(LIST)));
    }

    @Test
    void only_kinds_that_can_prove_the_rule_are_asked_for() {
        assertThat(asked(shop, Judging.NOBODY)).containsExactlyInAnyOrder("K", OVER_18, "ProofOfAge");
        assertThat(asked(Judging.over(21), Judging.NOBODY)).containsExactly("ProofOfAge");
    }

    @Test
    void a_whole_identity_is_asked_for_only_where_its_issuer_is_trusted_and_birth_dates_are_allowed() {
        TrustSnapshot trust = new Trusting().did(ISSUER, "VerifiedPerson").snapshot();
        assertThat(asked(shop, trust)).contains("VerifiedPerson").doesNotContain("BasicPerson");
        assertThat(asked(shop.withPolicy("birth_date = false"), trust)).doesNotContain("VerifiedPerson");
    }

    @ParameterizedTest
    @CsvSource({"2030-01-01, OK", "2030-01, STATEMENT_MALFORMED", "never, STATEMENT_MALFORMED"})
    void an_end_must_name_a_day(String end, Reason expected) {
        Judging own = shop.withDefinition("""
    type = "ClubCard"
    format = "w3c"
    under = ["credentialSubject"]
    claims = [{element = "birthdate", path = "born"}, {element = "expires", path = "end"}]
    """);
        assertThat(own.w3c("ClubCard", "{'born': '1970-01-01', 'end': '" + end + "'}"))
                .isEqualTo(expected);
    }

    private static List<String> asked(Judging shop, TrustSnapshot trust) {
        return shop.terms(trust).asked(Format.W3C).stream()
                .map(CredentialDefinition::type)
                .toList();
    }

    private static Verdict withStatus(Judging shop, TrustSnapshot trust, int index) {
        StatusReference status = new StatusReference(LIST, index, trust.byDid(ISSUER, null, "K", Judging.NOW));
        return Judge.verdict(
                new Judging.Shown(Format.W3C, "K", Json.object(), Optional.of(status), List.of()),
                shop.terms(trust),
                Judging.NONCE);
    }
}
