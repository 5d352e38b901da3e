package app.carded.counter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import app.carded.crypto.Bytes;
import app.carded.evidence.document.Seals;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.issuance.Applicant;
import app.carded.issuance.Offer;
import app.carded.journal.Span;
import app.carded.practice.counter.SpecimenLicence;
import app.carded.testing.Cli;
import app.carded.testing.Secrets;
import app.carded.trust.IssuerFile;
import app.carded.trust.Listing;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every in-person flow, then searches the home and all output for what must never be kept. */
class CounterPrivacyTest {
    private static final Occasion WALK_IN = Occasion.of(TestCounter.ALCOHOL);

    private final Secrets secrets = new Secrets();
    private final List<String> output = new ArrayList<>();

    @Test
    void nothing_of_a_customer_is_kept_or_printed(@TempDir Path folder) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        System.setOut(new PrintStream(console, true, UTF_8));
        System.setErr(System.out);
        try (TestCounter shop = new TestCounter(folder, "es")) {
            shop.kiosk.set("counter.take_away", true);
            typeDates(shop);
            scanDocuments(shop);
            takeAway(shop);
            for (String command : List.of(
                    "credential export",
                    "credential list",
                    "staff list",
                    "journal export --format json",
                    "trust list")) {
                output.add(Cli.on(shop.kiosk.home(), (Object[]) command.split(" ", -1))
                        .succeeded()
                        .out());
            }
            // A record is base64url, which would hide a date from the search.
            shop.counter
                    .issuer()
                    .records()
                    .forEach(
                            Span.ALWAYS,
                            jwt -> output.add(TestCounter.claims(jwt).toString()));
            output.add(console.toString(UTF_8));

            assertThat(shop.kiosk.journal()).hasSize(9);
            secrets.text(TestCounter.PIN).areNowhereIn(shop.kiosk.home(), output.toArray(String[]::new));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    private void typeDates(TestCounter shop) {
        output.add(shop.counter.typed(WALK_IN, shop.cashier, "23111984").toString());
        output.add(shop.counter.typed(WALK_IN, shop.cashier, "27082013").toString());
        failing(() -> shop.counter.typed(WALK_IN, shop.cashier, "31111984"));
        secrets.text("23111984", "1984-11-23", "19841123", "27082013", "2013-08-27", "31111984");
    }

    private void scanDocuments(TestCounter shop) {
        String licence = new String(SpecimenLicence.ADULT.barcode(LocalDate.of(2027, 6, 16)), UTF_8)
                .replace("DAQ000000000", "DAQ738291046");
        byte[] passport = InputFile.bytes(Path.of("fixtures/documents/passport-adult.txt"), InputFile.KIB);
        for (byte[] unsigned : List.of(licence.getBytes(UTF_8), passport)) {
            Step.Confirm scan = (Step.Confirm) shop.counter.scanned(WALK_IN, shop.cashier, unsigned);
            output.add(shop.counter.confirm(WALK_IN, shop.cashier, scan, true).toString());
            secrets.bytes("a scan", unsigned);
        }
        failing(() -> shop.counter.scanned(
                WALK_IN, shop.cashier, licence.replace("DCAC", "DBB01011970").getBytes(UTF_8)));
        secrets.text("SPECIMEN", "738291046", "EXAMPLE STREET", "04161993", "1993-04-16");
        secrets.text(new String(passport, UTF_8).lines().toArray(String[]::new));

        Seals police = new Seals(shop.clock.instant());
        X509Certificate signer = police.certificate();
        shop.kiosk.shop().trust().addIssuer(IssuerFile.of(Listing.of(signer, List.of("MiDNI"))));
        byte[] code = police.born(
                Seals.FULL, "09-10-1977", "01-01-2031", shop.clock.instant().plusSeconds(300));
        output.add(shop.counter.scanned(WALK_IN, shop.cashier, code).toString());
        assertThat(shop.lastRow().reason()).isEqualTo("ok");
        secrets.text("09-10-1977", "1977-10-09")
                .bytes("the code", code)
                .bytes("its portrait", Arrays.copyOfRange(code, 200, 248))
                .bytes("its signature", Arrays.copyOfRange(code, code.length - 64, code.length));
    }

    private void takeAway(TestCounter shop) {
        Offer offer = shop.offer();
        String check = shop.lastRow().check();
        List<Applicant.Held> batch = new Applicant(shop.kiosk, offer).take(3);
        assertThat(batch.get(0).shownAt(shop.kiosk)).isEqualTo("ok");
        shop.counter.issuer().revoke(check, "test");
        assertThat(batch.get(1).shownAt(shop.kiosk)).isEqualTo("revoked");
        shop.counter.refuse(WALK_IN, shop.cashier, Ground.NO_PROOF);
        for (Applicant.Held held : batch) {
            String signature = held.jwt().substring(held.jwt().lastIndexOf('.') + 1);
            secrets.bytes("a credential", Bytes.fromBase64url(signature, "Its signature"))
                    .holder(held.holder().did())
                    .holder(TestCounter.claims(held.jwt()).path("sub").stringValue());
        }
    }

    private void failing(Runnable attempt) {
        Throwable failure = catchThrowable(attempt::run);
        assertThat(failure).isInstanceOf(Refusal.class);
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            output.add(cause.toString());
        }
    }
}
