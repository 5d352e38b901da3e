package app.carded.wallet.page;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.input.Cbor;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.manage.VerifierRegistration;
import app.carded.peers.MultipazWallet;
import app.carded.peers.OpenIdClient;
import app.carded.practice.eu.EuIssuer;
import app.carded.settings.StoreSettings;
import app.carded.testing.Client;
import app.carded.testing.EuShop;
import com.upokecenter.cbor.CBORObject;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The page and its endpoint, without a browser. */
class PageTest {
    private static final String OPEN_ID = "openid4vp-v1-unsigned";

    private static EuShop shop;

    @BeforeAll
    static void start(@TempDir Path folder) {
        shop = EuShop.start(folder);
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @Test
    void the_page_is_small_and_allows_nothing_from_elsewhere() {
        HttpResponse<String> page = shop.kiosk().client().get(shop.open().link("page"));

        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'; style-src 'sha256-")
                .contains("script-src 'sha256-", "connect-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "*");
        assertThat(page.headers().map()).doesNotContainKey("set-cookie");
        assertThat(page.headers().firstValue("Referrer-Policy")).contains("no-referrer");
        assertThat(page.body()).doesNotContain("src=", "<link", "url(", "{{").hasSizeLessThan(12_000);
    }

    @Test
    void the_shop_s_name_stays_text() {
        shop.kiosk().set("store.name", "<script>\"$1\" & {{script}}");

        assertThat(shop.kiosk().client().get(shop.open().link("page")).body())
                .contains("<header>&lt;script&gt;&quot;$1&quot; &amp; {{script}}</header>")
                .containsOnlyOnce("<script>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"de-CH|de", "ca, es;q=0.8, en;q=0.5|es", "en;q=0.1, de|de", "ja|fr", "''|fr", "-|fr", "a;q=x|fr"})
    void the_phone_s_language_comes_before_the_shop_s(String header, String chosen) {
        assertThat(Words.choose(header, Locale.FRENCH).language()).isEqualTo(chosen);
    }

    @Test
    void every_language_has_every_sentence() {
        Set<String> english = Words.choose("en", Locale.ENGLISH).bundle().keySet();

        assertThat(StoreSettings.LANGUAGES).allSatisfy(language -> {
            Words words = Words.choose(language, Locale.ENGLISH);
            assertThat(words.bundle().getLocale().getLanguage()).isEqualTo(language);
            assertThat(words.bundle().keySet()).isEqualTo(english);
        });
    }

    @Test
    void the_page_of_a_closed_check_says_so_and_has_no_link() {
        Client.Opened check = shop.open();
        shop.kiosk().client().till("DELETE", "/v1/checks/" + check.id(), "");

        HttpResponse<String> page = shop.kiosk().client().get(check.link("page"));

        assertThat(page.statusCode()).isEqualTo(404);
        assertThat(page.body()).contains("This check has ended").doesNotContain("href", "<script>");
    }

    @Test
    void the_device_request_asks_each_doctype_for_one_threshold_and_never_a_birth_date() {
        JsonNode data = requests(shop.open()).get(MdocRequest.PROTOCOL);
        CBORObject request =
                Cbor.parse(Bytes.fromBase64url(data.path("deviceRequest").stringValue(), "It"), "It");

        assertThat(request.get("docRequests").getValues())
                .extracting(each -> Cbor.parse(each.get("itemsRequest").GetByteString(), "It")
                        .get("nameSpaces")
                        .ToJSONString())
                .containsExactly(
                        "{\"eu.europa.ec.av.1\":{\"age_over_18\":false}}",
                        "{\"org.iso.18013.5.1\":{\"age_over_18\":false}}",
                        "{\"eu.europa.ec.eudi.pid.1\":{\"age_over_18\":false}}");
    }

    @Test
    void the_unsigned_browser_request_has_no_client_id_and_a_key_of_its_own() {
        Client.Opened check = shop.open();
        JsonNode data = requests(check).get(OPEN_ID);

        assertThat(data.propertyNames())
                .containsExactly("response_type", "response_mode", "nonce", "dcql_query", "client_metadata");
        assertThat(data.path("response_mode").stringValue()).isEqualTo("dc_api.jwt");
        assertThat(data.at("/client_metadata/jwks/keys/0/x"))
                .isNotEqualTo(shop.ask(check, "eudi").wallet().encryptionKey().path("x"));
    }

    @Test
    void an_imported_certificate_signs_the_browser_request_for_the_kiosk_s_origin(@TempDir Path folder) {
        try (EuShop registered = EuShop.start(folder)) {
            new VerifierRegistration(registered.kiosk().shop())
                    .importPair(new EuIssuer(Instant.now()).signer(), "Manager");
            Client.Opened check = registered.open();
            String origin = registered.kiosk().shop().settings().listener().origin();
            JsonNode data = requests(registered, check).get("openid4vp-v1-signed");
            OpenIdClient signed =
                    OpenIdClient.ofRequestObject(data.path("request").stringValue());

            post(
                    registered,
                    check,
                    new MultipazWallet()
                            .holding(registered
                                    .issuer()
                                    .sdJwtPid(EuShop.ADULT, Instant.now().minusSeconds(60)))
                            .answerBrowser("openid4vp-v1-signed", data.toString(), origin));

            assertThat(Json.strings(signed.request().path("expected_origins"))).containsExactly(origin);
            assertThat(signed.text("client_id")).startsWith("x509_hash:");
            assertThat(EuShop.result(registered.kiosk(), check)).isEqualTo("pass ok");
        }
    }

    @Test
    void an_sd_jwt_through_the_browser_must_name_the_origin() {
        String origin = shop.kiosk().shop().settings().listener().origin();

        assertThat(sdJwtFor("origin:" + origin, true)).isEqualTo("pass ok");
        assertThat(sdJwtFor(origin, true)).isEqualTo("fail wrong-audience");
        assertThat(sdJwtFor("origin:https://other.example", true)).isEqualTo("fail wrong-audience");
        assertThat(sdJwtFor("origin:" + origin, false)).isEqualTo("fail not-encrypted");
    }

    @Test
    void an_mdoc_answer_for_another_check_fails() {
        Client.Opened check = shop.open();

        post(shop, check, mdocAnswer(shop.open()));

        assertThat(EuShop.result(shop.kiosk(), check)).isEqualTo("fail wrong-audience");
    }

    @Test
    void a_wallet_s_error_through_the_browser_cancels() {
        Client.Opened check = shop.open();

        post(shop, check, credential(OPEN_ID, Json.object().put("error", "access_denied")));

        assertThat(EuShop.result(shop.kiosk(), check)).isEqualTo("cancelled wallet-declined");
    }

    @Test
    void an_answer_that_cannot_be_read_changes_nothing() {
        Client.Opened check = shop.open();
        Stream<String> envelopes = Stream.of("", "!", "gA", "gmVkY2FwaaA", "gmVkY2FwaQE", "ggEB", "oA")
                .map(response -> credential(MdocRequest.PROTOCOL, Json.object().put("response", response)));
        Stream<String> bodies = Stream.of(
                "",
                "[]",
                "{\"protocol\":1}",
                "{\"protocol\":\"org-iso-mdoc\"}",
                "{\"protocol\":\"openid4vp\",\"data\":\"{\"}",
                credential(OPEN_ID, Json.object().put("response", "a.b.c.d.e")));

        assertThat(Stream.concat(envelopes, bodies))
                .allSatisfy(body -> assertThat(post(shop, check, body)).isIn(400, 429));
        post(shop, check, mdocAnswer(check));
        assertThat(EuShop.result(shop.kiosk(), check)).isEqualTo("pass ok");
    }

    private static String mdocAnswer(Client.Opened check) {
        return new MultipazWallet()
                .holding(shop.attestation(EuShop.ADULT))
                .answerBrowser(
                        MdocRequest.PROTOCOL,
                        requests(check).get(MdocRequest.PROTOCOL).toString(),
                        shop.kiosk().shop().settings().listener().origin());
    }

    private static String sdJwtFor(String audience, boolean encrypted) {
        Client.Opened check = shop.open();
        OpenIdClient wallet = new OpenIdClient((ObjectNode) requests(check).get(OPEN_ID));
        String presentation = shop.issuer()
                .sdJwtPid(EuShop.ADULT, Instant.now())
                .present(List.of(List.of("birthdate")), audience, wallet.text("nonce"), Instant.now());
        ObjectNode plain = Json.object()
                .set("vp_token", EuShop.token(wallet.idFor(EuIssuer.SD_JWT_PID, "birthdate"), presentation));
        String jwe = Form.parse(wallet.encrypted(plain, unchanged -> {}))
                .get("response")
                .orElseThrow();
        post(shop, check, credential(OPEN_ID, encrypted ? Json.object().put("response", jwe) : plain));
        return EuShop.result(shop.kiosk(), check);
    }

    private static String credential(String protocol, JsonNode data) {
        return Json.object().put("protocol", protocol).set("data", data).toString();
    }

    private static int post(EuShop at, Client.Opened check, String body) {
        return at.kiosk().client().postForm(check.link("page"), body).statusCode();
    }

    private static Map<String, JsonNode> requests(Client.Opened check) {
        return requests(shop, check);
    }

    /** The data of each request in the page, by protocol. */
    private static Map<String, JsonNode> requests(EuShop at, Client.Opened check) {
        Matcher attribute = Pattern.compile("data-requests=\"([^\"]*)\"")
                .matcher(at.kiosk().client().get(check.link("page")).body());
        assertThat(attribute.find()).isTrue();
        return Json.parse(StringEscapeUtils.unescapeXml(attribute.group(1)), "The requests")
                .valueStream()
                .collect(Collectors.toMap(each -> each.path("protocol").stringValue(), each -> each.path("data")));
    }
}
