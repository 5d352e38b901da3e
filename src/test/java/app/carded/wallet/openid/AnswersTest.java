package app.carded.wallet.openid;

import static app.carded.practice.eu.EuIssuer.AGE_ATTESTATION;
import static app.carded.practice.eu.EuIssuer.MDL;
import static app.carded.practice.eu.EuIssuer.PID;
import static app.carded.practice.eu.EuIssuer.SD_JWT_PID;
import static app.carded.testing.EuShop.ADULT;
import static app.carded.testing.EuShop.minor;
import static app.carded.testing.EuShop.token;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.peers.OpenIdClient;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import app.carded.testing.EuShop;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** Each check that the EU profiles make of a readable answer, broken alone. */
class AnswersTest {
    private static EuShop shop;

    @BeforeAll
    static void start(@TempDir Path folder) {
        shop = EuShop.start(folder);
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"eu-av", "eudi"})
    void pass_and_fail_get_the_same_empty_json_reply(String profile) {
        for (LocalDate born : List.of(ADULT, minor())) {
            EuShop.Asked asked = shop.ask(profile);
            OpenIdClient wallet = asked.wallet();

            HttpResponse<String> reply = asked.post(wallet.form(token("q1", shop.over18(born, wallet.transcript()))));

            assertThat(asked.state()).isEqualTo(born.equals(ADULT) ? "pass" : "fail");
            assertThat(reply.statusCode()).isEqualTo(200);
            assertThat(reply.headers().firstValue("Content-Type")).contains("application/json");
            assertThat(reply.body()).isEqualTo("{}");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "eu-av, client_id", "eu-av, nonce", "eu-av, response_uri",
        "eudi, client_id", "eudi, nonce", "eudi, response_uri"
    })
    void an_mdoc_signed_over_another_transcript_fails(String profile, String parameter) {
        EuShop.Asked asked = shop.ask(profile);
        OpenIdClient misled = asked.wallet().with(parameter, asked.wallet().text(parameter) + "x");

        assertThat(asked.answer(shop.adultToken(misled))).isEqualTo("fail holder-signature");
    }

    @Test
    void an_answer_that_was_encrypted_to_another_key_first_fails() {
        EuShop.Asked asked = shop.ask("eudi");
        byte[] transcript = asked.wallet().transcript(shop.ask("eudi").wallet().encryptionKey());

        assertThat(asked.answer(token("q1", shop.over18(ADULT, transcript)))).isEqualTo("fail holder-signature");
    }

    @Test
    void an_answer_that_names_no_key_is_opened_with_the_check_s_own() {
        EuShop.Asked asked = shop.ask("eudi");
        OpenIdClient wallet = asked.wallet();
        asked.post(wallet.encrypted(
                Json.object().set("vp_token", shop.adultToken(wallet)),
                jwe -> jwe.getHeaders().setObjectHeaderValue("kid", null)));

        assertThat(asked.state()).isEqualTo("pass");
    }

    @Test
    void an_answer_for_one_link_fails_on_another_link_of_the_same_check() {
        EuShop.Asked asked = shop.ask("eudi");
        OpenIdClient ageApp = shop.ask(asked.check(), "eu-av").wallet();

        assertThat(asked.answer(shop.adultToken(ageApp))).isEqualTo("fail holder-signature");
    }

    @Test
    void an_sd_jwt_must_name_the_nonce_and_the_client_id_with_its_prefix() {
        assertThat(sdJwtFrom(wallet -> wallet)).isEqualTo("pass ok");
        assertThat(sdJwtFrom(wallet -> wallet.with("nonce", "another"))).isEqualTo("fail nonce-mismatch");
        assertThat(sdJwtFrom(wallet ->
                        wallet.with("client_id", wallet.text("client_id").replace("x509_hash:", ""))))
                .isEqualTo("fail wrong-audience");
    }

    @Test
    void an_unencrypted_token_never_passes_on_eudi() {
        EuShop.Asked asked = shop.ask("eudi");

        assertThat(asked.send(
                        Form.encode("vp_token", shop.adultToken(asked.wallet()).toString())))
                .isEqualTo("fail not-encrypted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A128GCM", "A256GCM"})
    void both_ciphers_pass_with_party_information_and_unknown_parameters(String cipher) {
        EuShop.Asked asked = shop.ask("eudi");
        ObjectNode parameters = Json.object().put("unknown", 1).set("vp_token", shop.adultToken(asked.wallet()));

        String form = asked.wallet().encrypted(parameters, jwe -> {
            jwe.setEncryptionMethodHeaderParameter(cipher);
            jwe.setHeader("apu", "d2FsbGV0");
            jwe.setHeader("apv", "a2lvc2s");
        });

        assertThat(asked.send(form + "&unknown=1")).isEqualTo("pass ok");
    }

    @Test
    void a_presentation_without_its_array_passes() {
        EuShop.Asked asked = shop.ask("eu-av");

        assertThat(asked.answer(
                        Json.object().set("q1", shop.adultToken(asked.wallet()).at("/q1/0"))))
                .isEqualTo("pass ok");
    }

    @Test
    void a_presentation_is_judged_only_against_the_query_that_it_names() {
        assertThat(attestationUnder(wallet -> "q99")).isEqualTo("fail submission-mismatch");
        assertThat(attestationUnder(wallet -> wallet.idFor(MDL, "age_over_18"))).isEqualTo("fail wrong-type");
        assertThat(attestationUnder(wallet -> wallet.idFor(SD_JWT_PID, "birthdate")))
                .isEqualTo("fail malformed");
    }

    @Test
    void the_age_app_takes_no_other_doctype() {
        EuShop.Asked asked = shop.ask("eu-av");

        assertThat(asked.answer(token("q1", pid(ADULT, asked.wallet())))).isEqualTo("fail wrong-type");
    }

    @Test
    void a_query_takes_exactly_one_presentation() {
        EuShop.Asked twice = shop.ask("eu-av");
        ObjectNode token = shop.adultToken(twice.wallet());
        token.withArrayProperty("q1").add(token.at("/q1/0"));

        assertThat(twice.answer(token)).isEqualTo("fail submission-mismatch");
        assertThat(shop.ask("eu-av").answer(Json.object().set("q1", Json.array())))
                .isEqualTo("fail submission-mismatch");
        assertThat(shop.ask("eu-av").answer(Json.object())).isEqualTo("fail required-field-missing");
    }

    @Test
    void one_bad_presentation_fails_the_whole_answer() {
        assertThat(attestationBeside(wallet -> pid(ADULT, wallet))).isEqualTo("pass ok");
        assertThat(attestationBeside(wallet -> pid(minor(), wallet))).isEqualTo("fail under-age");
        assertThat(attestationBeside(wallet -> pid(ADULT, wallet.with("nonce", "another"))))
                .isEqualTo("fail holder-signature");
    }

    @Test
    void the_wallet_is_not_trusted_to_disclose_what_was_asked() {
        assertThat(disclosing("age_over_16")).isEqualTo("fail age-not-proven");
        assertThat(disclosing("age_over_21")).isEqualTo("pass ok");
    }

    @Test
    void an_issuer_that_the_shop_does_not_trust_fails() {
        EuShop stranger = new EuShop(shop.kiosk(), new EuIssuer(Instant.now()));
        EuShop.Asked asked = shop.ask("eu-av");

        assertThat(asked.answer(stranger.adultToken(asked.wallet()))).startsWith("fail issuer-");
    }

    @Test
    void a_birth_date_that_was_forbidden_fails_under_a_threshold_s_id(@TempDir Path folder) {
        try (EuShop strict = EuShop.start(folder)) {
            strict.kiosk().set("policy.birth_date", false);
            EuShop.Asked asked = strict.ask("eudi");
            byte[] response = strict.issuer()
                    .pid(ADULT, Instant.now())
                    .present(List.of(List.of(PID, "birth_date")), asked.wallet().transcript());

            assertThat(asked.answer(token(asked.wallet().idFor(PID, "age_over_18"), response)))
                    .isEqualTo("fail birth-date-forbidden");
        }
    }

    @Test
    void a_wallet_s_error_cancels_plain_or_encrypted() {
        EuShop.Asked sealed = shop.ask("eudi");
        String encrypted = sealed.wallet().encrypted(Json.object().put("error", "access_denied"), jwe -> {});

        assertThat(List.of(
                        sealed.send(encrypted),
                        shop.ask("eudi").send("error=access_denied&error_description=No"),
                        shop.ask("eu-av").send("error=access_denied")))
                .containsOnly("cancelled wallet-declined");
    }

    @Test
    void the_first_answer_on_any_link_closes_the_check() {
        EuShop.Asked ageApp = shop.ask("eu-av");
        EuShop.Asked eudi = shop.ask(ageApp.check(), "eudi");
        ageApp.answer(token("q1", shop.over18(minor(), ageApp.wallet().transcript())));

        assertThat(eudi.post(eudi.wallet().form(shop.adultToken(eudi.wallet()))).statusCode())
                .isEqualTo(400);
        assertThat(shop.kiosk()
                        .client()
                        .get(eudi.check().parameter("eudi", "request_uri"))
                        .statusCode())
                .isEqualTo(404);
        assertThat(eudi.state()).isEqualTo("fail");
    }

    private static String sdJwtFrom(UnaryOperator<OpenIdClient> belief) {
        EuShop.Asked asked = shop.ask("eudi");
        OpenIdClient wallet = belief.apply(asked.wallet());
        String presentation = shop.issuer()
                .sdJwtPid(ADULT, Instant.now())
                .present(List.of(List.of("birthdate")), wallet.text("client_id"), wallet.text("nonce"), Instant.now());
        return asked.answer(token(wallet.idFor(SD_JWT_PID, "birthdate"), presentation));
    }

    private static String attestationUnder(Function<OpenIdClient, String> id) {
        EuShop.Asked asked = shop.ask("eudi");
        return asked.answer(token(
                id.apply(asked.wallet()), shop.over18(ADULT, asked.wallet().transcript())));
    }

    private static String attestationBeside(Function<OpenIdClient, byte[]> pid) {
        EuShop.Asked asked = shop.ask("eudi");
        OpenIdClient wallet = asked.wallet();
        return asked.answer(shop.adultToken(wallet).setAll(token(wallet.idFor(PID, "birth_date"), pid.apply(wallet))));
    }

    private static String disclosing(String element) {
        EuShop.Asked asked = shop.ask("eu-av");
        HeldMdoc held = shop.attestation(ADULT);
        return asked.answer(token(
                "q1",
                held.present(
                        List.of(List.of(AGE_ATTESTATION, element)),
                        asked.wallet().transcript())));
    }

    private static byte[] pid(LocalDate born, OpenIdClient wallet) {
        return shop.issuer().pid(born, Instant.now()).present(List.of(List.of(PID, "birth_date")), wallet.transcript());
    }
}
