package app.carded.wallet.openid;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.age.LeapDay;
import app.carded.age.Requirement;
import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.Jws;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Terms;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.peers.MultipazWallet;
import app.carded.peers.OpenIdClient;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import app.carded.testing.Client;
import app.carded.testing.EuShop;
import app.carded.testing.Shops;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.bouncycastle.asn1.x509.SubjectKeyIdentifier;
import org.bouncycastle.cert.X509CertificateHolder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the two EU profiles ask, and how. */
class RequestsTest {
    private static EuShop shop;
    private static String settings;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        shop = EuShop.start(folder);
        settings = Files.readString(shop.kiosk().home().settings());
    }

    @AfterEach
    void restoreSettings() {
        shop.kiosk().home().write(shop.kiosk().home().settings(), settings);
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @Test
    void the_age_app_gets_the_whole_request_unsigned_in_a_short_link() {
        EuShop.Asked asked = shop.ask("eu-av");
        OpenIdClient wallet = asked.wallet();

        assertThat(asked.check().link("eu-av")).startsWith("av://?").hasSizeLessThan(480);
        assertThat(wallet.request().propertyNames())
                .containsExactly("response_type", "response_mode", "client_id", "response_uri", "nonce", "dcql_query");
        assertThat(wallet.text("response_type")).isEqualTo("vp_token");
        assertThat(wallet.text("response_mode")).isEqualTo("direct_post");
        assertThat(wallet.text("client_id")).isEqualTo("redirect_uri:" + wallet.text("response_uri"));
        assertThat(wallet.request().path("dcql_query")).isEqualTo(Json.parse("""
                {"credentials": [{"id": "q1", "format": "mso_mdoc", "meta": {"doctype_value": "eu.europa.ec.av.1"},
                  "claims": [{"path": ["eu.europa.ec.av.1", "age_over_18"]}]}]}""", "The query"));
    }

    @Test
    void the_request_object_is_signed_by_a_leaf_that_the_client_id_names() throws GeneralSecurityException {
        Client.Opened check = shop.open();
        HttpResponse<String> reply = shop.kiosk().client().get(check.parameter("eudi", "request_uri"));
        Jws object = Jws.parse(reply.body(), "The request");
        X509Certificate ca =
                Certificates.read(shop.kiosk().home().file("tls/ca.pem")).get(0);

        assertThat(check.link("eudi")).startsWith("haip-vp://?client_id=").doesNotContain("request_uri_method");
        assertThat(reply.headers().firstValue("Content-Type")).contains("application/oauth-authz-req+jwt");
        assertThat(object.header().path("typ").stringValue()).isEqualTo("oauth-authz-req+jwt");
        assertThat(object.header().path("alg").stringValue()).isEqualTo("ES256");
        assertThat(object.x5c()).hasSize(1);
        Certificates.fromDer(object.x5c().get(0)).verify(ca.getPublicKey());
        assertThat(OpenIdClient.ofRequestObject(reply.body()).text("client_id"))
                .isEqualTo(check.parameter("eudi", "client_id"))
                .isEqualTo(
                        "x509_hash:" + Bytes.base64url(Bytes.sha256(object.x5c().get(0))));
    }

    @Test
    void the_request_object_has_the_parameters_of_haip_and_no_others() {
        OpenIdClient wallet = shop.ask("eudi").wallet();
        JsonNode metadata = wallet.request().path("client_metadata");

        assertThat(String.join(" ", new TreeSet<>(wallet.request().propertyNames())))
                .isEqualTo("aud client_id client_metadata dcql_query exp iat nonce response_mode response_type"
                        + " response_uri state");
        assertThat(wallet.text("aud")).isEqualTo("https://self-issued.me/v2");
        assertThat(wallet.text("response_type")).isEqualTo("vp_token");
        assertThat(wallet.text("response_mode")).isEqualTo("direct_post.jwt");
        assertThat(Json.strings(metadata.path("encrypted_response_enc_values_supported")))
                .containsExactly("A128GCM", "A256GCM");
        assertThat(metadata.path("vp_formats_supported").propertyNames()).containsExactly("mso_mdoc", "dc+sd-jwt");
        assertThat(metadata.at("/vp_formats_supported/dc+sd-jwt"))
                .hasSize(2)
                .allSatisfy(
                        names -> assertThat(Json.strings(names)).containsExactly("ES256", "ES384", "ES512", "Ed25519"));
        assertThat(wallet.encryptionKey().propertyNames())
                .containsExactlyInAnyOrder("kty", "crv", "x", "y", "kid", "use", "alg");
        assertThat(wallet.encryptionKey().path("alg").stringValue()).isEqualTo("ECDH-ES");
        assertThat(wallet.encryptionKey().path("crv").stringValue()).isEqualTo("P-256");
    }

    @Test
    void each_check_has_its_own_nonce_and_key_which_a_second_fetch_keeps() {
        EuShop.Asked first = shop.ask("eudi");
        OpenIdClient other = shop.ask("eudi").wallet();

        assertThat(shop.ask(first.check(), "eudi").wallet()).isEqualTo(first.wallet());
        assertThat(other.encryptionKey().path("x"))
                .isNotEqualTo(first.wallet().encryptionKey().path("x"));
        assertThat(List.of(other.text("nonce"), other.text("state")))
                .allMatch(value -> value.matches("[A-Za-z0-9_-]{22}"))
                .doesNotContain(first.wallet().text("nonce"));
    }

    @Test
    void a_post_gets_its_wallet_nonce_back_whatever_else_it_sends() {
        String uri = shop.open().parameter("eudi", "request_uri");
        Function<String, HttpResponse<String>> post =
                form -> shop.kiosk().client().postForm(uri, form);

        HttpResponse<String> reply =
                post.apply(Form.encode("wallet_nonce", "a\"b", "wallet_metadata", "{\"x\":1}", "unknown", "1"));

        assertThat(reply.headers().firstValue("Content-Type")).contains("application/oauth-authz-req+jwt");
        assertThat(OpenIdClient.ofRequestObject(reply.body()).text("wallet_nonce"))
                .isEqualTo("a\"b");
        assertThat(OpenIdClient.ofRequestObject(post.apply("").body()).request().has("wallet_nonce"))
                .isFalse();
        assertThat(post.apply("wallet_nonce=" + "n".repeat(513)).statusCode()).isEqualTo(400);
    }

    @Test
    void the_settings_choose_scheme_name_and_method() {
        shop.kiosk().set("wallets.eudi_scheme", "eudi-openid4vp");
        shop.kiosk().set("wallets.eudi_client_id", "x509_san_dns");
        shop.kiosk().set("wallets.eudi_request_method", "post");

        EuShop.Asked asked = shop.ask("eudi");

        assertThat(asked.check().link("eudi")).startsWith("eudi-openid4vp://?").endsWith("&request_uri_method=post");
        assertThat(asked.wallet().text("client_id")).isEqualTo("x509_san_dns:localhost");
        assertThat(URI.create(asked.wallet().text("response_uri"))).hasHost("localhost");
        assertThat(asked.wallet().request().has("request_uri_method")).isFalse();
    }

    @Test
    void each_query_names_one_claim_and_is_an_option_of_its_own() {
        JsonNode dcql = shop.ask("eudi").wallet().request().path("dcql_query");
        List<String> ids = dcql.path("credentials")
                .valueStream()
                .map(query -> query.path("id").stringValue())
                .toList();

        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.matches("[A-Za-z0-9_-]+"));
        assertThat(dcql.path("credentials")).allSatisfy(query -> {
            boolean mdoc = query.path("format").stringValue().equals("mso_mdoc");
            assertThat(query.propertyNames()).containsExactly("id", "format", "meta", "claims");
            assertThat(query.path("meta").propertyNames()).containsExactly(mdoc ? "doctype_value" : "vct_values");
            assertThat(query.path("claims")).hasSize(1);
        });
        assertThat(dcql.path("credential_sets")).hasSize(1);
        assertThat(dcql.at("/credential_sets/0/options").valueStream().map(Json::strings))
                .isEqualTo(ids.stream().map(List::of).toList());
    }

    @Test
    void thresholds_come_first_and_the_birth_date_last() {
        assertThat(claims(shop.ask("eudi")))
                .containsExactly(
                        "eu.europa.ec.av.1/age_over_18",
                        "org.iso.18013.5.1/age_over_18",
                        "eu.europa.ec.eudi.pid.1/age_over_18",
                        "age_equal_or_over/18",
                        "org.iso.18013.5.1/birth_date",
                        "eu.europa.ec.eudi.pid.1/birth_date",
                        "birthdate");
    }

    @Test
    void no_birth_date_is_asked_for_where_the_manager_forbids_it() {
        shop.kiosk().set("policy.birth_date", false);

        assertThat(claims(shop.ask("eudi"))).hasSize(4).noneMatch(claim -> claim.contains("birth"));
    }

    @Test
    void an_unusual_age_is_asked_for_before_the_next_that_issuers_carry() {
        Client.Opened check = shop.kiosk().client().openWith("{\"minimumAge\":17}");

        assertThat(claims(shop.ask(check, "eu-av")))
                .containsExactly("eu.europa.ec.av.1/age_over_17", "eu.europa.ec.av.1/age_over_18");
    }

    @Test
    void a_threshold_above_the_rule_is_wanted_only_if_true_so_that_a_birth_date_can_follow() {
        assertThat(onlyIfTrue(20, "eudi")).hasSize(4).allMatch(claim -> claim.endsWith("21"));
        assertThat(onlyIfTrue(21, "eudi")).isEmpty();
        assertThat(onlyIfTrue(20, "eu-av")).isEmpty();
    }

    @Test
    void under_a_rule_by_date_of_birth_every_threshold_is_wanted_only_if_true() {
        Terms usual = Shops.trusting(shop.issuer().anchor(), EuIssuer.TYPES, Instant.now());
        Requirement bornBefore2009 =
                new Requirement(LocalDate.of(2027, 6, 1), LocalDate.of(2008, 12, 31), LeapDay.MARCH_1, 7);
        Terms terms = new Terms(bornBefore2009, usual.policy(), usual.definitions(), usual.trust(), usual.now());

        assertThat(Query.anyCredential(terms).asks())
                .isNotEmpty()
                .allMatch(ask -> ask.onlyIfTrue() != ask.claim().birthDate());
    }

    @Test
    void a_customer_who_is_under_the_next_threshold_passes_by_birth_date() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        Map<String, Object> elements = Map.of(
                "age_over_21", false, "birth_date", today.minusMonths(246).toString());
        HeldMdoc licence = HeldMdoc.issue(
                shop.issuer().signer(),
                "org.iso.18013.5.1.mDL",
                "org.iso.18013.5.1",
                elements,
                SigningKey.generate(KeyType.P256),
                Instant.now().minusSeconds(60));
        Client.Opened check = shop.kiosk().client().openWith("{\"minimumAge\":20}");

        new MultipazWallet().holding(licence).scan(check.link("eudi"), shop.trust());

        assertThat(EuShop.result(shop.kiosk(), check)).isEqualTo("pass ok");
    }

    @Test
    void a_kind_with_a_trusted_issuer_comes_before_one_without() {
        Terms terms = Shops.trusting(shop.issuer().anchor(), List.of(EuIssuer.PID), Instant.now());

        List<Ask> asks = Query.anyCredential(terms).asks();

        assertThat(asks.get(0).types()).containsExactly(EuIssuer.PID);
        assertThat(asks).extracting(ask -> ask.claim().birthDate()).isSorted();
        assertThat(Query.ageAttestation(terms).hasTrustedIssuer(terms)).isFalse();
    }

    @Test
    void a_setting_names_the_trusted_authorities_by_key_identifier() throws IOException {
        shop.kiosk().set("wallets.eudi_trusted_authorities", true);
        X509CertificateHolder anchor =
                new X509CertificateHolder(Certificates.der(shop.issuer().anchor()));
        String aki = Bytes.base64url(
                SubjectKeyIdentifier.fromExtensions(anchor.getExtensions()).getKeyIdentifier());

        EuShop.Asked asked = shop.ask("eudi");
        new MultipazWallet()
                .holding(shop.attestation(EuShop.ADULT))
                .scan(asked.check().link("eudi"), shop.trust());

        assertThat(asked.wallet().request().at("/dcql_query/credentials"))
                .extracting(query -> query.path("trusted_authorities").toString())
                .containsOnly("[{\"type\":\"aki\",\"values\":[\"" + aki + "\"]}]");
        assertThat(asked.state()).isEqualTo("pass");
    }

    @Test
    void a_profile_that_is_switched_off_has_no_link_and_takes_no_answer() {
        EuShop.Asked before = shop.ask("eu-av");
        shop.kiosk().set("wallets.enabled", List.of("eudi"));
        EuShop.Asked asked = shop.ask("eudi");
        String uri = before.wallet()
                .text("response_uri")
                .replace(before.wallet().text("nonce"), asked.wallet().text("nonce"));

        assertThat(asked.check().links()).containsOnlyKeys("eudi");
        assertThat(shop.kiosk().client().postForm(uri, "error=access_denied").statusCode())
                .isEqualTo(400);
        assertThat(asked.state()).isEqualTo("pending");
    }

    private static List<String> onlyIfTrue(int age, String profile) {
        return shop.ask(shop.kiosk().client().openWith("{\"minimumAge\":" + age + "}"), profile)
                .wallet()
                .request()
                .at("/dcql_query/credentials")
                .valueStream()
                .filter(query -> query.at("/claims/0/values").toString().equals("[true]"))
                .map(query -> String.join("/", Json.strings(query.at("/claims/0/path"))))
                .toList();
    }

    private static List<String> claims(EuShop.Asked asked) {
        return asked.wallet()
                .request()
                .at("/dcql_query/credentials")
                .valueStream()
                .map(query -> String.join("/", Json.strings(query.at("/claims/0/path"))))
                .toList();
    }
}
