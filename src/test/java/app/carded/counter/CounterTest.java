package app.carded.counter;

import static app.carded.counter.TestCounter.ALCOHOL;
import static app.carded.counter.TestCounter.claims;
import static app.carded.counter.TestCounter.looks;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import app.carded.check.CannotCheck;
import app.carded.check.Outcome;
import app.carded.check.Sale;
import app.carded.evidence.document.Seals;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.issuance.Finding;
import app.carded.journal.Entry;
import app.carded.practice.counter.SpecimenLicence;
import app.carded.settings.PolicySettings.Confidence;
import app.carded.staff.Member;
import app.carded.storage.Database;
import app.carded.storage.StorageFailure;
import app.carded.testing.Client;
import app.carded.testing.Shared;
import app.carded.testing.Visit;
import app.carded.trust.IssuerFile;
import app.carded.trust.Listing;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CounterTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 6, 16);
    private static final Occasion WALK_IN = Occasion.of(ALCOHOL);

    private TestCounter shop;
    private Counter counter;
    private Member cashier;

    @BeforeEach
    void open(@TempDir Path folder) {
        shop = new TestCounter(folder, "gb-eng");
        counter = shop.counter;
        cashier = shop.cashier;
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void an_estimate_beyond_the_margin_passes_the_tills_check() {
        Client.Opened check = shop.kiosk.client().openWith("{\"category\":\"alcohol\",\"reference\":\"basket 7\"}");
        counter.estimate(shop.occasionOf(check), cashier, looks(25, 29));

        assertThat(shop.kiosk.client().state(check)).isEqualTo("pass");
        assertThat(shop.lastRow())
                .extracting(Entry::check, Entry::method, Entry::staff, Entry::reference)
                .containsExactly(check.id(), "estimate", "Morning shift", "basket 7");
        assertThat(subjectOf(check.id()).without("id")).isEqualTo(Json.parse("""
                {"proofOfAgeMethod":"ageEstimation","verificationMethod":"inPersonCheck","levelOfConfidence":"standard",
                 "ageStatement":{"type":"AgeRange","minimumAge":25,"maximumAge":29}}""", "expected"));
    }

    @Test
    void an_estimate_inside_the_margin_is_recorded_and_leaves_the_check_open_for_proof() {
        Client.Opened check = shop.kiosk.client().open("alcohol");
        Occasion occasion = shop.occasionOf(check);

        assertThat(counter.estimate(occasion, cashier, looks(24, 60))).isInstanceOf(Step.AskForProof.class);
        assertThat(shop.lastRow().reason()).isEqualTo("estimate-within-margin");
        assertThat(subjectOf(shop.lastRow().check())
                        .at("/ageStatement/minimumAge")
                        .intValue())
                .isEqualTo(24);
        assertThat(shop.kiosk.client().state(check)).isEqualTo("pending");

        counter.typed(occasion, cashier, "16062009");
        assertThat(shop.kiosk.client().state(check)).isEqualTo("pass");
    }

    @Test
    void an_estimate_below_the_age_fails() {
        counter.estimate(WALK_IN, cashier, looks(0, 17));
        assertThat(shop.lastRow()).extracting(Entry::outcome, Entry::reason).containsExactly("fail", "under-age");
    }

    @Test
    void the_shops_policy_binds_its_own_cashiers() {
        assertThat(reasonOf(Confidence.ASSERTED)).isEqualTo("confidence-too-low");
        assertThat(reasonOf(Confidence.BASIC)).isEqualTo("ok");
        shop.kiosk.set("policy.least_probability", 95);
        assertThat(reasonOf(Confidence.BASIC)).isEqualTo("confidence-too-low");
        assertThat(reasonOf(Confidence.STANDARD)).isEqualTo("ok");
        shop.kiosk.set("policy.estimates", false);
        assertThat(reasonOf(Confidence.STRICT)).isEqualTo("method-refused");
    }

    @Test
    void a_typed_date_passes_from_the_birthday_on_and_leaves_a_threshold() {
        Step.Decided today = counter.typed(WALK_IN, cashier, "16062009");
        Step.Decided tomorrow = counter.typed(WALK_IN, cashier, "17062009");

        assertThat(List.of(today.outcome(), tomorrow.outcome())).containsExactly(Outcome.PASS, Outcome.FAIL);
        assertThat(subjectOf(today.check()).without("id")).isEqualTo(Json.parse("""
                {"proofOfAgeMethod":"ageVerification","verificationMethod":"documentScan","levelOfConfidence":"standard",
                 "ageStatement":{"type":"AgeBoolean","ageOver":true,"ageThreshold":18}}""", "expected"));
        assertThat(subjectOf(tomorrow.check()).at("/ageStatement/ageOver").booleanValue())
                .isFalse();
    }

    @Test
    void a_rule_by_date_of_birth_is_judged_by_the_day_and_claims_no_greater_age_than_is_known() {
        Occasion tobacco = Occasion.of(Sale.of("tobacco"));
        assertThat(counter.typed(tobacco, cashier, "01012009").outcome()).isEqualTo(Outcome.FAIL);
        Step.Decided spared = counter.typed(tobacco, cashier, "31122008");
        assertThat(spared.outcome()).isEqualTo(Outcome.PASS);
        assertThat(subjectOf(spared.check()).at("/ageStatement/ageThreshold").intValue())
                .isEqualTo(18);
    }

    @Test
    void what_cannot_be_read_records_nothing_and_quotes_nothing() {
        assertThatThrownBy(() -> counter.typed(WALK_IN, cashier, "30021990"))
                .isInstanceOf(Refusal.class)
                .hasMessageNotContaining("1990");
        assertThatThrownBy(() -> counter.scanned(WALK_IN, cashier, "5012345678900".getBytes(UTF_8)))
                .isInstanceOf(Unreadable.class);
        assertThat(shop.kiosk.journal()).isEmpty();
    }

    @Test
    void an_unsigned_document_passes_only_once_confirmed_and_only_once() {
        Step.Confirm scan = scanAdult();
        assertThat(shop.kiosk.journal()).isEmpty();
        assertThat(counter.confirm(WALK_IN, cashier, scan, true).outcome()).isEqualTo(Outcome.PASS);
        assertThat(counter.confirm(WALK_IN, cashier, scan, true).outcome()).isEqualTo(Outcome.FAIL);

        Step.Decided doubted = counter.confirm(WALK_IN, cashier, scanAdult(), false);
        assertThat(shop.lastRow().reason()).isEqualTo("document-not-confirmed");
        assertThat(counter.issuer().records().ofCheck(doubted.check())).isEmpty();
    }

    @Test
    void a_scan_does_not_vouch_for_a_stricter_sale_or_another_day() {
        assertThat(counter.confirm(Occasion.of(Sale.ofMinimumAge(40)), cashier, scanAdult(), true)
                        .outcome())
                .isEqualTo(Outcome.FAIL);
        Step.Confirm yesterdays = scanAdult();
        shop.clock.advance(Duration.ofDays(1));
        assertThat(counter.confirm(WALK_IN, cashier, yesterdays, true).outcome())
                .isEqualTo(Outcome.FAIL);
    }

    @Test
    void a_minors_or_an_expired_licence_fails_with_no_question() {
        counter.scanned(WALK_IN, cashier, SpecimenLicence.MINOR.barcode(TODAY));
        counter.scanned(WALK_IN, cashier, SpecimenLicence.EXPIRED.barcode(TODAY));
        assertThat(shop.kiosk.journal()).extracting(Entry::reason).containsExactly("under-age", "document-expired");
    }

    @Test
    void a_signed_code_passes_with_no_question_once_and_only_from_a_trusted_signer() {
        Seals police = new Seals(shop.clock.instant());
        byte[] code = police.adult(true, shop.clock.instant().plusSeconds(300));
        counter.scanned(WALK_IN, cashier, code);
        shop.kiosk.shop().trust().addIssuer(IssuerFile.of(Listing.of(police.certificate(), List.of("MiDNI"))));
        counter.scanned(WALK_IN, cashier, code);
        counter.scanned(WALK_IN, cashier, code);
        assertThat(shop.kiosk.journal())
                .extracting(Entry::reason)
                .containsExactly("issuer-untrusted", "ok", "code-replayed");
    }

    @Test
    void each_refusal_fails_with_its_reason_and_signs_nothing() {
        for (Ground ground : Ground.values()) {
            Step.Decided refused = counter.refuse(WALK_IN, cashier, ground);
            assertThat(refused.outcome()).isEqualTo(Outcome.FAIL);
            assertThat(counter.issuer().records().ofCheck(refused.check())).isEmpty();
        }
        assertThat(shop.kiosk.journal())
                .extracting(Entry::reason)
                .containsExactly(
                        "no-proof", "under-age", "doubtful-document", "intoxicated", "proxy-purchase", "other-refusal");
    }

    @Test
    void a_wallets_fail_is_never_rewritten() {
        Visit visit = Visit.to(shop.kiosk, "es");
        Occasion occasion = shop.occasionOf(visit.check());
        assertThat(visit.answer()).isEqualTo("fail");

        Step.Decided next = counter.typed(occasion, cashier, "01011980");
        assertThat(visit.state()).isEqualTo("fail");
        assertThat(shop.kiosk.journal())
                .extracting(Entry::check, Entry::outcome)
                .containsExactly(tuple(visit.check().id(), "fail"), tuple(next.check(), "pass"));
    }

    @Test
    void nothing_passes_outside_the_hours_of_sale_or_on_a_disabled_members_word() {
        shop.kiosk.set("categories.alcohol.hours", List.of("18:00-22:00"));
        assertThatThrownBy(shop::passByEstimate).isInstanceOf(CannotCheck.class);
        counter.staff().disable(cashier.name(), "test");
        assertThatThrownBy(() -> counter.typed(Occasion.of(Sale.of("tobacco")), cashier, "01011980"))
                .hasMessageContaining("disabled");
        assertThat(shop.kiosk.journal()).isEmpty();
    }

    @Test
    void every_record_is_valid_against_the_dif_schema_and_has_a_subject_of_its_own() {
        ObjectNode published = (ObjectNode) Shared.json("dif-schemas/ProofOfAge.schema.json");
        // Its $schema names a file on the web, which the test must not fetch.
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(published.without(List.of("$schema", "$id")));
        Band.under(counter.termsFor(WALK_IN).requirement())
                .forEach(band -> counter.estimate(WALK_IN, cashier, band.with(Confidence.BASIC)));
        counter.typed(WALK_IN, cashier, "01011980");
        counter.typed(WALK_IN, cashier, "01012020");

        List<JsonNode> records = shop.kiosk.journal().stream()
                .map(row -> claims(shop.record(row.check())).path("vc"))
                .toList();
        assertThat(records)
                .hasSize(7)
                .allSatisfy(record -> assertThat(schema.validate(record)).isEmpty());
        assertThat(records)
                .extracting(record -> record.at("/credentialSubject/id"))
                .doesNotHaveDuplicates();
        ((ObjectNode) records.get(0).path("credentialSubject")).put("verificationMethod", "in person check");
        assertThat(schema.validate(records.get(0))).isNotEmpty();
    }

    @Test
    void the_row_and_its_record_are_stored_together_or_not_at_all() {
        Database database = shop.kiosk.shop().database();
        shop.passByEstimate();
        database.change(sql -> sql.script(
                "CREATE TRIGGER full BEFORE INSERT ON credential_record BEGIN SELECT RAISE(ABORT, 'full'); END"));
        Client.Opened check = shop.kiosk.client().open("alcohol");
        Occasion occasion = shop.occasionOf(check);

        assertThatThrownBy(() -> counter.estimate(occasion, cashier, looks(30, 39)))
                .isInstanceOf(StorageFailure.class);
        assertThat(occasion.check().orElseThrow().outcome()).isEqualTo(Outcome.CANCELLED);
        assertThat(shop.kiosk.journal()).hasSize(1);

        database.change(sql -> sql.update("DELETE FROM journal"));
        List<Boolean> orphans = database.read(sql -> sql.list("SELECT 1 FROM credential_record", row -> true));
        assertThat(orphans).isEmpty();
    }

    @Test
    void with_a_damaged_key_the_check_stays_open_and_can_still_be_refused() throws IOException {
        Files.writeString(shop.kiosk.home().file("issuer/1.key"), "damaged");
        Client.Opened check = shop.kiosk.client().open("alcohol");
        Occasion occasion = shop.occasionOf(check);

        assertThatThrownBy(() -> counter.estimate(occasion, cashier, looks(30, 39)))
                .hasMessageContaining("rotate-key");
        assertThat(counter.refuse(occasion, cashier, Ground.OTHER).check()).isEqualTo(check.id());
        counter.issuer().rotateKey(false, "test");
        assertThat(shop.passByEstimate().outcome()).isEqualTo(Outcome.PASS);
    }

    private Step.Confirm scanAdult() {
        return (Step.Confirm) counter.scanned(WALK_IN, cashier, SpecimenLicence.ADULT.barcode(TODAY));
    }

    private String reasonOf(Confidence confidence) {
        counter.estimate(WALK_IN, cashier, new Finding.Estimate(60, OptionalInt.empty(), confidence));
        return shop.lastRow().reason();
    }

    private ObjectNode subjectOf(String check) {
        return (ObjectNode) claims(shop.record(check)).at("/vc/credentialSubject");
    }
}
