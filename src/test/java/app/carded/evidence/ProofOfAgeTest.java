package app.carded.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Today is 15 June 2026, so a sale at 18 needs a birth on 15 June 2008 or before. */
class ProofOfAgeTest {
    private static final String OVER_18 = "{'type': 'AgeBoolean', 'ageOver': true, 'ageThreshold': 18}";
    private static final String ABOUT_30 = "{'minimumAge': 30}";

    private final Judging shop = Judging.over(18);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            AgeDate    | 'year': 2008, 'month': 6, 'day': 15        | OK
            AgeDate    | 'year': 2008, 'month': 6, 'day': 16        | UNDER_AGE
            AgeDate    | 'year': 2008, 'month': 5                   | OK
            AgeDate    | 'year': 2008, 'month': 6, 'day': null      | AGE_NOT_PROVEN
            AgeDate    | 'year': 2007, 'month': null, 'day': null   | OK
            AgeDate    | 'year': 2007.0                             | OK
            AgeDate    | 'year': 2008                               | AGE_NOT_PROVEN
            AgeDate    | 'year': 2026                               | UNDER_AGE
            AgeDate    | 'year': 1895, 'month': 6, 'day': 16        | OK
            AgeDate    | 'year': 1895, 'month': 6, 'day': 15        | STATEMENT_IMPOSSIBLE
            AgeDate    | 'year': 90                                 | STATEMENT_IMPOSSIBLE
            AgeDate    | 'year': 2026, 'month': 6, 'day': 16        | STATEMENT_IMPOSSIBLE
            AgeDate    | 'year': 1990, 'month': 13                  | STATEMENT_IMPOSSIBLE
            AgeDate    | 'year': 1990, 'month': 0                   | STATEMENT_IMPOSSIBLE
            AgeDate    | 'year': 1990, 'month': 2, 'day': 29        | STATEMENT_IMPOSSIBLE
            AgeDate    | 'year': 4294969286                         | STATEMENT_IMPOSSIBLE
            AgeDate    | 'year': 1990, 'day': 1                     | STATEMENT_MALFORMED
            AgeDate    | 'year': '1990'                             | STATEMENT_MALFORMED
            AgeDate    | 'year': 1990.5                             | STATEMENT_MALFORMED
            AgeDate    | 'month': 1                                 | STATEMENT_MALFORMED
            AgeBoolean | 'ageOver': true, 'ageThreshold': 18        | OK
            AgeBoolean | 'ageOver': true, 'ageThreshold': 65        | OK
            AgeBoolean | 'ageOver': true, 'ageThreshold': 17        | AGE_NOT_PROVEN
            AgeBoolean | 'ageOver': false, 'ageThreshold': 18       | UNDER_AGE
            AgeBoolean | 'ageOver': false, 'ageThreshold': 65       | AGE_NOT_PROVEN
            AgeBoolean | 'ageOver': true, 'ageThreshold': 131       | STATEMENT_IMPOSSIBLE
            AgeBoolean | 'ageOver': false, 'ageThreshold': 0        | STATEMENT_IMPOSSIBLE
            AgeBoolean | 'ageOver': 'true', 'ageThreshold': 18      | STATEMENT_MALFORMED
            AgeBoolean | 'ageOver': true                            | STATEMENT_MALFORMED
            AgeBoolean | 'ageThreshold': 18                         | STATEMENT_MALFORMED
            AgeRange   | 'minimumAge': 18, 'maximumAge': 18         | OK
            AgeRange   | 'minimumAge': 18                           | OK
            AgeRange   | 'minimumAge': 17, 'maximumAge': 65         | AGE_NOT_PROVEN
            AgeRange   | 'maximumAge': 65                           | AGE_NOT_PROVEN
            AgeRange   | 'minimumAge': 13, 'maximumAge': 17         | UNDER_AGE
            AgeRange   | 'minimumAge': 30, 'maximumAge': 29         | STATEMENT_IMPOSSIBLE
            AgeRange   | 'minimumAge': -1                           | STATEMENT_IMPOSSIBLE
            AgeRange   | 'minimumAge': 30, 'maximumAge': 131        | STATEMENT_IMPOSSIBLE
            AgeRange   | 'minimumAge': 30, 'year': 2015             | STATEMENT_MALFORMED
            """)
    void a_statement_reads_alike_as_ratified_and_as_drafted(String type, String fields, Reason expected) {
        assertThat(shop.verified("{'type': '%s', %s}".formatted(type, fields))).isEqualTo(expected);
        assertThat(shop.verified("{%s}".formatted(fields))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type': 'AgeBoolean'}",
                "{'type': 'AgeBoolean', 'minimumAge': 30}",
                "{'type': 'Other', 'minimumAge': 30}",
                "{'type': 7, 'minimumAge': 30}",
                "{'age': 30}",
                "[{'minimumAge': 30}]",
                "30",
                "true",
                "'over 18'"
            })
    void a_statement_whose_form_is_in_doubt_is_malformed(String statement) {
        assertThat(shop.verified(statement)).isEqualTo(Reason.STATEMENT_MALFORMED);
    }

    @Test
    void a_range_with_no_bounds_proves_nothing() {
        assertThat(shop.verified("{'type': 'AgeRange'}")).isEqualTo(Reason.AGE_NOT_PROVEN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'minimumAge': 25, 'maximumAge': 29}     | OK
            {'minimumAge': 24, 'maximumAge': 60}     | ESTIMATE_WITHIN_MARGIN
            {'ageOver': true, 'ageThreshold': 25}    | OK
            {'ageOver': true, 'ageThreshold': 18}    | ESTIMATE_WITHIN_MARGIN
            {'year': 2001, 'month': 6, 'day': 15}    | OK
            {'year': 2001, 'month': 6, 'day': 16}    | ESTIMATE_WITHIN_MARGIN
            {'year': 2001}                           | ESTIMATE_WITHIN_MARGIN
            {'maximumAge': 60}                       | AGE_NOT_PROVEN
            {'minimumAge': 12, 'maximumAge': 15}     | UNDER_AGE
            """)
    void an_estimate_in_any_form_must_clear_the_margin(String statement, Reason expected) {
        assertThat(shop.estimated(statement, "")).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'age estimation'", "{'value': 'ageEstimation', 'enumDefinition': 'https://issuer.example/e'}"})
    void no_spelling_of_estimation_escapes_the_margin(String spelling) {
        assertThat(shop.proofOfAge(spelling, "'facialScan'", OVER_18, "")).isEqualTo(Reason.ESTIMATE_WITHIN_MARGIN);
    }

    @Test
    void a_proof_that_is_neither_verified_nor_estimated_is_refused() {
        assertThat(shop.proofOfAge("'ageInference'", "'documentScan'", ABOUT_30, ""))
                .isEqualTo(Reason.METHOD_REFUSED);
    }

    @Test
    void the_manager_may_refuse_all_estimates() {
        Judging strict = shop.withPolicy("estimates = false");
        assertThat(strict.estimated(ABOUT_30, "")).isEqualTo(Reason.METHOD_REFUSED);
        assertThat(strict.verified(ABOUT_30)).isEqualTo(Reason.OK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'inPersonCheck'                                                    | OK             | OK
            'in person check'                                                  | OK             | OK
            {'value': 'bankId', 'enumDefinition': 'https://issuer.example/e'}  | OK             | OK
            {'value': 'palm', 'enumDefinition': 'https://issuer.example/e'}    | OK             | METHOD_REFUSED
            'documentScan'                                                     | OK             | METHOD_REFUSED
            'credit card check'                                                | OK             | METHOD_REFUSED
            'facialScan'                                                       | OK             | METHOD_REFUSED
            'voiceCheck'                                                       | OK             | METHOD_REFUSED
            {'value': 'bankId'}                                    | STATEMENT_MALFORMED    | STATEMENT_MALFORMED
            7                                                      | STATEMENT_MALFORMED    | STATEMENT_MALFORMED
            null                                                   | REQUIRED_FIELD_MISSING | REQUIRED_FIELD_MISSING
            """)
    void any_method_counts_until_the_policy_names_some(String method, Reason byDefault, Reason whenNamed) {
        assertThat(shop.proofOfAge("'ageVerification'", method, OVER_18, "")).isEqualTo(byDefault);
        assertThat(shop.withPolicy("methods = ['In-person check', 'bank_id']")
                        .proofOfAge("'ageVerification'", method, OVER_18, ""))
                .isEqualTo(whenNamed);
    }

    @ParameterizedTest
    @CsvSource({
        "asserted, false, false",
        "basic, true, false",
        "standard, true, false",
        "enhanced, true, true",
        "strict, true, true",
        "superb, false, false",
        ", true, false"
    })
    void confidence_must_reach_the_least_level(@Nullable String level, boolean byDefault, boolean whenEnhanced) {
        String stated = level == null ? "" : ", 'levelOfConfidence': '" + level + "'";
        assertThat(shop.verified(OVER_18, stated)).isEqualTo(byDefault ? Reason.OK : Reason.CONFIDENCE_TOO_LOW);
        assertThat(shop.withPolicy("least_confidence = 'enhanced'").verified(OVER_18, stated))
                .isEqualTo(whenEnhanced ? Reason.OK : Reason.CONFIDENCE_TOO_LOW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'probabilityOfCorrectness': 95                                | OK
            'probabilityOfCorrectness': 99.5                              | OK
            'probabilityOfCorrectness': 94.9                              | CONFIDENCE_TOO_LOW
            'probabilityOfCorrectness': 50, 'levelOfConfidence': 'strict' | CONFIDENCE_TOO_LOW
            'probabilityOfCorrectness': null                              | CONFIDENCE_TOO_LOW
            'levelOfConfidence': 'standard'                               | OK
            'levelOfConfidence': 'basic'                                  | CONFIDENCE_TOO_LOW
            'probabilityOfCorrectness': 101                               | STATEMENT_IMPOSSIBLE
            'probabilityOfCorrectness': -1                                | STATEMENT_IMPOSSIBLE
            'probabilityOfCorrectness': '99'                              | STATEMENT_MALFORMED
            """)
    void an_estimate_must_reach_the_least_probability(String stated, Reason expected) {
        assertThat(shop.withPolicy("least_probability = 95").estimated(ABOUT_30, ", " + stated))
                .isEqualTo(expected);
    }

    @Test
    void an_estimate_that_states_no_level_has_that_of_its_probability() {
        assertThat(shop.estimated(ABOUT_30, ", 'probabilityOfCorrectness': 90")).isEqualTo(Reason.OK);
        assertThat(shop.estimated(ABOUT_30, ", 'probabilityOfCorrectness': 89.9"))
                .isEqualTo(Reason.CONFIDENCE_TOO_LOW);
    }

    @Test
    void a_date_fails_where_the_manager_forbids_birth_dates() {
        Judging discreet = shop.withPolicy("birth_date = false");
        assertThat(discreet.verified("{'year': 1990}")).isEqualTo(Reason.BIRTH_DATE_FORBIDDEN);
        assertThat(discreet.verified(OVER_18)).isEqualTo(Reason.OK);
    }

    @ParameterizedTest
    @CsvSource({
        "0, true, AGE_NOT_PROVEN",
        "130, true, OK",
        "130, false, AGE_NOT_PROVEN",
        "131, false, STATEMENT_IMPOSSIBLE"
    })
    void a_threshold_runs_from_0_to_130(int threshold, boolean over, Reason expected) {
        assertThat(Judging.over(18).verified("{'ageOver': %s, 'ageThreshold': %d}".formatted(over, threshold)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"-0.1, STATEMENT_IMPOSSIBLE", "0, CONFIDENCE_TOO_LOW", "100, OK", "100.1, STATEMENT_IMPOSSIBLE"})
    void a_probability_runs_from_0_to_100(String probability, Reason expected) {
        assertThat(Judging.over(18)
                        .withPolicy("least_probability = 50")
                        .verified("{'minimumAge': 30}", ", 'probabilityOfCorrectness': " + probability))
                .isEqualTo(expected);
    }
}
