package app.carded.manage;

import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.input.InputFile;
import app.carded.schema.CredentialDefinition;
import app.carded.settings.SettingsFile;
import app.carded.storage.Database;
import app.carded.sync.Sync;
import app.carded.trust.Change;
import app.carded.trust.IssuerFile;
import app.carded.trust.Pin;
import app.carded.trust.Registration;
import app.carded.trust.TrustStore;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Someone's decisions about whom the shop trusts. Each change and its journal row are one transaction. */
public record Whitelists(Shop shop, String by) {
    public Change addSigners(List<Pin> pins) {
        return commit("trust-add-signer", sql -> shop.trust().addSigners(pins));
    }

    public Change addSigners(Path certificates) {
        return addSigners(Certificates.read(certificates).stream().map(Pin::of).toList());
    }

    /** Has every sync fetch a list from this address too. */
    public void addSource(String address) {
        SettingsEditor.of(shop, by)
                .set(Map.of(
                        "trust.sources",
                        Stream.concat(sources().stream(), Stream.of(address.strip()))
                                .distinct()
                                .toList()));
    }

    public void removeSource(String address) {
        SettingsEditor.of(shop, by)
                .set(Map.of(
                        "trust.sources",
                        sources().stream()
                                .filter(source -> !source.equals(address))
                                .toList()));
    }

    /** The addresses in the shop's own settings, without head office's. */
    public List<String> sources() {
        return new SettingsFile(shop.home())
                .read().trust().sources().stream().map(URI::toString).toList();
    }

    /** {@code force} takes a list that is older than the cached one. */
    public Change importFile(Path file, boolean force) {
        byte[] content = InputFile.bytes(file, TrustStore.MAX_LIST_BYTES);
        return commit(
                force ? "trust-import-forced" : "trust-import",
                shop.trust().prepareImport(content, InputFile.nameOf(file), force));
    }

    public Change addIssuer(Path file, List<String> types) {
        IssuerFile issuers = IssuerFile.read(
                InputFile.bytes(file, IssuerFile.MAX_BYTES),
                InputFile.nameOf(file),
                types,
                shop.clock().instant());
        return commit("trust-add-issuer", sql -> shop.trust().addIssuer(issuers));
    }

    public Change remove(String party) {
        return commit("trust-remove", sql -> shop.trust().remove(party));
    }

    public Change block(String party) {
        return commit("trust-block", sql -> shop.trust().block(party));
    }

    public Change unblock(String party) {
        return commit("trust-unblock", sql -> shop.trust().unblock(party));
    }

    public Sync.Report sync(Sync.Progress progress) {
        Sync.Report report = new Sync(shop.trust(), shop.home(), shop.clock()).run(progress);
        shop.journal()
                .action(
                        by,
                        "trust-sync",
                        "%d addresses, %d failed"
                                .formatted(
                                        report.results().size(),
                                        report.failures().size()));
        return report;
    }

    public Registration registration() {
        return shop.trust()
                .registration(
                        shop.settings().listener(), shop.settings().store().name());
    }

    /** Every type that an issuer may be trusted for. */
    public List<String> knownTypes() {
        return Stream.concat(
                        shop.rulebook().definitions().all().stream().map(CredentialDefinition::type),
                        Stream.of("MiDNI"))
                .distinct()
                .toList();
    }

    private Change commit(String action, Database.Query<Change> write) {
        return shop.database().write(sql -> {
            Change made = write.run(sql);
            shop.journal().action(by, action, made.summary());
            return made;
        });
    }
}
