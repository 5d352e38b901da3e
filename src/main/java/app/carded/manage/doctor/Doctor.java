package app.carded.manage.doctor;

import app.carded.check.Health;
import app.carded.check.Shop;
import app.carded.crypto.Providers;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.storage.DamagedDatabase;
import app.carded.storage.Home;
import app.carded.storage.HomeLock;
import app.carded.storage.StorageFailure;
import app.carded.tls.PublicRoots;
import java.net.InetAddress;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Examines a home, whether or not a kiosk runs on it. It blocks for some seconds, longer with a long journal, and the
 * only address that it contacts is the kiosk's own public URL.
 */
public final class Doctor {
    private final Function<String, List<InetAddress>> dns;
    private final PublicRoots roots;

    public Doctor() {
        this(Reach::lookUp, PublicRoots.ofThisMachine());
    }

    Doctor(Function<String, List<InetAddress>> dns, PublicRoots roots) {
        this.dns = dns;
        this.roots = roots;
    }

    /** From outside a kiosk. A home that does not open is a finding too. */
    public Diagnosis examine(Home home, Clock clock) {
        try (Shop shop = Shop.open(home, clock)) {
            return new Diagnosis(findings(shop, new Health(shop), Ports.of(shop)));
        } catch (Misconfiguration wrong) {
            return new Diagnosis(List.of(Topic.SETTINGS.stop(wrong.sentence()), crypto()));
        } catch (Refusal damaged) {
            return new Diagnosis(List.of(Topic.DISK.stop(damaged.sentence()), crypto()));
        }
    }

    /** From inside a kiosk that has been started. */
    public Diagnosis examine(Shop shop, Health health) {
        return new Diagnosis(findings(shop, health, new Ports(shop.settings(), true, health.isListening())));
    }

    /** Whether a kiosk has this home, in this process or another. */
    public static boolean isRunning(Home home) {
        try {
            HomeLock.take(home).close();
            return false;
        } catch (StorageFailure unwritable) {
            return false;
        } catch (Refusal running) {
            return true;
        }
    }

    private List<Finding> findings(Shop shop, Health health, Ports ports) {
        Records records = new Records(shop);
        Readiness readiness = new Readiness(shop, health);
        List<Finding> findings = new ArrayList<>(List.of(crypto()));
        findings.addAll(guarded(Topic.SETTINGS, readiness::settings));
        findings.addAll(guarded(Topic.PORT, ports::findings));
        findings.addAll(guarded(Topic.CERTIFICATE, new CertificateExam(shop, roots)::findings));
        findings.addAll(guarded(Topic.ROUTE, new Reach(shop, ports, dns)::findings));
        findings.addAll(guarded(Topic.LISTS, readiness::clockAndLists));
        findings.addAll(guarded(Topic.REGISTRATION, readiness::registration));
        findings.addAll(Scanners.findings(shop.settings().scanner()));
        findings.addAll(guarded(Topic.DISK, records::disk));
        DamagedDatabase.warnings(shop.home()).forEach(warning -> findings.add(Topic.DISK.warning(warning)));
        findings.addAll(guarded(Topic.JOURNAL, records::journal));
        findings.addAll(guarded(Topic.KEYS, records::keys));
        findings.addAll(guarded(Topic.OTHER, () -> untold(health.warnings(), findings)));
        return findings;
    }

    private static List<Finding> untold(List<String> warnings, List<Finding> told) {
        List<String> sentences = told.stream().map(Finding::sentence).toList();
        return warnings.stream()
                .map(Topic.OTHER::warning)
                .filter(warning -> !sentences.contains(warning.sentence()))
                .toList();
    }

    /** One examination that cannot go on does not hide the others. */
    private static List<Finding> guarded(Topic topic, Supplier<List<Finding>> examination) {
        try {
            return examination.get();
        } catch (StorageFailure failure) {
            return List.of(Topic.DISK.stop(failure.sentence()));
        } catch (Refusal refusal) {
            return List.of(topic.stop(refusal.sentence()));
        }
    }

    private static Finding crypto() {
        return Providers.nativeProvider().isPresent()
                ? Topic.CRYPTO.ok("Conscrypt's native code does signatures and TLS.")
                : Topic.CRYPTO.note(
                        "Bouncy Castle does signatures and the JDK does TLS, since the native provider is off or does not load; checks are the same, and slower.");
    }
}
