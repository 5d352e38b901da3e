package app.carded.practice.counter;

import static java.util.Objects.requireNonNull;

import app.carded.check.Check;
import app.carded.check.Checks;
import app.carded.check.Order;
import app.carded.check.Sale;
import app.carded.counter.Counter;
import app.carded.counter.Occasion;
import app.carded.counter.Step;
import app.carded.issuance.Finding;
import app.carded.issuance.Offer;
import app.carded.journal.Journal;
import app.carded.practice.Practice;
import app.carded.practice.QrPixels;
import app.carded.practice.Scenario;
import app.carded.settings.PolicySettings.Confidence;
import app.carded.staff.Member;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Locale;
import java.util.OptionalInt;

/** Plays the cashier's part where there is no window, and prints what the kiosk made of each step. */
public final class CounterDemo {
    private static final Sale SALE = Sale.of("alcohol");
    private static final String ROW = "%-66s %s%n";

    private final Counter counter;
    private final Checks checks;
    private final Practice practice;
    private final PrintWriter out;
    private final Member cashier;
    private final TakeAwayWallet wallet = new TakeAwayWallet();
    private boolean asExpected = true;

    /** The kiosk must be listening. */
    public CounterDemo(Counter counter, Checks checks, Practice practice, PrintWriter out) {
        this.counter = counter;
        this.checks = checks;
        this.practice = practice;
        this.out = out;
        this.cashier = PracticeStaff.install(counter);
    }

    /** True where every step ended as it should. */
    public boolean play() {
        out.println();
        out.printf(ROW, "At the counter", "Kiosk");
        report("The cashier guesses 18 to 24, inside the margin", said(estimate(18, 24)), "asks for proof");
        Step older = estimate(40, 59);
        report("The cashier guesses 40 to 59", said(older), "PASS");
        if (older instanceof Step.Decided decided) {
            takeAway(decided);
        }
        scan("A minor's licence is scanned", SpecimenLicence.MINOR, "FAIL");
        scan("An expired licence is scanned", SpecimenLicence.EXPIRED, "FAIL");
        scan("An adult's licence is scanned, and card and face are confirmed", SpecimenLicence.ADULT, "PASS");
        return asExpected;
    }

    private void takeAway(Step.Decided check) {
        Offer offer = check.takeAway().orElseThrow().get();
        practice.play(wallet.taking(offer.transactionCode()), QrPixels.of(offer.link()));
        report(
                "  The wallet takes " + wallet.held().size() + " credentials over OpenID4VCI",
                offer.state().name().toLowerCase(Locale.ROOT),
                "collected");
        report("  On the next visit it shows one", present(), "PASS");
        counter.issuer().revoke(check.check(), Journal.COMMAND_LINE);
        report("  The manager revokes them, and it shows another", present(), "FAIL");
    }

    private Step estimate(int youngest, int oldest) {
        return counter.estimate(
                Occasion.of(SALE),
                cashier,
                new Finding.Estimate(youngest, OptionalInt.of(oldest), Confidence.STANDARD));
    }

    private String present() {
        Check check = checks.open(Order.of(SALE));
        Scenario visit = wallet.presenting();
        practice.play(visit, QrPixels.of(requireNonNull(check.links().get(visit.link()))));
        return check.outcome().name();
    }

    private void scan(String what, SpecimenLicence licence, String expected) {
        Occasion occasion = Occasion.of(SALE);
        LocalDate today = counter.termsFor(occasion).requirement().today();
        Step step = counter.scanned(occasion, cashier, licence.barcode(today));
        report(
                what,
                said(step instanceof Step.Confirm card ? counter.confirm(occasion, cashier, card, true) : step),
                expected);
    }

    private static String said(Step step) {
        return step instanceof Step.Decided decided ? decided.outcome().name() : "asks for proof";
    }

    private void report(String what, String result, String expected) {
        asExpected &= result.equals(expected);
        out.printf(ROW, what, result.equals(expected) ? result : result + ", but should be " + expected);
        out.flush();
    }
}
