package app.carded.counter;

import app.carded.check.Sale;
import app.carded.crypto.Jws;
import app.carded.issuance.Finding;
import app.carded.issuance.Offer;
import app.carded.journal.Entry;
import app.carded.journal.Journal;
import app.carded.settings.PolicySettings.Confidence;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.testing.Client;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import tools.jackson.databind.JsonNode;

/** A running kiosk with a cashier, on a clock that the test moves. */
public final class TestCounter implements AutoCloseable {
    public static final String PIN = "90417365";
    public static final Sale ALCOHOL = Sale.of("alcohol");

    public final TestClock clock = new TestClock(Instant.parse("2027-06-16T12:34:56Z"));
    public final TestKiosk kiosk;
    public final Counter counter;
    public final Member cashier;

    public TestCounter(Path folder, String preset) {
        kiosk = TestKiosk.start(folder, preset, clock);
        counter = kiosk.kiosk().counter();
        cashier = counter.staff().add("Morning shift", Role.CASHIER, PIN, Journal.COMMAND_LINE);
    }

    public static Finding.Estimate looks(int youngest, int oldest) {
        return new Finding.Estimate(youngest, OptionalInt.of(oldest), Confidence.STANDARD);
    }

    /** The check that a till has opened, as the window would hand it over. */
    public Occasion occasionOf(Client.Opened check) {
        return Occasion.of(kiosk.kiosk().checks().pending(check.id()).orElseThrow());
    }

    public Step.Decided passByEstimate() {
        return (Step.Decided) counter.estimate(Occasion.of(ALCOHOL), cashier, looks(30, 39));
    }

    /** Turns take-away on, passes a customer and opens their offer. */
    public Offer offer() {
        kiosk.set("counter.take_away", true);
        return passByEstimate().takeAway().orElseThrow().get();
    }

    public String record(String check) {
        return counter.issuer().records().ofCheck(check).orElseThrow();
    }

    public static JsonNode claims(String jwt) {
        return Jws.parse(jwt, "The credential").claims();
    }

    public Entry lastRow() {
        List<Entry> rows = kiosk.journal();
        return rows.get(rows.size() - 1);
    }

    @Override
    public void close() {
        kiosk.close();
    }
}
