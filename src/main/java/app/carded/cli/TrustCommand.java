package app.carded.cli;

import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.input.Json;
import app.carded.input.Text;
import app.carded.journal.Journal;
import app.carded.manage.Whitelists;
import app.carded.sync.Sync;
import app.carded.trust.Change;
import app.carded.trust.Pin;
import app.carded.trust.Registration;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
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
        return decide(home, false, lists -> lists.addSigners(signer.pins()));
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
        return decide(home, true, lists -> lists.importFile(file, force));
    }

    @Command(name = "add-issuer", description = "Trust one issuer directly, for the named credential types.")
    int addIssuer(
            @Mixin HomeOption home,
            @Parameters(paramLabel = "FILE", description = "Certificates, a DID document, or text that holds one DID.")
                    Path file,
            @Option(names = "--for", paramLabel = "TYPE", required = true, description = TYPE) List<String> types) {
        return decide(home, false, lists -> {
            Change change = lists.addIssuer(file, types);
            noteUnknownTypes(lists.knownTypes(), types);
            return change;
        });
    }

    @Command(name = "sync", description = "Refresh the cache from the distribution points.")
    int sync(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            Sync.Report report = new Whitelists(shop, Journal.COMMAND_LINE)
                    .sync((done, total, result) ->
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
        return decide(home, false, lists -> lists.remove(party));
    }

    @Command(name = "block", description = "Refuse an issuer or a signer, whatever any list says.")
    int block(@Mixin HomeOption home, @Parameters(paramLabel = "WHO", description = PARTY) String party) {
        return decide(home, false, lists -> lists.block(party));
    }

    @Command(name = "unblock", description = "Lift a block.")
    int unblock(@Mixin HomeOption home, @Parameters(paramLabel = "WHO", description = PARTY) String party) {
        return decide(home, false, lists -> lists.unblock(party));
    }

    /** An import may be of the provider list, so it is followed by what that says of this shop. */
    private int decide(HomeOption home, boolean isImport, Function<Whitelists, Change> decision) {
        try (Shop shop = home.open()) {
            out().println(Text.printable(
                    decision.apply(new Whitelists(shop, Journal.COMMAND_LINE)).summary()));
            Registration registration = registrationOf(shop);
            if (isImport && registration.state() != Registration.State.UNKNOWN) {
                out().println(TrustListing.describe(registration));
            }
            return Main.DONE;
        }
    }

    /** A definition may be added later, so an unknown type is no error; but mostly it is a slip. */
    private void noteUnknownTypes(List<String> known, List<String> types) {
        types.stream()
                .filter(type -> !known.contains(type.strip()))
                .forEach(type -> err().printf(
                                "No credential definition has the type %s; the nearest is %s.%n",
                                Text.quoted(type), Text.nearest(type, known).orElseThrow()));
    }

    private static Registration registrationOf(Shop shop) {
        return new Whitelists(shop, Journal.COMMAND_LINE).registration();
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
