package app.carded.issuance;

import static app.carded.counter.TestCounter.claims;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.counter.Occasion;
import app.carded.counter.TestCounter;
import app.carded.crypto.Bytes;
import app.carded.input.Json;
import app.carded.practice.Holder;
import app.carded.testing.Client;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OfferTest {
    private TestCounter shop;

    @BeforeEach
    void open(@TempDir Path folder) {
        shop = new TestCounter(folder, "es");
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void until_take_away_is_on_nothing_is_offered_served_or_trusted() {
        assertThat(shop.passByEstimate().takeAway()).isEmpty();
        shop.counter.issuer().refresh();
        assertThat(statusOf("/.well-known/openid-credential-issuer")).isEqualTo(404);
        assertThat(statusOf("/status/1")).isEqualTo(404);
        assertThat(trustsItself()).isFalse();

        shop.kiosk.set("counter.take_away", true);
        shop.counter.issuer().refresh();
        assertThat(statusOf("/.well-known/openid-credential-issuer")).isEqualTo(200);
        assertThat(statusOf("/status/1")).isEqualTo(200);
        assertThat(trustsItself()).isTrue();

        shop.kiosk.set("counter.take_away", false);
        shop.counter.issuer().refresh();
        assertThat(trustsItself()).isFalse();
    }

    @Test
    void only_a_pass_has_an_offer_and_only_one() {
        shop.kiosk.set("counter.take_away", true);
        assertThat(shop.counter
                        .typed(Occasion.of(TestCounter.ALCOHOL), shop.cashier, "01012020")
                        .takeAway())
                .isEmpty();
        Supplier<Offer> offer = shop.passByEstimate().takeAway().orElseThrow();
        assertThat(offer.get().link()).startsWith("openid-credential-offer://?credential_offer=");
        assertThatThrownBy(offer::get).hasMessageContaining("has had its offer");
    }

    @Test
    void an_offer_works_once() {
        Offer offer = shop.offer();
        Applicant wallet = new Applicant(shop.kiosk, offer).redeem();
        assertThat(error(wallet.token(offer.transactionCode()))).isEqualTo("400 invalid_grant");
        assertThat(wallet.askForOne().statusCode()).isEqualTo(200);
        assertThat(offer.state()).isEqualTo(Offer.State.COLLECTED);
        assertThat(error(wallet.askForOne())).isEqualTo("401 invalid_token");
    }

    @Test
    void an_offer_works_for_two_minutes() {
        Offer late = shop.offer();
        Applicant slow = new Applicant(shop.kiosk, shop.offer());
        shop.clock.advance(Duration.ofSeconds(119));
        slow.redeem();
        shop.clock.advance(Duration.ofSeconds(1));
        assertThat(error(slow.askForOne())).isEqualTo("401 invalid_token");
        assertThat(error(new Applicant(shop.kiosk, late).token(late.transactionCode())))
                .isEqualTo("400 invalid_grant");
        assertThat(shop.counter.issuer().takeAways()).isEmpty();
    }

    @Test
    void the_third_wrong_transaction_code_ends_the_offer() {
        Offer offer = shop.offer();
        Applicant wallet = new Applicant(shop.kiosk, offer);
        assertThat(offer.transactionCode()).matches("[0-9]{6}");
        assertThat(error(wallet.token(""))).isEqualTo("400 invalid_request");
        assertThat(error(wallet.askForOne())).isEqualTo("401 invalid_token");
        for (int tries = 0; tries < 3; tries++) {
            assertThat(offer.state()).isEqualTo(Offer.State.OPEN);
            assertThat(error(wallet.token(offer.transactionCode() + tries))).isEqualTo("400 invalid_grant");
        }
        assertThat(error(wallet.token(offer.transactionCode()))).isEqualTo("400 invalid_grant");
    }

    @Test
    void a_spoilt_proof_is_refused_and_does_not_spend_the_offer() {
        Applicant wallet = new Applicant(shop.kiosk, shop.offer()).redeem();
        Holder holder = Holder.fresh();
        ObjectNode header = Applicant.proofHeader(holder);
        ObjectNode claims = wallet.proofClaims();
        String good = Applicant.proof(holder, claims);
        ObjectNode withPrivateKey = header.deepCopy();
        withPrivateKey.withObjectProperty("jwk").put("d", "AQ");
        List<String> spoilt = List.of(
                Holder.fresh().key().jws(header, claims),
                holder.key().jws(header.deepCopy().put("typ", "JWT"), claims),
                holder.key().jws(header.deepCopy().put("kid", Holder.fresh().did()), claims),
                holder.key().jws(header.deepCopy().without("jwk").put("kid", "did:web:wallet.example#1"), claims),
                holder.key().jws(withPrivateKey, claims),
                Applicant.proof(holder, claims.deepCopy().put("aud", "https://other.example")),
                Applicant.proof(holder, claims.deepCopy().without("nonce")),
                Applicant.proof(holder, claims.deepCopy().without("iat")),
                Bytes.base64url(Json.bytes(header.deepCopy().put("alg", "none"))) + "."
                        + Bytes.base64url(Json.bytes(claims)) + ".",
                "no proof");

        assertThat(spoilt)
                .allSatisfy(proof -> assertThat(error(wallet.ask(proof))).isEqualTo("400 invalid_proof"));
        assertThat(error(wallet.ask())).isEqualTo("400 invalid_proof");
        assertThat(error(wallet.ask(good, good))).isEqualTo("400 invalid_proof");
        assertThat(error(wallet.ask(Applicant.proof(holder, claims.deepCopy().put("nonce", "mine")))))
                .isEqualTo("400 invalid_nonce");
        assertThat(wallet.ask(good).statusCode()).isEqualTo(200);
        assertThat(error(new Applicant(shop.kiosk, shop.offer()).redeem().ask(good)))
                .isEqualTo("400 invalid_nonce");
    }

    @Test
    void a_request_for_anything_else_gets_the_specifications_error() {
        shop.kiosk.set("counter.batch_size", 1);
        Applicant wallet = new Applicant(shop.kiosk, shop.offer()).redeem();
        ObjectNode claims = wallet.proofClaims();
        assertThat(error(wallet.ask(Applicant.proof(Holder.fresh(), claims), Applicant.proof(Holder.fresh(), claims))))
                .isEqualTo("400 invalid_proof");
        assertThat(error(wallet.send("[".repeat(100)))).isEqualTo("400 invalid_credential_request");
        assertThat(error(wallet.send("{}"))).isEqualTo("400 invalid_credential_request");
        assertThat(error(wallet.send("{\"credential_configuration_id\":\"K\"}")))
                .isEqualTo("400 unknown_credential_configuration");
        assertThat(error(wallet.send("{\"credential_identifier\":\"ProofOfAge\",\"proof\":{\"jwt\":{}}}")))
                .isEqualTo("400 invalid_proof");
    }

    @Test
    void a_wallet_that_sends_authorization_details_is_given_an_identifier() {
        Offer offer = shop.offer();
        HttpResponse<String> reply = new Applicant(shop.kiosk, offer)
                .token(
                        offer.transactionCode(),
                        "authorization_details",
                        "[{\"type\":\"openid_credential\",\"credential_configuration_id\":\"ProofOfAge\"}]");
        assertThat(Client.json(reply)
                        .at("/authorization_details/0/credential_identifiers/0")
                        .stringValue())
                .isEqualTo("ProofOfAge");
        assertThat(reply.headers().firstValue("Cache-Control")).contains("no-store");
    }

    @Test
    void credentials_of_one_week_differ_in_subject_and_index_alone() {
        List<Applicant.Held> held = new ArrayList<>(new Applicant(shop.kiosk, shop.offer()).take(10));
        shop.clock.advance(Duration.ofHours(50));
        held.addAll(new Applicant(shop.kiosk, shop.offer()).take(2));
        List<JsonNode> all = held.stream().map(each -> claims(each.jwt())).toList();

        assertThat(all).extracting(each -> each.path("sub")).doesNotHaveDuplicates();
        List<Integer> indexes = all.stream()
                .map(each -> each.at("/status/status_list/idx").intValue())
                .toList();
        assertThat(indexes)
                .doesNotHaveDuplicates()
                .isNotEqualTo(indexes.stream().sorted().toList());
        for (JsonNode each : all) {
            ((ObjectNode) each).remove("sub");
            each.withObject("/vc/credentialSubject").remove("id");
            each.withObject("/status/status_list").remove("idx");
        }
        assertThat(all).containsOnly(all.get(0));
        assertThat(all.get(0).at("/vc/issuanceDate").stringValue()).isEqualTo("2027-06-14T00:00:00Z");
        assertThat(all.get(0).at("/vc/expirationDate").stringValue()).isEqualTo("2027-09-19T00:00:00Z");
    }

    private boolean trustsItself() {
        return shop.kiosk.shop().trust().snapshot().hasIssuerFor("ProofOfAge", shop.clock.instant());
    }

    private int statusOf(String path) {
        return shop.kiosk
                .client()
                .get(shop.kiosk.shop().settings().listener().url(path))
                .statusCode();
    }

    private static String error(HttpResponse<String> reply) {
        return reply.statusCode() + " " + Client.json(reply).path("error").asString("");
    }
}
