package app.carded.issuance;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.counter.Occasion;
import app.carded.counter.Step;
import app.carded.counter.TestCounter;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import app.carded.issuance.Applicant.Held;
import app.carded.practice.Holder;
import app.carded.settings.PolicySettings.Confidence;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.storage.Database;
import app.carded.testing.Cli;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a credential once the customer has it. */
class TakeAwayTest {
    @TempDir
    Path folder;

    private TestCounter shop;
    private ShopIssuer issuer;

    @BeforeEach
    void open() {
        shop = new TestCounter(folder.resolve("shop"), "es");
        issuer = shop.counter.issuer();
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void it_passes_for_its_holder_alone_until_it_expires() {
        Held held = take();
        assertThat(held.shownAt(shop.kiosk)).isEqualTo("ok");
        assertThat(shop.lastRow().note()).as("the status was checked").isEmpty();
        assertThat(new Held(Holder.fresh(), held.jwt()).shownAt(shop.kiosk)).isNotEqualTo("ok");

        shop.clock.advance(Duration.ofDays(90));
        issuer.refresh();
        assertThat(held.shownAt(shop.kiosk)).isEqualTo("ok");
        shop.clock.advance(Duration.ofDays(7));
        assertThat(held.shownAt(shop.kiosk)).isEqualTo("credential-expired");
    }

    @Test
    void it_is_held_to_the_same_margin_and_confidence_as_anybodys() {
        shop.kiosk.set("counter.take_away", true);
        Step.Decided check = (Step.Decided) shop.counter.estimate(
                Occasion.of(TestCounter.ALCOHOL),
                shop.cashier,
                new Finding.Estimate(25, OptionalInt.of(29), Confidence.BASIC));
        Held held = take(check);

        assertThat(held.shownAt(shop.kiosk)).isEqualTo("ok");
        assertThat(held.shownFor(shop.kiosk, "{\"minimumAge\":19}")).isEqualTo("estimate-within-margin");
        shop.kiosk.set("policy.least_confidence", "standard");
        assertThat(held.shownAt(shop.kiosk)).isEqualTo("confidence-too-low");
    }

    @Test
    void one_from_a_document_proves_the_age_that_was_checked_and_no_more() {
        shop.kiosk.set("counter.take_away", true);
        Held held = take(shop.counter.typed(Occasion.of(TestCounter.ALCOHOL), shop.cashier, "01011960"));
        assertThat(held.shownAt(shop.kiosk)).isEqualTo("ok");
        assertThat(held.shownFor(shop.kiosk, "{\"minimumAge\":21}")).isEqualTo("age-not-proven");
    }

    @Test
    void an_exported_record_is_useless_as_a_pass() {
        take();
        String record = shop.record(shop.lastRow().check());
        String subject = TestCounter.claims(record).path("sub").stringValue();
        SigningKey shopsKey = Pem.readKey(shop.kiosk.home().file("issuer/1.key"), "");
        for (SigningKey key : List.of(Holder.fresh().key(), shopsKey)) {
            assertThat(new Held(new Holder(key, subject), record).shownAt(shop.kiosk))
                    .isEqualTo("holder-signature");
        }
    }

    @Test
    void a_revocation_by_command_counts_from_the_next_check_for_the_whole_batch_and_no_other() {
        List<Held> batch = new Applicant(shop.kiosk, shop.offer()).take(3);
        String check = shop.lastRow().check();
        Held other = take();
        assertThat(batch.get(0).shownAt(shop.kiosk)).isEqualTo("ok");

        Cli.on(shop.kiosk.home(), "credential", "revoke", check).succeeded();
        assertThat(batch)
                .allSatisfy(held -> assertThat(held.shownAt(shop.kiosk)).isEqualTo("revoked"));
        assertThat(other.shownAt(shop.kiosk)).isEqualTo("ok");
        assertThat(Cli.on(shop.kiosk.home(), "credential", "list").out())
                .containsPattern(check + " .* 3  revoked  Morning shift");
        assertThat(Cli.on(shop.kiosk.home(), "credential", "revoke", "no-such-check")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void revoking_a_cashier_takes_their_credentials_and_open_offers_and_nobody_elses() {
        Held theirs = take();
        Applicant waiting = new Applicant(shop.kiosk, shop.offer()).redeem();
        Member colleague = shop.counter.staff().add("Late shift", Role.CASHIER, "2468", "test");
        Held colleagues = take(shop.counter.typed(Occasion.of(TestCounter.ALCOHOL), colleague, "01011960"));

        assertThat(issuer.revokeAllOf(shop.cashier, "test")).isEqualTo(2);
        assertThat(theirs.shownAt(shop.kiosk)).isEqualTo("revoked");
        assertThat(waiting.askForOne().body()).contains("credential_request_denied");
        assertThat(colleagues.shownAt(shop.kiosk)).isEqualTo("ok");
    }

    @Test
    void a_revocation_outlives_the_journals_rows_and_the_row_goes_once_expired() {
        Held held = take();
        issuer.revoke(shop.lastRow().check(), "test");
        Database database = shop.kiosk.shop().database();
        database.change(sql -> sql.update("DELETE FROM journal"));
        shop.clock.advance(Duration.ofDays(30));
        issuer.refresh();
        assertThat(held.shownAt(shop.kiosk)).isEqualTo("revoked");

        shop.clock.advance(Duration.ofDays(70));
        issuer.refresh();
        List<Boolean> left = database.read(sql -> sql.list("SELECT 1 FROM take_away_index", row -> true));
        assertThat(left).isEmpty();
    }

    @Test
    void what_is_out_still_passes_and_can_be_revoked_after_take_away_is_turned_off_and_the_key_rotated() {
        Held held = take();
        String check = shop.lastRow().check();
        shop.kiosk.set("counter.take_away", false);
        issuer.rotateKey(false, "test");
        assertThat(held.shownAt(shop.kiosk)).isEqualTo("ok");
        issuer.revoke(check, "test");
        assertThat(held.shownAt(shop.kiosk)).isEqualTo("revoked");

        shop.clock.advance(Duration.ofDays(100));
        issuer.refresh();
        assertThat(shop.kiosk.home().file("issuer/1.key")).doesNotExist();
        assertThat(shop.kiosk.home().file("issuer/2.key")).exists();
    }

    @Test
    void a_key_that_can_no_longer_revoke_is_trusted_no_longer() throws IOException {
        Held old = take();
        String check = shop.lastRow().check();
        Files.writeString(shop.kiosk.home().file("issuer/1.key"), "damaged");
        assertThat(issuer.revoke(check, "test")).isTrue();
        assertThat(old.shownAt(shop.kiosk)).isEqualTo("issuer-untrusted");
        issuer.rotateKey(false, "test");
        assertThat(take().shownAt(shop.kiosk)).isEqualTo("ok");
    }

    @Test
    void a_compromised_key_is_trusted_no_longer() {
        Held old = take();
        issuer.rotateKey(true, "test");
        assertThat(old.shownAt(shop.kiosk)).isEqualTo("issuer-untrusted");
        assertThat(take().shownAt(shop.kiosk)).isEqualTo("ok");
    }

    @Test
    void another_kiosk_passes_it_once_it_trusts_the_shop_and_learns_of_a_revocation_at_its_next_sync()
            throws IOException {
        Held held = take();
        String check = shop.lastRow().check();
        try (TestKiosk other = TestKiosk.start(folder.resolve("other"), "es", shop.clock)) {
            other.set("trust.background_sync", false);
            other.set("trust.tls_roots", shop.kiosk.home().file("tls/ca.pem").toString());
            assertThat(held.shownAt(other)).isEqualTo("issuer-untrusted");

            Path did = Files.writeString(
                    folder.resolve("shop.txt"),
                    Cli.on(shop.kiosk.home(), "credential", "issuer").out());
            Cli.on(other.home(), "trust", "add-issuer", did, "--for", "ProofOfAge")
                    .succeeded();
            assertThat(held.shownAt(other)).isEqualTo("ok");
            Cli.on(other.home(), "trust", "sync").succeeded();
            other.set("policy.unknown_status", "refuse");
            assertThat(held.shownAt(other)).isEqualTo("ok");

            issuer.revoke(check, "test");
            Cli.on(other.home(), "trust", "sync").succeeded();
            assertThat(held.shownAt(other)).isEqualTo("revoked");
        }
    }

    private Held take() {
        return new Applicant(shop.kiosk, shop.offer()).take(1).get(0);
    }

    private Held take(Step.Decided check) {
        return new Applicant(shop.kiosk, check.takeAway().orElseThrow().get())
                .take(1)
                .get(0);
    }
}
