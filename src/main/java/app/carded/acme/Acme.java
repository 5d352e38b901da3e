package app.carded.acme;

import app.carded.crypto.Identity;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.settings.ListenerSettings;
import app.carded.settings.Settings;
import app.carded.storage.Home;
import app.carded.storage.StorageFailure;
import app.carded.tls.ServerCertificate;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bouncycastle.util.IPAddress;
import org.shredzone.acme4j.exception.AcmeRateLimitedException;

/**
 * Keeps the ACME certificate current. The listener takes a new one up from its file, which only a whole and fitting
 * certificate replaces.
 */
public final class Acme implements Runnable {
    /** How often a running kiosk should look whether a renewal is due. */
    public static final Duration PAUSE = Duration.ofMinutes(1);

    private final Home home;
    private final Supplier<Settings> settings;
    private final Clock clock;

    public Acme(Home home, Supplier<Settings> settings, Clock clock) {
        this.home = home;
        this.settings = settings;
        this.clock = clock;
    }

    /** Renews where that is due and no earlier failure says to wait. A failure becomes one of the warnings. */
    @Override
    public void run() {
        if (settings.get().acme().enabled() && !clock.instant().isBefore(nextAttempt())) {
            try {
                renewNow();
            } catch (StorageFailure unrecorded) {
                throw unrecorded;
            } catch (Refusal recorded) {
                // Read back by warnings(), also in another process.
            }
        }
    }

    /** Blocks until the CA has issued a certificate, and refuses where it has not. */
    public X509Certificate renewNow() {
        Settings now = settings.get();
        URI directory = now.acme()
                .directory()
                .orElseThrow(() -> new Misconfiguration("ACME is off; turn it on with `carded acme enable`."));
        // Written first, so that neither a crash nor a full disk makes the kiosk ask the CA again and again.
        Setback expected = Setback.after(setback(), now, clock.instant());
        expected.write(home);
        try {
            requireOrderable(now.listener());
            Identity issued = new Authority(home, directory, now.acme().tlsRoots()).issue(now.listener(), now.acme());
            home.writePrivate(home.file(ServerCertificate.ACME_FILE), issued.pem());
            Setback.clear(home);
            return issued.certificate();
        } catch (Refusal failure) {
            Optional<Instant> asked = failure.getCause() instanceof AcmeRateLimitedException limit
                    ? limit.getRetryAfter()
                    : Optional.empty();
            expected.because(failure.sentence(), asked).write(home);
            throw failure;
        }
    }

    public Optional<X509Certificate> certificate() {
        return ServerCertificate.fromAcme(home, settings.get().listener().host())
                .map(Identity::certificate);
    }

    /** When two thirds of the certificate's life have passed, or after a failure's pause. It may be in the past. */
    public Instant nextAttempt() {
        Instant due = certificate().map(Acme::renewalTime).orElse(Instant.EPOCH);
        return setback().map(Setback::retryAt).filter(due::isBefore).orElse(due);
    }

    /** Sentences for the manager. */
    public List<String> warnings() {
        if (!settings.get().acme().enabled()) {
            return List.of();
        }
        return setback().map(Setback::problem).filter(problem -> !problem.isEmpty()).stream()
                .map(problem -> "No new certificate could be had, so the old one stays and the kiosk will try again. "
                        + problem)
                .toList();
    }

    private Optional<Setback> setback() {
        return Setback.read(home, settings.get(), clock.instant());
    }

    private static Instant renewalTime(X509Certificate certificate) {
        Instant end = certificate.getNotAfter().toInstant();
        return end.minus(
                Duration.between(certificate.getNotBefore().toInstant(), end).dividedBy(3));
    }

    private static void requireOrderable(ListenerSettings listener) {
        if (listener.certificate().isPresent()) {
            throw new Misconfiguration(
                    "The shop's own certificate would hide the one from ACME; remove listener.certificate, or turn ACME off.");
        }
        if (IPAddress.isValid(listener.host()) || !listener.host().contains(".")) {
            throw new Misconfiguration("A CA certifies public DNS names, and %s is none; change listener.public_url."
                    .formatted(listener.host()));
        }
    }
}
