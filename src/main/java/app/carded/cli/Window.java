package app.carded.cli;

import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.practice.Practice;
import app.carded.settings.StoreSettings;
import app.carded.storage.HomeLock;
import app.carded.ui.Message;
import app.carded.ui.Monitors;
import app.carded.ui.Shell;
import app.carded.ui.Words;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import javafx.application.Platform;

/** The window as a command's own thread sees it: each step is handed to the JavaFX thread, and waited for. */
final class Window {
    private static final Duration GLANCE = Duration.ofSeconds(6);
    private static final Duration READING_TIME = Duration.ofSeconds(30);

    private final Shell shell;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    Window(Shell shell, Locale language) {
        this.shell = shell;
        onWindow(() -> {
            shell.setLanguage(language);
            shell.onClose(() -> closed.complete(true));
        });
    }

    /** The computer's language, where the window speaks it. It serves until a shop has chosen its own. */
    static Locale systemLanguage() {
        String code = Locale.getDefault().getLanguage();
        return Locale.forLanguageTag(StoreSettings.LANGUAGES.contains(code) ? code : "en");
    }

    /** Shows screens that need the kiosk stopped, until they say that they are done. False where it was closed first. */
    boolean hold(BiConsumer<Shell, Runnable> step) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        onWindow(() -> {
            shell.onClose(() -> done.complete(false));
            step.accept(shell, () -> done.complete(true));
            shell.open();
        });
        return done.join();
    }

    /** Returns when the window has been closed, with what is to be done before it opens again. {@code listen} runs while it is first drawn. */
    Optional<BiConsumer<Shell, Runnable>> run(Kiosk kiosk, Optional<Practice> practice, Runnable listen) {
        onWindow(() -> {
            Desk desk = Desk.open(kiosk, shell, practice, Monitors::second, listen);
            shell.open();
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, shell.work()::onWindow)
                    .execute(desk.lane()::warmUp);
        });
        closed.join();
        return shell.meanwhile();
    }

    /** Says why there is no kiosk, for someone who started it from a menu and sees no terminal. */
    void explain(Refusal refusal) {
        onWindow(() -> {
            Words words = shell.words(Shell.class);
            if (refusal instanceof HomeLock.Taken) {
                Message.stopped(shell, words.get("stopped.running"), words.get("stopped.running.remedy"), GLANCE);
            } else {
                Message.stopped(shell, words.get("stopped.title"), Text.printable(refusal.sentence()), READING_TIME);
            }
        });
        closed.join();
    }

    private static void onWindow(Runnable step) {
        try {
            CompletableFuture.runAsync(step, Platform::runLater).join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
