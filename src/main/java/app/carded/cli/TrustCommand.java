package app.carded.cli;

import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.input.Text;
import app.carded.journal.Journal;
import app.carded.schema.CredentialDefinition;
import app.carded.storage.Database;
import app.carded.sync.Sync;
import app.carded.trust.Change;
import app.carded.trust.IssuerFile;
import app.carded.trust.Pin;
import app.carded.trust.Registration;
import app.carded.trust.TrustStore;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "trust", description = "Whom the kiosk trusts. Changes count from the next check.")
final class TrustCommand {
    private static final String PARTY = "A DID, a certificate's SHA-256 fingerprint, or an id from `trust list`.";
    private static final String TYPE = "A W3C type such as K, an mdoc doctype, an SD-JWT vct, or MiDNI. May repeat.";

    @Spec
    private CommandSpec spec;

    /** A signer is named in one of two ways. */
    static final class Signer {
        @Parameters(paramLabel = "FILE", description = "The seal's certificate or its root, as PEM or DER.")
        private @Nullable Path file;

        @Option(names = "--fingerprint", paramLabel = "SHA256", description = "Its fingerprint, in place of a file.")
        private String fingerprint = "";

        List<Pin> pins() {
            return file == null
                    ? List.of(Pin.of(fingerprint))
                    : Certificates.read(file).stream().map(Pin::of).toList();
        }
    }

    @Command(name = "add-signer", description = "Pin a certificate that may sign lists.")
    int addSigner(@Mixin HomeOption home, @ArgGroup(multiplicity = "1") Signer signer) {
        return decide(home, "trust-add-signer", trust -> trust.addSigners(signer.pins()));
    }

    @Command(name = "import", description = "Verify and cache a signed list, a status list, a CRL or a DID document.")
    int importFile(
            @Mixin HomeOption home,
            @Parameters(paramLabel = "FILE") Path file,
            @Option(names = "--force", description = "Take it although it is older than the cached one.") boolean force,
            @Option(names = "--for", paramLabel = "TYPE", description = "For certificates only. " + TYPE) @Nullable
                    List<String> types) {
        if (types != null) {
            return addIssuer(home, file, types);
        }
        byte[] content = InputFile.bytes(file, TrustStore.MAX_LIST_BYTES);
        try (Shop shop = home.open()) {
            return commit(
                    shop,
                    force ? "trust-import-forced" : "trust-import",
                    shop.trust().prepareImport(content, InputFile.nameOf(file), force));
        }
    }

    @Command(name = "add-issuer", description = "Trust one issuer directly, for the named credential types.")
    int addIssuer(
            @Mixin HomeOption home,
            @Parameters(paramLabel = "FILE", description = "Certificates, a DID document, or text that holds one DID.")
                    Path file,
            @Option(names = "--for", paramLabel = "TYPE", required = true, description = TYPE) List<String> types) {
        try (Shop shop = home.open()) {
            IssuerFile issuers = IssuerFile.read(
                    InputFile.bytes(file, IssuerFile.MAX_BYTES),
                    InputFile.nameOf(file),
                    types,
                    shop.clock().instant());
            commit(shop, "trust-add-issuer", sql -> shop.trust().addIssuer(issuers));
            noteUnknownTypes(shop, types);
            return Main.DONE;
        }
    }

