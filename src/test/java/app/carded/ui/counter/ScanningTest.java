package app.carded.ui.counter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.practice.counter.PlayedCamera;
import app.carded.practice.counter.SpecimenLicence;
import app.carded.scanner.Camera;
import app.carded.scanner.ScanListener;
import app.carded.settings.ScannerSettings;
import app.carded.staff.Role;
import app.carded.staff.Session;
import app.carded.testing.Client;
import app.carded.ui.Screen;
import app.carded.ui.Shell;
import com.github.sarxos.webcam.WebcamCompositeDriver;
import com.github.sarxos.webcam.WebcamDriver;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;

/** Keyboard-wedge scanners and the camera, through the window. */
class ScanningTest extends AtTheCounter {
    private static final LocalDate TODAY = LocalDate.of(2027, 6, 16);
    private static final String ADULT = new String(SpecimenLicence.ADULT.barcode(TODAY), UTF_8);

    private final AtomicLong millis = new AtomicLong();
    private final List<String> scans = new CopyOnWriteArrayList<>();

    @Test
    void a_scan_reaches_no_text_field_and_no_shortcut_while_typing_does() {
        List<KeyCode> shortcuts = new CopyOnWriteArrayList<>();
        TextField field = guarded(TextField::new);
        onFx(() -> shell().scene().addEventFilter(KeyEvent.KEY_PRESSED, key -> shortcuts.add(key.getCode())));

        scan("ABC123\n\u001bXYZ\n");
        millis.addAndGet(1000);
        until("the scan is whole", () -> !scans.isEmpty());
        assertThat(scans.get(0)).startsWith("ABC123").contains("XYZ");
        assertThat(shortcuts).isEmpty();

        for (String key : List.of("h", "e", "l", "l", "o", "s")) {
            write(key);
            millis.addAndGet(120);
        }
        until("the typing arrives", () -> field.getText().equals("hellos"));
        assertThat(scans).hasSize(1);
    }

    @Test
    void an_open_list_gets_nothing_of_a_scan_and_still_takes_a_persons_keys() {
        ComboBox<String> list = guarded(() -> {
            ComboBox<String> made = new ComboBox<>();
            made.getItems().addAll("one", "two");
            return made;
        });
        onFx(list::show);
        scan("ABC123\nXYZ\n");
        millis.addAndGet(1000);
        until("the scan is whole", () -> !scans.isEmpty());
        assertThat(fromFx(list::isShowing)).isTrue();

        type(KeyCode.DOWN);
        millis.addAndGet(1000);
        until("the arrow arrives once", () -> "one".equals(list.getValue()));
    }

    @Test
    void a_licence_scanned_at_idle_asks_for_the_goods_then_for_card_and_face_and_shows_nothing_of_it() {
        wedge = true;
        openSignedIn(Map.of("scanner.wedge_gap_ms", 100));
        scan("5012345678900\n");
        awaitText("The scan was ignored.");
        assertThat(isShown("#idle")).isTrue();

        scan(ADULT);
        until("the goods are asked for", () -> shell().screen().view().lookup("#idle") == null);
        tap("#category-alcohol");
        await("#confirm");
        shot("counter-confirm");
        assertThat(texts()).noneMatch(text -> text.contains("SPECIMEN") || text.contains("1993"));
        assertThat(decisions()).isEmpty();
        tap("#card-matches");
        await("#pass");
        assertThat(decisions()).containsExactly("document-scan ok");
    }

    @Test
    void a_scan_on_the_qr_closes_the_tills_check_and_its_digits_never_reach_a_pin() {
        wedge = true;
        openWith(Map.of("scanner.wedge_gap_ms", 100));
        Client.Opened check = kiosk.client().open("alcohol");
        await("#qr");
        scan(ADULT);
        await("#sign-in");
        scan(PIN + "\n");
        awaitText("The scan was ignored.");
        signIn(PIN);
        tap("#card-doubtful");
        await("#fail");
        assertThat(kiosk.reason(check)).isEqualTo("document-not-confirmed");
    }

