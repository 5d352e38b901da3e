package app.carded.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Clocks;
import app.carded.journal.Entry;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.Client;
import app.carded.testing.Shared;
import app.carded.testing.TestKiosk;
import app.carded.ui.OnScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code carded} and {@code carded demo}, with a window and with none. */
class LaunchTest extends OnScreen {
    @TempDir
    Path folder;

    @Test
    void the_window_opens_on_a_home_serves_its_tills_and_frees_the_home_when_it_is_closed() {
        Home home = TestKiosk.newHome(folder, "es");
        CompletableFuture<Cli> launch =
                CompletableFuture.supplyAsync(() -> Cli.on(home), task -> new Thread(task).start());

        Node tile = awaitInAnyWindow("#category-alcohol");
        onFx(((Button) tile)::fire);
        Node screen = awaitInAnyWindow("#cannot-check");
        assertThat(new Client(home).till("GET", "/v1/health", "").body()).contains("nobody-trusted");
        onFx(() -> {
            Window window = screen.getScene().getWindow();
            window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
        });

        assertThat(launch.join()).isEqualTo(new Cli(0, "", ""));
        TestKiosk again = closing(TestKiosk.start(home, Clocks.of(Clock.systemUTC())));
        assertThat(again.journal()).extracting(Entry::reason).containsExactly("kiosk-stopped");
    }

    @Test
    void a_second_launch_says_so_in_the_shops_language_and_on_standard_error_and_harms_nothing() {
        TestKiosk first = closing(TestKiosk.start(folder, "es"));
        first.set("store.language", "fr");
        Client.Opened check = first.client().open("alcohol");
        CompletableFuture<Cli> second =
                CompletableFuture.supplyAsync(() -> Cli.on(first.home()), task -> new Thread(task).start());

        Node screen = awaitInAnyWindow("#stopped");
        assertThat(fromFx(() -> textsIn(screen).toList())).contains("Carded est déjà lancé");
        onFx(() -> ((Button) screen.lookup("#close")).fire());

        assertThat(second.join().status()).isEqualTo(1);
        assertThat(second.join().err()).hasLineCount(1).contains("already running");
        assertThat(first.client().state(check)).isEqualTo("pending");
    }

    @Test
    void with_no_display_a_real_home_gets_one_sentence_that_points_to_serve() throws Exception {
        Home home = TestKiosk.newHome(folder.resolve("home"), "es");

        Cli run = withoutDisplay(List.of(), "--home", home.root().toString());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("`carded serve`");
    }

    /** JavaFX is really tried here, on a platform whose library does not exist. */
    @Test
    void where_no_window_can_open_the_demo_plays_in_the_terminal_quietly_and_leaves_nothing() throws Exception {
        Cli run = withoutDisplay(List.of("-Dglass.platform=Absent"), "demo");

        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("PRACTICE", "PASS", "FAIL", "libgtk-3-0").doesNotContain("should be");
        assertThat(folder.resolve("tmp")).isDirectoryNotContaining("glob:**carded*");
    }

    private Cli withoutDisplay(List<String> flags, String... args) throws IOException, InterruptedException {
        Shared.need(System.getProperty("os.name").startsWith("Linux"), "Linux");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(flags);
        command.add(Main.class.getName());
        command.addAll(List.of(args));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        Process process = builder.start();
        closing(process::destroyForcibly);
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    private Node awaitInAnyWindow(String id) {
        Supplier<Optional<Node>> find = () -> Window.getWindows().stream()
                .flatMap(window -> Stream.ofNullable(window.getScene()))
                .flatMap(scene -> Stream.ofNullable(scene.lookup(id)))
                .findFirst();
        until(id + " is shown", () -> find.get().isPresent());
        return fromFx(find).orElseThrow();
    }
}