    @Command(name = "sync", description = "Refresh the cache from the distribution points.")
    int sync(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            Sync.Report report = new Sync(shop.trust(), shop.home(), shop.clock())
                    .run((done, total, result) ->
                            (result.failed() ? err() : out()).println(Text.printable(result.sentence())));
            if (report.results().isEmpty()) {
                out().println(
                                "There is nothing to sync: no cached list names a distribution point, and trust.sources is empty.");
            }
            report.results().stream()
                    .flatMap(result ->
                            result.attempt().clockWarning(result.remote().address()).stream())
                    .findFirst()
                    .ifPresent(err()::println);
            shop.journal()
                    .action(
                            Journal.COMMAND_LINE,
                            "trust-sync",
                            "%d addresses, %d failed"
                                    .formatted(
                                            report.results().size(),
                                            report.failures().size()));
            return report.failures().isEmpty() ? Main.DONE : Main.REFUSED;
        }
    }

    @Command(name = "list", description = "Show what is trusted, for what, and until when.")
    int list(@Mixin HomeOption home, @Option(names = "--json", description = "As JSON, for scripts.") boolean json) {
        try (Shop shop = home.open()) {
            TrustListing listing = new TrustListing(
                    shop.trust().overview(), registrationOf(shop), shop.trust().warnings());
            out().println(json ? Json.pretty(listing.json()) : listing.text());
            return Main.DONE;
        }
    }

    @Command(
            name = "registration",
            description = "Say whether Spanish wallets know this shop, and print the entry to register.")
    int registration(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            Registration registration = registrationOf(shop);
            out().println(registration.sentence());
            out().println(Json.pretty(registration.entry()));
            return Main.DONE;
        }
    }

    @Command(
            name = "history",
            description = "Show what each sync, import and decision added and removed, newest first.")
    int history(
            @Mixin HomeOption home,
            @Option(names = "--last", paramLabel = "N", defaultValue = "20", description = "How many. Default: 20.")
                    int last) {
        try (Shop shop = home.open()) {
            for (Change change : shop.trust().history(last)) {
                out().println(change.time().truncatedTo(ChronoUnit.SECONDS) + " " + Text.printable(change.summary()));
                change.added().forEach(line -> out().println("  + " + line));
                change.removed().forEach(line -> out().println("  - " + line));
            }
            return Main.DONE;
        }
    }

    @Command(name = "remove", description = "Remove an issuer that was added by hand, or a signer with its lists.")
    int remove(@Mixin HomeOption home, @Parameters(paramLabel = "WHO", description = PARTY) String party) {
        return decide(home, "trust-remove", trust -> trust.remove(party));
    }

    @Command(name = "block", description = "Refuse an issuer or a signer, whatever any list says.")
    int block(@Mixin HomeOption home, @Parameters(paramLabel = "WHO", description = PARTY) String party) {
        return decide(home, "trust-block", trust -> trust.block(party));
    }

    @Command(name = "unblock", description = "Lift a block.")
    int unblock(@Mixin HomeOption home, @Parameters(paramLabel = "WHO", description = PARTY) String party) {
        return decide(home, "trust-unblock", trust -> trust.unblock(party));
    }

    private int decide(HomeOption home, String action, Function<TrustStore, Change> decision) {
        try (Shop shop = home.open()) {
            return commit(shop, action, sql -> decision.apply(shop.trust()));
        }
    }

    /** The change and its journal row are one transaction. */
    private int commit(Shop shop, String action, Database.Query<Change> write) {
        Change change = shop.database().write(sql -> {
            Change made = write.run(sql);
            shop.journal().action(Journal.COMMAND_LINE, action, made.summary());
            return made;
        });
        out().println(Text.printable(change.summary()));
        Registration registration = registrationOf(shop);
        if (action.startsWith("trust-import") && registration.state() != Registration.State.UNKNOWN) {
            out().println(TrustListing.describe(registration));
        }
        return Main.DONE;
    }

    /** A definition may be added later, so an unknown type is no error; but mostly it is a slip. */
    private void noteUnknownTypes(Shop shop, List<String> types) {
        List<String> known = Stream.concat(
                        Stream.of("MiDNI"),
                        shop.rulebook().definitions().all().stream().map(CredentialDefinition::type))
                .toList();
        types.stream()
                .filter(type -> !known.contains(type.strip()))
                .forEach(type -> err().printf(
                                "No credential definition has the type %s; the nearest is %s.%n",
                                Text.quoted(type), Text.nearest(type, known).orElseThrow()));
    }

    private static Registration registrationOf(Shop shop) {
        return shop.trust()
                .registration(
                        shop.settings().listener(), shop.settings().store().name());
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
