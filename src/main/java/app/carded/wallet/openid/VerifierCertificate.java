package app.carded.wallet.openid;

import app.carded.crypto.Identity;
import app.carded.input.Refusal;
import app.carded.settings.ListenerSettings;
import app.carded.settings.WalletSettings;
import app.carded.storage.Home;
import app.carded.tls.LocalAuthority;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The certificate by which EUDI wallets know the shop: the one that it imported, or until then one from the local CA.
 * An import by another process counts from the next check.
 */
public final class VerifierCertificate {
    /** The imported key and chain, in one file so that one write replaces both. */
    public static final String FILE = "tls/verifier.pem";

    private static final String LOCAL_FILE = "tls/verifier-local.pem";
    private static final String READER_AUTHENTICATION = "1.0.18013.5.1.6";
    private static final Duration WARN_BEFORE = Duration.ofDays(30);

    private final Home home;
    private final String host;
    private final Clock clock;
    private volatile @Nullable Loaded loaded;

    /** The day is part of the stamp so that the local CA gets to renew its certificate. */
    private record Stamp(Optional<String> importedFile, long day) {}

    private record Loaded(Stamp stamp, Signer signer) {}

    public VerifierCertificate(Home home, ListenerSettings listener, Clock clock) {
        this.home = home;
        this.host = listener.host();
        this.clock = clock;
    }

    /** Refuses where its file is damaged. */
    public Signer current() {
        Stamp stamp = new Stamp(
                versionOf(home.file(FILE)), clock.millis() / Duration.ofDays(1).toMillis());
        Loaded last = loaded;
        return last != null && last.stamp().equals(stamp) ? last.signer() : load(stamp);
    }

    /** Empty where its file is damaged, so that the other wallets carry on. {@link #warnings} says so. */
    Optional<Signer> usable() {
        try {
            return Optional.of(current());
        } catch (Refusal damaged) {
            return Optional.empty();
        }
    }

    /** Sentences for the manager about what makes wallets refuse the certificate, now or soon. */
    public List<String> warnings(WalletSettings settings) {
        if (!settings.enabled().contains("eudi")) {
            return List.of();
        }
        try {
            Signer signer = current();
            List<String> warnings = new ArrayList<>();
            Instant end = signer.identity().certificate().getNotAfter().toInstant();
            if (signer.imported() && end.isBefore(clock.instant().plus(WARN_BEFORE))) {
                warnings.add("The verifier certificate %s on %s; renew it with \"carded verifier request\"."
                        .formatted(
                                end.isBefore(clock.instant()) ? "expired" : "expires",
                                LocalDate.ofInstant(end, ZoneOffset.UTC)));
            }
            if (settings.eudiByDnsName() && signer.dnsName().isEmpty()) {
                warnings.add("The verifier certificate does not carry the DNS name " + host
                        + ", so requests use x509_hash; import one that does, or change wallets.eudi_client_id.");
            }
            return warnings;
        } catch (Refusal damaged) {
            return List.of("EUDI wallets are not offered: " + damaged.sentence());
        }
    }

    private synchronized Signer load(Stamp stamp) {
        Path file = home.file(FILE);
        boolean imported = stamp.importedFile().isPresent();
        Identity identity = imported
                ? Identity.fromPem(file, file, "")
                : new LocalAuthority(home).leaf(LOCAL_FILE, host, READER_AUTHENTICATION);
        Signer signer = Signer.of(identity, imported, host);
        loaded = new Loaded(stamp, signer);
        return signer;
    }

    private static Optional<String> versionOf(Path file) {
        try {
            // Asking first is cheaper than the exception, and most shops have no such file.
            if (!file.toFile().exists()) {
                return Optional.empty();
            }
            BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(seen.fileKey() + " " + seen.lastModifiedTime() + " " + seen.size());
        } catch (IOException justRemoved) {
            return Optional.empty();
        }
    }
}
