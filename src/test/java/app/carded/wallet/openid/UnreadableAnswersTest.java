package app.carded.wallet.openid;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.peers.OpenIdClient;
import app.carded.testing.EuShop;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jose4j.jwe.JsonWebEncryption;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** What cannot be read, or is for no open check, gets a 400, and the customer can still pass. */
class UnreadableAnswersTest {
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
    void a_body_that_cannot_be_read_changes_nothing(String profile) {
        EuShop.Asked asked = shop.ask(profile);
        String deepHeader = Bytes.base64url(("{\"a\":" + "[".repeat(50_000)).getBytes(StandardCharsets.UTF_8));
        Stream<String> tokens = Stream.of(
                        "",
                        "null",
                        "[]",
                        "{",
                        "[".repeat(10_000),
                        "{\"q1\":[1]}",
                        "{\"q1\":{}}",
                        "{\"q1\":[\"\"]}",
                        "{\"q1\":[\"not base64\"]}",
                        "{\"q1\":[\"AA\"]}",
                        "{\"q1\":[\"a.b.c~\"]}",
                        "{\"q1\":[],\"q1\":[]}",
                        "{\"q1\":[" + "\"oA\",".repeat(8) + "\"oA\"]}")
                .map(token -> Form.encode("vp_token", token));
        Stream<String> forms = Stream.of(
                "",
                "%zz=1",
                "a=1&a=2",
                "response=",
                "response=....",
                "response=e30.e30.",
                "response=" + deepHeader + "....");

        refusedWithoutEffect(asked, Stream.concat(tokens, forms));
    }

    @Test
    void a_jwe_with_an_encrypted_key_changes_nothing() {
        EuShop.Asked asked = shop.ask("eudi");
        String good = asked.wallet().form(shop.adultToken(asked.wallet()));

        refusedWithoutEffect(asked, Stream.of(good.replace("..", ".AA.")));
    }

    @Test
    void a_jwe_that_is_not_as_offered_changes_nothing() {
        EuShop.Asked asked = shop.ask("eudi");
        OpenIdClient wallet = asked.wallet();
        ObjectNode good = Json.object().set("vp_token", shop.adultToken(wallet));
        String kid = wallet.encryptionKey().path("kid").stringValue();
        Stream<Consumer<JsonWebEncryption>> changes = Stream.of(
                jwe -> jwe.setAlgorithmHeaderValue("ECDH-ES+A128KW"),
                jwe -> jwe.setEncryptionMethodHeaderParameter("A128CBC-HS256"),
                jwe -> jwe.setKeyIdHeaderValue("another"),
                jwe -> jwe.setCriticalHeaderNames("unknown"),
                jwe -> jwe.setKey(
                        SigningKey.generate(KeyType.P384).verifyingKey().publicKey()),
                jwe -> jwe.setPayload("not JSON"),
                JsonWebEncryption::enableDefaultCompression);
        String forAnotherKey = shop.ask("eudi").wallet().encrypted(good, jwe -> jwe.setKeyIdHeaderValue(kid));
        String sealed = wallet.encrypted(good, jwe -> {});
        String wrongTag = sealed.substring(0, sealed.lastIndexOf('.') + 1) + Bytes.base64url(new byte[16]);

        refusedWithoutEffect(
                asked,
                Stream.concat(
                        changes.map(change -> wallet.encrypted(good, change)), Stream.of(forAnotherKey, wrongTag)));
    }

    @Test
    void a_jwe_with_a_character_outside_base64url_changes_nothing() {
        EuShop.Asked asked = shop.ask("eudi");
        String good = asked.wallet().form(shop.adultToken(asked.wallet()));
        int tag = good.lastIndexOf('.') + 1;

        refusedWithoutEffect(asked, Stream.of(good.substring(0, tag) + "!" + good.substring(tag)));
    }

    @Test
    void an_answer_with_another_state_changes_nothing() {
        EuShop.Asked asked = shop.ask("eudi");
        String form = asked.wallet().with("state", "another").form(shop.adultToken(asked.wallet()));

        refusedWithoutEffect(asked, Stream.of(form, "error=access_denied&state=another"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eu-av", "eudi"})
    void an_answer_for_no_open_check_changes_nothing(String profile) {
        EuShop.Asked asked = shop.ask(profile);
        String uri = asked.wallet().text("response_uri");
        String form = asked.wallet().form(shop.adultToken(asked.wallet()));

        assertThat(shop.kiosk().client().postForm(uri + "x", form).statusCode()).isEqualTo(400);
        assertThat(shop.kiosk()
                        .client()
                        .get(uri + "?" + form.substring(0, 100).replace('%', '-'))
                        .statusCode())
                .isEqualTo(404);
        assertThat(asked.send(form)).isEqualTo("pass ok");
    }

    @ParameterizedTest
    @ValueSource(strings = {"eu-av", "eudi"})
    void no_damage_to_an_answer_is_a_server_error(String profile) {
        Random random = new Random(20261221);
        EuShop.Asked asked = shop.ask(profile);
        for (int round = 0; round < 40; round++) {
            StringBuilder form = new StringBuilder(asked.wallet().form(shop.adultToken(asked.wallet())));
            int at = random.nextInt(round % 2 == 0 ? 200 : form.length());
            form.replace(at, at + random.nextInt(4), String.valueOf("%&=.~A_\u00e9".charAt(random.nextInt(8))));

            int status = asked.post(form.toString()).statusCode();

            assertThat(status).isIn(200, 400, 429);
            assertThat(asked.state().equals("pending")).isEqualTo(status != 200);
            asked = status == 200 ? shop.ask(profile) : asked;
        }
    }

    private static void refusedWithoutEffect(EuShop.Asked asked, Stream<String> forms) {
        assertThat(forms)
                .allSatisfy(form -> assertThat(asked.post(form).statusCode()).isIn(400, 429));
        assertThat(asked.answer(shop.adultToken(asked.wallet()))).isEqualTo("pass ok");
    }
}
