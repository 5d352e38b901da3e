package app.carded.practice;

import app.carded.check.Check;
import app.carded.check.Outcome;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Plays every scenario where there is no window, and prints what the kiosk made of each. */
public final class TerminalDemo {
    private static final String ROW = "%-28s %-16s %-6s %-9s %s%n";

    private final Practice practice;
    private final Supplier<Check> cashier;
    private final PrintWriter out;

    /** {@code cashier} opens a new check, for a sale at {@link Customer#AGE_OF_SALE}, on a kiosk that is listening. */
    public TerminalDemo(Practice practice, Supplier<Check> cashier, PrintWriter out) {
        this.practice = practice;
        this.cashier = cashier;
        this.out = out;
    }

    /** True where every check ended as it should. */
    public boolean play() {
        out.println(
                "PRACTICE: the real kiosk on a throw-away home. Each wallet reads a QR's pixels and answers over HTTPS.");
        out.println();
        out.printf(ROW, "Credential", "Customer", "Link", "HTTP", "Kiosk");
        int asExpected = 0;
        for (Scenario scenario : practice.scenarios()) {
            asExpected += play(scenario) ? 1 : 0;
        }
        out.printf(
                "%n%d of %d checks ended as they should.%n",
                asExpected, practice.scenarios().size());
        return asExpected == practice.scenarios().size();
    }

    private boolean play(Scenario scenario) {
        Check check = cashier.get();
        String link = check.links().get(scenario.link());
        List<Integer> replies = link == null ? List.of() : practice.play(scenario, QrPixels.of(link));
        // The kiosk closes a check before it replies, so there is nothing to wait for.
        Outcome outcome = check.outcome();
        out.printf(
                ROW,
                scenario.kind().en(),
                scenario.label().en(),
                scenario.link(),
                replies.isEmpty()
                        ? "no link"
                        : replies.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                outcome + (outcome == scenario.expected() ? "" : ", but should be " + scenario.expected()));
        out.flush();
        return outcome == scenario.expected();
    }
}
