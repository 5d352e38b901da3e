package app.carded.acme;

import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.settings.AcmeSettings;
import app.carded.storage.Home;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The shop's own program that publishes one TXT record and takes it away again. It gets its arguments as they are, with
 * no shell between. Its output is dropped, since it may hold the DNS provider's secret.
 */
record DnsHook(Home home, AcmeSettings settings, String name, String value) implements AutoCloseable {
    void present() throws InterruptedException {
        run("present");
    }

    /** Also after a failed {@link #present}, which may have got half way. */
    @Override
    public void close() throws InterruptedException {
        try {
            run("cleanup");
        } catch (Refusal leftOver) {
            // An old record proves nothing and harms nobody, so it does not cost the shop its certificate.
        }
    }

    private void run(String action) throws InterruptedException {
        Process hook = start(action);
        try {
            if (!hook.waitFor(settings.hookTimeout().toSeconds(), TimeUnit.SECONDS)) {
                throw new Refusal("The DNS hook did not end within %d s; check it, or raise acme.hook_timeout_seconds."
                        .formatted(settings.hookTimeout().toSeconds()));
            }
            if (hook.exitValue() != 0) {
                throw new Refusal("The DNS hook ended with status %d; run it by hand with `%s %s VALUE` to see why."
                        .formatted(hook.exitValue(), action, name));
            }
        } finally {
            if (hook.isAlive()) {
                List<ProcessHandle> children = hook.descendants().toList();
                hook.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    private Process start(String action) {
        List<String> command = new ArrayList<>(settings.dnsHook());
        String program = command.get(0);
        if (program.contains("/")) {
            command.set(0, home.file(program).toString());
        }
        command.addAll(List.of(action, name, value));
        try {
            Process hook = new ProcessBuilder(command)
                    .directory(home.root().toFile())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            hook.getOutputStream().close();
            return hook;
        } catch (IOException e) {
            throw new Refusal(
                    "The DNS hook %s does not start; name a program that may be run, with each argument as an item of its own."
                            .formatted(Text.quoted(program)),
                    e);
        }
    }
}
