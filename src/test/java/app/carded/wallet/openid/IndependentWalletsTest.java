package app.carded.wallet.openid;

import static app.carded.testing.EuShop.ADULT;
import static app.carded.testing.EuShop.minor;
import static app.carded.testing.EuShop.token;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Form;
import app.carded.peers.EudiSdJwt;
import app.carded.peers.MultipazMdoc;
import app.carded.peers.MultipazWallet;
import app.carded.peers.OpenIdClient;
import app.carded.practice.eu.EuIssuer;
import app.carded.testing.Client;
import app.carded.testing.EuShop;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wallets on other people's libraries, over real HTTPS. */
class IndependentWalletsTest {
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
    @ValueSource(strings = {"attestation", "licence", "pid", "sd-jwt"})
    void the_multipaz_wallet_passes_as_an_adult_and_fails_as_a_minor(String kind) {
        assertThat(scanned(shop, wallet(shop, kind, ADULT))).isEqualTo("pass ok");
        assertThat(scanned(shop, wallet(shop, kind, minor()))).isEqualTo("fail under-age");
    }

    @Test
    void the_multipaz_wallet_answers_the_age_app_s_request_as_an_adult_and_as_a_minor() {
        assertThat(asAgeApp(ADULT)).isEqualTo("pass ok");
        assertThat(asAgeApp(minor())).isEqualTo("fail under-age");
    }

    @Test
    void the_multipaz_wallet_passes_by_post_and_by_dns_name(@TempDir Path folder) {
        try (EuShop other = EuShop.start(folder)) {
            other.kiosk().set("wallets.eudi_request_method", "post");
            other.kiosk().set("wallets.eudi_client_id", "x509_san_dns");

            assertThat(other.open().link("eudi")).contains("x509_san_dns:localhost", "request_uri_method=post");
            assertThat(scanned(other, wallet(other, "attestation", ADULT))).isEqualTo("pass ok");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "eu-av, true, pass ok",
        "eu-av, false, fail under-age",
        "eudi, true, pass ok",
        "eudi, false, fail under-age"
    })
    void an_mdoc_that_multipaz_issued_is_judged_by_its_threshold(String profile, boolean over18, String result) {
        String type = EuIssuer.AGE_ATTESTATION;
        MultipazMdoc mdoc =
                new MultipazMdoc(shop.issuer().signer(), type, type, Map.of("age_over_18", over18), Instant.now());
        EuShop.Asked asked = shop.ask(profile);

        byte[] response = mdoc.present(List.of("age_over_18"), asked.wallet().transcript());

        assertThat(asked.answer(token(asked.wallet().idFor(type, "age_over_18"), response)))
                .isEqualTo(result);
    }

    @Test
    void an_sd_jwt_of_the_eudi_library_passes_as_an_adult_and_fails_as_a_minor() {
        assertThat(withEudiLibrary(ADULT)).isEqualTo("pass ok");
        assertThat(withEudiLibrary(minor())).isEqualTo("fail under-age");
    }

    private static String asAgeApp(LocalDate born) {
        EuShop.Asked asked = shop.ask("eu-av");
        String token = wallet(shop, "attestation", born)
                .answerUnsigned(
                        asked.wallet().request().toString(), asked.wallet().text("client_id"));
        return asked.send(Form.encode("vp_token", token));
    }

    private static String withEudiLibrary(LocalDate born) {
        EuShop.Asked asked = shop.ask("eudi");
        OpenIdClient wallet = asked.wallet();
        String presentation = new EudiSdJwt(
                        shop.issuer().signer(), EuIssuer.SD_JWT_PID, Map.of("birthdate", born), Instant.now())
                .present(List.of(List.of("birthdate")), wallet.text("client_id"), wallet.text("nonce"), Instant.now());
        return asked.answer(token(wallet.idFor(EuIssuer.SD_JWT_PID, "birthdate"), presentation));
    }

    private static String scanned(EuShop at, MultipazWallet wallet) {
        Client.Opened check = at.open();
        wallet.scan(check.link("eudi"), at.trust());
        return EuShop.result(at.kiosk(), check);
    }

    private static MultipazWallet wallet(EuShop at, String kind, LocalDate born) {
        Instant issued = Instant.now().minusSeconds(60);
        MultipazWallet wallet = new MultipazWallet();
        return switch (kind) {
            case "attestation" -> wallet.holding(at.attestation(born));
            case "licence" -> wallet.holding(at.issuer().drivingLicence(born, LocalDate.now(ZoneOffset.UTC), issued));
            case "pid" -> wallet.holding(at.issuer().pid(born, issued));
            default -> wallet.holding(at.issuer().sdJwtPid(born, issued));
        };
    }
}
