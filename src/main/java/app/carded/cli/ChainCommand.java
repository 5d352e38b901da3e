package app.carded.cli;

import app.carded.check.Rulebook;
import app.carded.check.Shop;
import app.carded.check.bundle.Bundle;
import app.carded.check.bundle.HeadOffice;
import app.carded.check.bundle.Membership;
import app.carded.crypto.Dids;
import app.carded.crypto.KeyType;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import app.carded.fleet.Chain;
import app.carded.fleet.Courier;
import app.carded.fleet.Outbox;
import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.journal.Journal;
import app.carded.manage.report.Days;
import app.carded.manage.report.Report;
import app.carded.settings.SettingsFile;
import app.carded.storage.WholeFile;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "chain", description = "Many shops: head office's bundle, and one database of all journals.")
final class ChainCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "key", description = "Head office: make the key that signs bundles, or show an existing one's DID.")
    int key(@Parameters(paramLabel = "FILE") Path file, @Mixin HomeOption unused) {
        if (Files.notExists(file)) {
            WholeFile.write(file, draft -> Files.writeString(draft, Pem.write(SigningKey.generate(KeyType.ED25519))));
        }
        return say(Dids.didKey(Pem.readKey(file, "").verifyingKey()));
    }

    @Command(name = "bundle", description = "Head office: sign the rules, policy and trust in a folder.")
    int bundle(
            @Parameters(paramLabel = "FOLDER", description = "Holds bundle.toml.") Path folder,
            @Option(names = "--key", required = true, paramLabel = "FILE", description = "Head office's key.") Path key,
            @Option(names = "--passphrase-file", paramLabel = "FILE", description = "For an encrypted key.") @Nullable
                    Path passphrase,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "The bundle.") Path out,
            @Mixin HomeOption unused) {
        if (out.toAbsolutePath().normalize().equals(key.toAbsolutePath().normalize())) {
            throw new Misconfiguration("The bundle would overwrite the key; name another --out.");
        }
        Bundle bundle = Bundle.gather(folder);
        SigningKey signer = Pem.readKey(key, passphrase == null ? "" : Secret.read("Passphrase", passphrase, false));
        String token = bundle.signedBy(signer, Clock.systemUTC().instant());
        WholeFile.write(out, draft -> Files.writeString(draft, token));
        return say("Wrote version %d to %s.".formatted(bundle.version(), InputFile.nameOf(out)));
    }

    @Command(
            name = "join",
            description = "Lane: pin head office's key. `trust import` and `trust sync` then take its bundles.")
    int join(
            @Parameters(paramLabel = "DID", description = "What `chain key` printed.") String did,
            @Option(names = "--url", paramLabel = "URL", description = "Where the bundle is published.") @Nullable
                    URI url,
            @Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            String key = HeadOffice.keyIn(did);
            if (url != null) {
                SettingsFile file = new SettingsFile(shop.home());
                List<URI> sources =
                        file.read().trust().withSources(List.of(url)).sources();
                file.set(Map.of(
                        "trust.sources", sources.stream().map(URI::toString).toList()));
            }
            shop.rulebooks()
                    .headOffice(shop.trust(), shop.journal(), shop.clock())
                    .join(key, Journal.COMMAND_LINE);
            return say("Pinned head office's key; take its bundle with `carded trust sync` or `carded trust import`.");
        }
    }

    @Command(name = "leave", description = "Lane: drop head office's key, rules and trust.")
    int leave(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            shop.rulebooks()
                    .headOffice(shop.trust(), shop.journal(), shop.clock())
                    .leave(Journal.COMMAND_LINE);
            return say("This lane is on its own rules again.");
        }
    }

    @Command(name = "status", description = "Lane: the bundle in force, and the rows not yet sent.")
    int status(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            say(Membership.read(shop.database())
                    .map(office -> "Head office: %s, bundle %s."
                            .formatted(office.key(), office.version() == 0 ? "not taken yet" : office.version()))
                    .orElse("Head office: none."));
            return say(shop.settings()
                    .fleet()
                    .database()
                    .map(address ->
                            "Database: %s, rows waiting: %d.".formatted(address, new Outbox(shop.database()).waiting()))
                    .orElse("Database: none."));
        }
    }

    @Command(name = "send", description = "Lane: send the journal's new rows now. A running kiosk does so by itself.")
    int send(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            if (shop.settings().fleet().database().isEmpty()) {
                throw new Misconfiguration("This lane has no database; set fleet.database in kiosk.toml.");
            }
            return say("Rows sent: " + sendJournal(shop) + ".");
        }
    }

    static long sendJournal(Shop shop) {
        Rulebook rulebook = shop.rulebook();
        return new Courier(shop.home(), shop.database(), shop.journal())
                .send(rulebook.settings(), rulebook.rules().zone());
    }

    @Command(name = "install", description = "Head office: make the tables, views and roles in PostgreSQL.")
    int install(@Mixin DatabaseOptions database) {
        database.chain().install();
        return say("The database is ready; add each lane with `carded chain add-lane`.");
    }

    @Command(
            name = "add-lane",
            description = "Head office: give a lane its role, or a new password, and print its settings.")
    int addLane(@Parameters(paramLabel = "NAME") String name, @Mixin DatabaseOptions database) {
        Chain chain = database.chain();
        return say("[fleet]%ndatabase = \"%s\"%npassword = \"%s\""
                .formatted(chain.server().addressFor(name), chain.addLane(name)));
    }

    @Command(
            name = "lanes",
            description = "Head office: list the lanes. Exit with 1 where one is silent or its chain broken.")
    int lanes(
            @Mixin DatabaseOptions database,
            @Option(names = "--quick", description = "Do not recompute the hash chains.") boolean quick) {
        List<Chain.Lane> lanes = database.chain().lanes(!quick);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("lane", "shop", "last heard", "state", "chain")));
        lanes.forEach(lane -> rows.add(List.of(
                lane.name(),
                lane.shop(),
                lane.heard()
                        .map(time -> time.truncatedTo(ChronoUnit.SECONDS).toString())
                        .orElse("never"),
                lane.silent() ? "SILENT" : "sending",
                lane.firstBreak().map(where -> "BROKEN at " + where).orElse(quick ? "not checked" : "whole"))));
        ReportOptions.printTable(rows, out());
        return lanes.stream()
                        .anyMatch(lane -> lane.silent() || lane.firstBreak().isPresent())
                ? Main.REFUSED
                : Main.DONE;
    }

    @Command(name = "report", description = "Head office: count the checks of all shops.")
    int report(@Mixin DatabaseOptions database, @Mixin DaysOptions period, @Mixin ReportOptions options) {
        Days days = period.days();
        return options.print(
                new Report(consumer -> database.chain().tallies(days.first(), days.last(), consumer)), out());
    }

    @Command(name = "refusals", description = "Head office: print the refusals of all shops as CSV.")
    int refusals(@Mixin DatabaseOptions database, @Mixin DaysOptions period, @Mixin OutputOptions output) {
        Days days = period.days();
        Chain chain = database.chain();
        output.csv().writeHeader(out(), Chain.REFUSAL_COLUMNS);
        chain.refusals(days.first(), days.last(), cells -> output.csv().writeRow(out(), cells));
        return OutputOptions.finish(out());
    }

    private int say(String text) {
        out().println(text);
        return Main.DONE;
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
