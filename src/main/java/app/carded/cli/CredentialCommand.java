package app.carded.cli;

import app.carded.age.Rules;
import app.carded.check.Shop;
import app.carded.counter.Counter;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.issuance.IssuerKeys.Known;
import app.carded.issuance.ShopIssuer;
import app.carded.journal.Journal;
import app.carded.staff.Member;
import app.carded.staff.Staff;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "credential",
        description = "The signed records of in-person checks, and the credentials that customers take away.",
        subcommands = CredentialVerifyCommand.class)
final class CredentialCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "export", description = "Print the signed records, one JWT a line, oldest first.")
    int export(
            @Option(names = "--check", paramLabel = "ID", description = "Only the record of this check.")
                    Optional<String> check,
            @Mixin DaysOptions days,
            @Mixin HomeOption home) {
        return run(home, (shop, issuer) -> {
            if (check.isPresent()) {
                say(issuer.records()
                        .ofCheck(check.get().strip().toLowerCase(Locale.ROOT))
                        .orElseThrow(
                                () -> new Refusal("That check has no signed record; see the journal for its id.")));
                return;
            }
            issuer.records().forEach(days.days().in(shop.rulebook().rules().zone()), this::say);
        });
    }

    @Command(name = "issuer", description = "Print the shop's DID, for an inspector or for another kiosk to trust.")
    int issuer(
            @Option(names = "--all", description = "Every key that the shop has had, oldest first.") boolean all,
            @Mixin HomeOption home) {
        return run(home, (shop, issuer) -> {
            Known current = issuer.keys().current();
            if (!all) {
                say(current.did());
                return;
            }
            for (Known key : issuer.keys().all()) {
                String state =
                        key.compromised() ? "compromised" : key.number() == current.number() ? "current" : "retired";
                say("%s  %-11s  %s".formatted(shop.rulebook().rules().today(key.made()), state, key.did()));
            }
        });
    }

    @Command(name = "rotate-key", description = "Sign with a new key from now on. Old records still verify.")
    int rotateKey(
            @Option(
                            names = "--compromised",
                            description = "Also stop trusting the older keys, and revoke all that customers hold.")
                    boolean compromised,
            @Mixin HomeOption home) {
        return run(home, (shop, issuer) -> {
            say(issuer.rotateKey(compromised, Journal.COMMAND_LINE).did());
            say("This is the shop's new DID; have each kiosk that trusts this shop add it"
                    + (compromised ? " and block the older ones." : "."));
        });
    }

    @Command(name = "list", description = "Show what customers have taken away and is not expired, newest first.")
    int list(@Mixin HomeOption home) {
        return run(home, (shop, issuer) -> {
            Rules rules = shop.rulebook().rules();
            String row = "%-36s  %-10s  %-10s  %5s  %-7s  %s";
            say(row.formatted("Check", "Issued", "Expires", "Count", "State", "Cashier"));
            issuer.takeAways()
                    .forEach(each -> say(row.formatted(
                            each.check(),
                            rules.today(each.issued()),
                            rules.today(each.expires()),
                            each.credentials(),
                            each.revoked() ? "revoked" : "valid",
                            each.staff())));
        });
    }

    @Command(name = "revoke", description = "Revoke the credentials of one check, or all of one cashier's.")
    int revoke(
            @Parameters(arity = "0..1", paramLabel = "CHECK", description = "An id from `carded credential list`.")
                    Optional<String> check,
            @Option(names = "--staff", paramLabel = "NAME", description = "All that rests on this member's word.")
                    Optional<String> name,
            @Mixin HomeOption home) {
        if (check.isPresent() == name.isPresent()) {
            throw new Misconfiguration("Give either the id of a check or --staff.");
        }
        return run(home, (shop, issuer) -> {
            if (check.isPresent()) {
                say(issuer.revoke(check.get(), Journal.COMMAND_LINE) ? "Revoked." : "Revoked already.");
                return;
            }
            Member cashier = new Staff(shop.database(), shop.journal(), shop.clock()).named(name.orElseThrow());
            int checks = issuer.revokeAllOf(cashier, Journal.COMMAND_LINE);
            say("Revoked the credentials of " + checks + (checks == 1 ? " check" : " checks") + " by " + cashier.name()
                    + ".");
        });
    }

    private static int run(HomeOption home, BiConsumer<Shop, ShopIssuer> work) {
        try (Shop shop = home.open()) {
            work.accept(shop, Counter.issuerOf(shop));
            return Main.DONE;
        }
    }

    private void say(String line) {
        spec.commandLine().getOut().println(line);
    }
}
