package app.carded.ui.manager;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;
import static java.util.Objects.requireNonNull;

import app.carded.check.Health;
import app.carded.check.Obstacle;
import app.carded.check.Shop;
import app.carded.manage.doctor.Diagnosis;
import app.carded.manage.doctor.Doctor;
import app.carded.manage.doctor.Topic;
import app.carded.ui.QrView;
import app.carded.ui.Ticker;
import app.carded.ui.Tone;
import app.carded.ui.Words;
import app.carded.wallet.probe.PhoneTest;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** The manager's first screen: what the doctor finds, the test with a phone, and the clock. */
record StatusPage(Office office) {
    private static final double QR_SIDE = 300;

    private record State(Diagnosis diagnosis, boolean clockBehind) {}

    Node view() {
        Workspace space = office.space();
        Health health = office.door().health();
        // The buttons do not wait for the doctor, who reads the whole journal.
        Button clock = space.action("status.clock", Material2RoundMZ.SCHEDULE, this::acceptClock);
        clock.setVisible(false);
        clock.managedProperty().bind(clock.visibleProperty());
        Node findings = office.load(
                rulebook -> new State(
                        new Doctor().examine(office.shop(), health),
                        health.obstacles().contains(Obstacle.CLOCK_BEHIND)),
                (rulebook, state) -> {
                    clock.setVisible(state.clockBehind());
                    return Findings.of(state.diagnosis(), office.words(), this::wayTo);
                });
        return Workspace.over(
                findings,
                clock,
                space.action("status.again", Material2RoundMZ.REFRESH, office::refresh),
                space.mainAction("status.phone", Material2RoundMZ.PHONE_ANDROID, this::testPhone));
    }

    private Optional<Runnable> wayTo(Topic topic) {
        return switch (topic) {
            case NAME, PORT, CERTIFICATE, ROUTE -> Optional.of(() -> office.turnTo(Section.SHOP, "address"));
            case LISTS -> Optional.of(() -> office.turnTo(Section.WHITELISTS, "issuers"));
            case REGISTRATION -> Optional.of(() -> office.turnTo(Section.WHITELISTS, "registration"));
            case CAMERA -> Optional.of(() -> office.turnTo(Section.SHOP, "window"));
            default -> Optional.empty();
        };
    }

    private void acceptClock() {
        Shop shop = office.shop();
        office.space()
                .confirm(
                        "status.clock",
                        office.time(shop.clock().instant()),
                        () -> office.act(() -> shop.journal().acceptClock(office.by()), "status.clock.done"));
    }

    private void testPhone() {
        Shop shop = office.shop();
        office.space()
                .run(
                        () -> {
                            PhoneTest test = PhoneTest.start(shop.home(), shop.clock());
                            return Map.entry(test, test.url(shop.settings().listener()));
                        },
                        started -> showCode(started.getKey(), started.getValue()));
    }

    private void showCode(PhoneTest test, String url) {
        Workspace space = office.space();
        Words words = office.words();
        QrView code = named("phone-qr", new QrView(url, words.get("status.phone")));
        code.setMinSize(QR_SIDE, QR_SIDE);
        code.setPrefSize(QR_SIDE, QR_SIDE);
        Node how =
                column(label(words.get("status.phone.how")), label(words.get("status.phone.silent"), "small", "muted"));
        space.sheet(words.get("status.phone"), row(code, how));
        AtomicReference<Ticker> watch = new AtomicReference<>();
        watch.set(office.every(
                Duration.ofMillis(500),
                () -> space.shell().work().run(test::wasOpened, opened -> {
                    boolean expired = office.shop().clock().instant().isAfter(test.expiresAt());
                    boolean closed = code.getScene() == null;
                    if (opened || expired || closed) {
                        requireNonNull(watch.get()).stop();
                    }
                    if (!closed && (opened || expired)) {
                        space.say(
                                opened ? Tone.GOOD : Tone.WARNING,
                                words.get(opened ? "status.phone.reached" : "status.phone.expired"));
                    }
                })));
    }
}
