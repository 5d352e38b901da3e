package app.carded.ui.counter;

import app.carded.check.Check;
import app.carded.check.Outcome;
import app.carded.counter.Counter;
import app.carded.scanner.Camera;
import app.carded.scanner.ScanListener;
import app.carded.scanner.ScannerProblem;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import app.carded.ui.lane.Lane;
import java.util.function.Consumer;

/** The way into an in-person check: by the lane's button, or by a scan. */
public record InPerson(Shell shell, Lane lane, Counter counter, Gate gate, Camera camera) {
    /** Shorter than any document, and longer than the barcode on a bottle. */
    private static final int SHORTEST_DOCUMENT = 48;

    public void begin(Check check) {
        begin(check, visit -> {});
    }

    /** What a wedge or a serial scanner read. It starts a check only where the cashier is not busy with something else. */
    public void scanned(byte[] code) {
        if (shell.screen() instanceof ChoicesScreen choices) {
            choices.visit().scanned(code);
        } else if (code.length >= SHORTEST_DOCUMENT && isFreeForScan()) {
            Consumer<Check> judge = check -> begin(check, visit -> visit.scanned(code));
            lane.current().ifPresentOrElse(judge, () -> lane.chooseSale(judge));
        } else {
            shell.tell(shell.words(InPerson.class).get("scan.ignored"));
        }
    }

    /** For a serial scanner, which calls from a thread of its own. */
    public ScanListener serialListener() {
        return new ScanListener() {
            @Override
            public void scanned(byte[] content) {
                shell.work().onWindow(() -> InPerson.this.scanned(content));
            }

            @Override
            public void unavailable(ScannerProblem problem) {
                shell.work()
                        .onWindow(() -> shell.tell(shell.words(InPerson.class).get("scanner", problem)));
            }
        };
    }

    private void begin(Check check, Consumer<Visit> first) {
        gate.requireCashier(
                check,
                () -> shell.work().run(() -> Visit.Setting.of(counter, check), setting -> {
                    if (isOpen(check)) {
                        Visit visit = new Visit(this, check, setting);
                        visit.begin();
                        first.accept(visit);
                    }
                }),
                lane::back);
    }

    /** At idle, on a verdict, or on a check's QR. */
    private boolean isFreeForScan() {
        Screen screen = shell.screen();
        return lane.current().isPresent()
                ? !(screen instanceof SignInScreen || screen instanceof ConfirmScreen)
                : screen.yields();
    }

    private static boolean isOpen(Check check) {
        return check.outcome() == Outcome.PENDING;
    }
}
