package app.carded.ui.counter;

import static app.carded.ui.Widgets.button;
import static app.carded.ui.Widgets.icon;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;
import static app.carded.ui.Widgets.row;
import static app.carded.ui.Widgets.styled;
import static app.carded.ui.Widgets.with;

import app.carded.check.Shop;
import app.carded.counter.Counter;
import app.carded.journal.Journal;
import app.carded.practice.counter.PlayedCamera;
import app.carded.practice.counter.PracticeStaff;
import app.carded.practice.counter.SpecimenLicence;
import app.carded.practice.counter.TakeAwayWallet;
import app.carded.ui.Shell;
import app.carded.ui.Words;
import app.carded.ui.demo.PracticePane;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** What stands in for a customer's licence, their phone and the manager in the demo. */
public final class PracticeControls {
    private final Shell shell;
    private final Counter counter;
    private final PracticePane pane;
    private final PlayedCamera camera;
    private final TakeAwayWallet wallet = new TakeAwayWallet();
    private final VBox view = styled(with(new VBox(), "wallet", "counter-practice"), PracticeControls.class);
    private Locale language;

    private PracticeControls(Shell shell, Counter counter, PracticePane pane, PlayedCamera camera) {
        this.shell = shell;
        this.counter = counter;
        this.pane = pane;
        this.camera = camera;
        this.language = shell.language();
    }

    /** The controls appear once the practice cashier can sign in. */
    public static void addTo(PracticePane pane, InPerson desk, PlayedCamera camera) {
        PracticeControls controls = new PracticeControls(desk.shell(), desk.counter(), pane, camera);
        pane.add(controls.view);
        desk.shell().work().run(() -> PracticeStaff.install(desk.counter()), cashier -> controls.draw());
        desk.shell().onScreenChange(controls::follow);
    }

    private void follow() {
        camera.showNothing();
        if (!language.equals(shell.language())) {
            language = shell.language();
            draw();
        }
    }

    private void draw() {
        Label title = label(words().get("practice"), "strong");
        title.setGraphic(icon(Material2RoundMZ.STOREFRONT));
        view.getChildren()
                .setAll(
                        title,
                        label(words().get("practice.pin", PracticeStaff.PIN), "small", "hint"),
                        label(words().get("practice.licence"), "small"),
                        buttons(Arrays.stream(SpecimenLicence.values()).map(licence -> {
                            String name = licence.name().toLowerCase(Locale.ROOT);
                            return control("licence." + name, () -> holdUp(licence));
                        })),
                        label(words().get("practice.proof"), "small"),
                        buttons(Stream.of(
                                control("take", this::take),
                                control("present", this::present),
                                control("revoke", this::revoke))));
    }

    private void holdUp(SpecimenLicence licence) {
        if (!(shell.screen() instanceof ChoicesScreen choices)) {
            shell.tell(words().get("practice.licence.first"));
            return;
        }
        Shop shop = counter.shop();
        shell.work()
                .run(
                        () -> licence.frame(
                                shop.rulebook().rules().today(shop.clock().instant())),
                        frame -> {
                            if (shell.isShowing(choices)) {
                                camera.show(frame);
                                choices.startCamera();
                            }
                        });
    }

    private void take() {
        if (shell.screen() instanceof OfferScreen offer && offer.qr().getScene() != null) {
            pane.scan(wallet.taking(offer.transactionCode()), offer.qr());
        } else {
            shell.tell(words().get("practice.take.first"));
        }
    }

    private void present() {
        if (wallet.held().isEmpty()) {
            shell.tell(words().get("practice.take.first"));
        } else {
            pane.walkUp(wallet.presenting());
        }
    }

    private void revoke() {
        shell.work()
                .run(
                        () -> counter.issuer()
                                .revokeAllOf(counter.staff().named(PracticeStaff.CASHIER), Journal.COMMAND_LINE),
                        checks -> shell.tell(words().get(checks > 0 ? "practice.revoked" : "practice.take.first")));
    }

    private Button control(String name, Runnable action) {
        Button button = button(words().get("practice." + name), action, "big", "secondary");
        button.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(button, Priority.ALWAYS);
        return named("practice-" + name.replace('.', '-'), button);
    }

    private static HBox buttons(Stream<Button> buttons) {
        return row(buttons.toArray(Node[]::new));
    }

    private Words words() {
        return shell.words(PracticeControls.class);
    }
}