    @Test
    void the_camera_runs_only_while_a_scan_is_wanted_and_comes_back_when_plugged_in_again() {
        openWith(Map.of());
        PlayedCamera played = new PlayedCamera("Counter camera");
        signedInWith(played);

        tap("#in-person-alcohol");
        await("#choices");
        assertThat(played.isOpen()).isFalse();
        played.setPlugged(false);
        tap("#camera");
        awaitText("No camera is connected.");
        played.setPlugged(true);
        ImageView preview = (ImageView) await("#preview");
        until("there is a picture to aim by", () -> preview.getImage() != null);
        shot("counter-camera");

        played.show(SpecimenLicence.MINOR.frame(TODAY));
        await("#fail");
        until("the camera is off", () -> !played.isOpen() && preview.getImage() == null);
        assertThat(decisions()).containsExactly("document-scan under-age");
    }

    @Test
    void the_cashier_can_turn_to_another_camera() {
        openWith(Map.of());
        PlayedCamera front = new PlayedCamera("Front");
        PlayedCamera counter = new PlayedCamera("Counter");
        signedInWith(new WebcamCompositeDriver(front, counter));
        tap("#in-person-alcohol");
        tap("#camera");
        MenuButton cameras = (MenuButton) await("#cameras");
        shot("counter-cameras");
        assertThat(front.isOpen()).isTrue();
        onFx(() -> cameras.getItems().get(1).fire());
        until("the other camera runs alone", () -> counter.isOpen() && !front.isOpen());
    }

    @Test
    void a_serial_scanners_code_is_judged_and_one_that_is_no_document_records_nothing() {
        openWith(Map.of());
        ScanListener serial = signedInWith(new PlayedCamera("Counter")).serialListener();
        tap("#in-person-alcohol");
        await("#choices");
        serial.scanned("5012345678900".getBytes(UTF_8));
        awaitText("That code is no document");
        serial.scanned(SpecimenLicence.EXPIRED.barcode(TODAY));
        await("#fail");
        assertThat(decisions()).containsExactly("document-scan document-expired");
    }

    private InPerson signedInWith(WebcamDriver driver) {
        Camera camera = closing(new Camera(() -> driver, ScannerSettings::defaults));
        Session session = new Session(staff(), () -> Duration.ofMinutes(5));
        session.signIn("Morning shift", PIN, Role.CASHIER);
        return fromFx(() -> {
            InPerson inPerson =
                    new InPerson(shell(), desk.lane(), kiosk.kiosk().counter(), new Gate(shell(), session), camera);
            desk.lane().onInPerson(inPerson::begin);
            return inPerson;
        });
    }

    /** A control with the focus, behind a filter whose time the test moves. */
    private <T extends Node> T guarded(Supplier<T> control) {
        Shell window = shell();
        return fromFx(() -> {
            T made = control.get();
            WedgeFilter.install(window, Duration.ofMillis(40), millis::get, code -> scans.add(new String(code, UTF_8)));
            window.show(Screen.of(new StackPane(made)));
            made.requestFocus();
            return made;
        });
    }

    /** All in one turn of the window's thread, as fast as a scanner types. */
    private void scan(String text) {
        onFx(() -> text.chars().forEach(character -> {
            KeyCode code = switch (character) {
                case '\n', '\r' -> KeyCode.ENTER;
                case 0x1b -> KeyCode.ESCAPE;
                default ->
                    Objects.requireNonNullElse(KeyCode.getKeyCode(Character.toString(character)), KeyCode.UNDEFINED);
            };
            Node focus = shell().scene().getFocusOwner();
            Event.fireEvent(focus, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
            Event.fireEvent(
                    focus,
                    new KeyEvent(
                            KeyEvent.KEY_TYPED,
                            Character.toString(character),
                            "",
                            KeyCode.UNDEFINED,
                            false,
                            false,
                            false,
                            false));
            Event.fireEvent(focus, new KeyEvent(KeyEvent.KEY_RELEASED, "", "", code, false, false, false, false));
        }));
    }
}
