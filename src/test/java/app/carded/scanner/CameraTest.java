package app.carded.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.evidence.Reason;
import app.carded.evidence.document.Documents;
import app.carded.evidence.document.Sales;
import app.carded.practice.counter.PlayedCamera;
import app.carded.practice.counter.SpecimenLicence;
import app.carded.settings.ScannerSettings;
import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CameraTest {
    private final PlayedCamera played = new PlayedCamera("Counter camera");
    private final Heard heard = new Heard();

    private static Camera camera(Supplier<WebcamDriver> driver, String settings) {
        ScannerSettings read = Scanners.settings(settings);
        return new Camera(driver, () -> read, Duration.ofMillis(3));
    }

    @ParameterizedTest
    @EnumSource
    void each_kind_of_code_is_read_from_poor_frames(Shot.Condition condition) throws InterruptedException {
        try (Camera camera = camera(() -> played, "")) {
            camera.start(heard);
            assertThat(heard.next()).isEqualTo(Heard.READY);
            for (Sample sample : Sample.values()) {
                played.show(sample.shot(sample.content()).take(condition, 2));
                assertThat(heard.next()).isEqualTo(sample.content());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ADULT, OK", "MINOR, UNDER_AGE", "EXPIRED, DOCUMENT_EXPIRED"})
    void each_specimen_licence_gets_its_verdict(SpecimenLicence licence, Reason expected) throws InterruptedException {
        try (Camera camera = camera(() -> played, "")) {
            played.show(licence.frame(Sample.TODAY));
            camera.start(heard);
            heard.next();
            assertThat(new Documents()
                            .judge((byte[]) heard.next(), Sales.of(16, Sample.TODAY))
                            .verdict()
                            .reason())
                    .isEqualTo(expected);
        }
    }

    @Test
    void the_camera_is_open_only_while_a_scan_is_wanted() throws InterruptedException {
        try (Camera camera = camera(() -> played, "")) {
            assertThat(camera.problem().join()).isEmpty();
            assertThat(played.isOpen()).isFalse();
            camera.start(heard);
            heard.awaitPreviews(1);
            assertThat(played.isOpen()).isTrue();
            camera.stop();
            assertThat(camera.names().join()).containsExactly("Counter camera");
            assertThat(played.isOpen()).isFalse();
        }
    }

    @Test
    void a_code_that_stays_in_view_is_reported_once() throws InterruptedException {
        try (Camera camera = camera(() -> played, "")) {
            played.show(SpecimenLicence.ADULT.frame(Sample.TODAY));
            camera.start(heard);
            heard.next();
            heard.next();
            heard.awaitPreviews(20);
            played.show(SpecimenLicence.MINOR.frame(Sample.TODAY));
            assertThat(heard.next()).isEqualTo(SpecimenLicence.MINOR.barcode(Sample.TODAY));
        }
    }

    @Test
    void an_unplugged_camera_is_missed_and_taken_up_again() throws InterruptedException {
        try (Camera camera = camera(() -> played, "")) {
            camera.start(heard);
            assertThat(heard.next()).isEqualTo(Heard.READY);
            played.setPlugged(false);
            assertThat(heard.next()).isEqualTo(ScannerProblem.NO_CAMERA);
            played.show(SpecimenLicence.ADULT.frame(Sample.TODAY));
            played.setPlugged(true);
            assertThat(heard.next()).isEqualTo(Heard.READY);
            assertThat(heard.next()).isEqualTo(SpecimenLicence.ADULT.barcode(Sample.TODAY));
        }
    }

    @Test
    void a_driver_that_throws_is_tried_again() throws InterruptedException {
        try (Camera camera = camera(() -> played, "")) {
            played.play(() -> {
                throw new IllegalStateException();
            });
            camera.start(heard);
            assertThat(heard.next()).isEqualTo(ScannerProblem.CAMERA_BUSY);
            played.showNothing();
            assertThat(heard.next()).isEqualTo(Heard.READY);
        }
    }

    @Test
    void the_camera_is_chosen_by_the_settings_and_then_by_the_cashier() throws InterruptedException {
        PlayedCamera door = new PlayedCamera("Door camera");
        door.show(SpecimenLicence.MINOR.frame(Sample.TODAY));
        played.show(SpecimenLicence.ADULT.frame(Sample.TODAY));
        try (Camera camera = camera(() -> both(door, played), "camera_name = 'counter'")) {
            camera.start(heard);
            heard.next();
            assertThat(heard.next()).isEqualTo(SpecimenLicence.ADULT.barcode(Sample.TODAY));
            camera.choose(camera.names().join().get(0));
            assertThat(heard.next()).isEqualTo(SpecimenLicence.MINOR.barcode(Sample.TODAY));
            assertThat(played.isOpen()).isFalse();
        }
    }

    @Test
    void a_camera_that_cannot_work_says_why() {
        Supplier<WebcamDriver> unloadable = () -> {
            throw new UnsatisfiedLinkError();
        };
        Map.of(
                        camera(unloadable, ""), ScannerProblem.NO_CAMERA_LIBRARY,
                        camera(unloadable, "camera = false"), ScannerProblem.CAMERA_OFF,
                        camera(() -> played, "camera_name = 'door'"), ScannerProblem.CHOSEN_CAMERA_MISSING)
                .forEach((camera, problem) -> {
                    try (camera) {
                        assertThat(camera.problem().join()).contains(problem);
                    }
                });
    }

    private static WebcamDriver both(WebcamDriver one, WebcamDriver other) {
        return new WebcamDriver() {
            @Override
            public List<WebcamDevice> getDevices() {
                return Stream.concat(one.getDevices().stream(), other.getDevices().stream())
                        .toList();
            }

            @Override
            public boolean isThreadSafe() {
                return false;
            }
        };
    }
}
