package app.carded.manage.doctor;

import app.carded.check.Health;
import app.carded.check.Obstacle;
import app.carded.check.Shop;
import app.carded.settings.Settings;
import app.carded.trust.Registration;
import app.carded.wallet.openid.VerifierCertificate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** Whether the kiosk has what it judges by: rules, a believable clock, trusted issuers and a place on wallets' lists. */
record Readiness(Shop shop, Health health) {
    List<Finding> settings() {
        List<String> problems = shop.rulebook().problems();
        return problems.isEmpty()
                ? List.of(Topic.SETTINGS.ok("The settings, rules and credential definitions are valid."))
                : problems.stream().map(Topic.SETTINGS::warning).toList();
    }

    List<Finding> clockAndLists() {
        List<Obstacle> obstacles = health.obstacles();
        List<String> clockWarnings = shop.trust().remotes().all().stream()
                .flatMap(remote -> remote.last().flatMap(last -> last.clockWarning(remote.address())).stream())
                .toList();
        List<Finding> findings = new ArrayList<>();
        if (obstacles.contains(Obstacle.CANNOT_RECORD)) {
            findings.add(Topic.DISK.stop(Obstacle.CANNOT_RECORD.sentence()));
        }
        findings.add(
                obstacles.contains(Obstacle.CLOCK_BEHIND)
                        ? Topic.CLOCK.stop(Obstacle.CLOCK_BEHIND.sentence())
                        : clockWarnings.stream()
                                .findFirst()
                                .map(Topic.CLOCK::warning)
                                .orElseGet(this::time));
        findings.addAll(lists(obstacles.contains(Obstacle.NOBODY_TRUSTED), clockWarnings));
        return findings;
    }

    private List<Finding> lists(boolean nobodyTrusted, List<String> toldAlready) {
        List<String> warnings = new ArrayList<>(shop.trust().warnings());
        warnings.removeAll(toldAlready);
        List<Finding> findings = new ArrayList<>();
        if (nobodyTrusted) {
            // The trust store's first warning may say the same, and once is enough.
            boolean same = !warnings.isEmpty() && warnings.get(0).startsWith("No issuer is trusted");
            findings.add(Topic.LISTS.stop(same ? warnings.remove(0) : Obstacle.NOBODY_TRUSTED.sentence()));
        } else {
            findings.add(
                    Topic.LISTS.ok("Issuers are trusted today; `carded trust list` shows for what, and until when."));
        }
        warnings.forEach(warning -> findings.add(Topic.LISTS.warning(warning)));
        return findings;
    }

    private Finding time() {
        ZoneId zone = shop.rulebook().rules().zone();
        return Topic.CLOCK.ok("It is %tF %<tR in %s, which is not behind the journal."
                .formatted(shop.clock().instant().atZone(zone), zone));
    }

    List<Finding> registration() {
        Settings settings = shop.settings();
        List<Finding> findings = new ArrayList<>();
        if (settings.wallets().enabled().contains("es")) {
            Registration spanish = shop.trust()
                    .registration(settings.listener(), settings.store().name());
            findings.add(
                    switch (spanish.state()) {
                        case REGISTERED -> Topic.REGISTRATION.ok(spanish.sentence());
                        case UNKNOWN -> Topic.REGISTRATION.note(spanish.sentence());
                        case NOT_REGISTERED -> Topic.REGISTRATION.warning(spanish.sentence());
                    });
        }
        if (settings.wallets().enabled().contains("eudi")) {
            findings.addAll(verifierCertificate(settings));
        }
        return findings.isEmpty()
                ? List.of(Topic.REGISTRATION.ok("None of the enabled wallets needs the shop to register."))
                : findings;
    }

    private List<Finding> verifierCertificate(Settings settings) {
        VerifierCertificate certificate = new VerifierCertificate(shop.home(), settings.listener(), shop.clock());
        List<String> warnings = certificate.warnings(settings.wallets());
        if (!warnings.isEmpty()) {
            return warnings.stream().map(Topic.REGISTRATION::warning).toList();
        }
        return List.of(
                certificate.current().imported()
                        ? Topic.REGISTRATION.ok("Requests to EUDI wallets carry the shop's verifier certificate.")
                        : Topic.REGISTRATION.note(
                                "EUDI wallets ignore a shop that has no verifier certificate; to serve them, ask for one with `carded verifier request`."));
    }
}
