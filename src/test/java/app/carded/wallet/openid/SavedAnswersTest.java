package app.carded.wallet.openid;

import static app.carded.testing.EuShop.token;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.peers.OpenIdClient;
import app.carded.testing.Cli;
import app.carded.testing.EuShop;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code carded verify} on the answers of the EU profiles. */
class SavedAnswersTest {
    private static EuShop shop;

    @TempDir
    private Path saved;

    @BeforeAll
    static void start(@TempDir Path folder) {
        shop = EuShop.start(folder);
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @Test
    void an_age_app_answer_is_judged_against_the_link_s_parameters() throws IOException {
        OpenIdClient wallet = shop.ask("eu-av").wallet();
        String adult = wallet.form(shop.adultToken(wallet));
        String minor = wallet.form(token("q1", shop.over18(EuShop.minor(), wallet.transcript())));
        OpenIdClient queryAsText =
                wallet.with("dcql_query", wallet.request().path("dcql_query").toString());

        assertThat(verify(wallet, adult).succeeded().lastLine()).isEqualTo("PASS");
        assertThat(verify(queryAsText, adult).lastLine()).isEqualTo("PASS");
        assertThat(verify(wallet, minor).lastLine()).isEqualTo("FAIL under-age");
        assertThat(verify(wallet.with("nonce", "another"), adult).lastLine()).isEqualTo("FAIL holder-signature");
        assertThat(verify(wallet, "vp_token=x").lastLine()).isEqualTo("FAIL malformed");
        assertThat(verify(wallet, "error=access_denied").lastLine()).isEqualTo("FAIL wallet-declined");
        assertThat(shop.kiosk().journal()).isEmpty();
    }

    @Test
    void an_encrypted_answer_is_judged_where_the_request_holds_the_private_key() throws IOException, JOSEException {
        OpenIdClient wallet = shop.ask("eudi").wallet();
        String jwk = new ECKeyGenerator(Curve.P_256)
                .keyID("mine")
                .algorithm(JWEAlgorithm.ECDH_ES)
                .generate()
                .toJSONString();
        wallet.request().withArray("/client_metadata/jwks/keys").set(0, Json.parse(jwk, "The key"));

        assertThat(verify(wallet, wallet.form(shop.adultToken(wallet))).lastLine())
                .isEqualTo("PASS");
    }

    @Test
    void an_encrypted_answer_without_its_key_is_refused_with_the_reason() throws IOException {
        OpenIdClient wallet = shop.ask("eudi").wallet();

        Cli run = verify(wallet, wallet.form(shop.adultToken(wallet)));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("forgets when the check closes", "private JWK");
    }

    @Test
    void a_saved_answer_in_the_clear_fails_where_encryption_was_asked() throws IOException {
        OpenIdClient wallet = shop.ask("eudi").wallet();

        assertThat(verify(
                                wallet,
                                Form.encode("vp_token", shop.adultToken(wallet).toString()))
                        .lastLine())
                .isEqualTo("FAIL not-encrypted");
    }

    private Cli verify(OpenIdClient wallet, String form) throws IOException {
        return Cli.on(
                shop.kiosk().home(),
                "verify",
                Files.writeString(saved.resolve("answer.txt"), form),
                "--request",
                Files.writeString(
                        saved.resolve("request.json"), wallet.request().toString()),
                "--category",
                "alcohol");
    }
}
