package app.carded.manage.doctor;

import app.carded.acme.Acme;
import app.carded.check.Shop;
import app.carded.settings.ListenerSettings;
import app.carded.tls.Hosts;
import app.carded.tls.PublicRoots;
import app.carded.tls.ServerCertificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The listener's certificate as a phone would judge it: name, dates and chain. */
record CertificateExam(Shop shop, PublicRoots roots) {
    private static final Duration WARN_BEFORE = Duration.ofDays(14);

    List<Finding> findings() {
        ListenerSettings listener = shop.settings().listener();
        List<X509Certificate> chain =
                ServerCertificate.of(shop.home(), listener).chain();
        X509Certificate leaf = chain.get(0);
        Instant now = shop.clock().instant();
        List<Finding> findings = new ArrayList<>();
        if (!Hosts.names(leaf, listener.host())) {
            findings.add(Topic.CERTIFICATE.stop(
                    "The certificate is not for %s, so phones refuse it; get one for that name, or correct listener.public_url."
                            .formatted(listener.host())));
        }
        if (now.isBefore(start(leaf))) {
            findings.add(Topic.CERTIFICATE.stop(
                    "The certificate is not valid before %s; check this computer's clock, or use the earlier certificate until then."
                            .formatted(day(start(leaf)))));
        } else if (now.isAfter(end(leaf))) {
            findings.add(Topic.CERTIFICATE.stop(
                    "The certificate expired on %s, so phones refuse it; renew it.".formatted(day(end(leaf)))));
        } else {
            findings.add(trust(chain));
            if (now.plus(warnBefore(leaf)).isAfter(end(leaf))) {
                findings.add(Topic.CERTIFICATE.warning(
                        "The certificate expires on %s; renew it.".formatted(day(end(leaf)))));
            }
        }
        new Acme(shop.home(), shop::settings, shop.clock())
                .warnings()
                .forEach(warning -> findings.add(Topic.CERTIFICATE.warning(warning)));
        return findings;
    }

    /** A phone that was given the shop's own CA does accept it, so an unknown root is no stop. */
    private Finding trust(List<X509Certificate> chain) {
        LocalDate until = day(end(chain.get(0)));
        if (roots.trust(chain)) {
            return Topic.CERTIFICATE.ok("The certificate is publicly trusted until " + until + ".");
        }
        return Topic.CERTIFICATE.warning(
                ServerCertificate.isLocal(shop.home(), shop.settings().listener())
                        ? "The certificate is from the kiosk's local CA, which customers' phones do not trust; get a public one with `carded acme enable`, or name the shop's own in listener.certificate."
                        : "The certificate, valid until %s, has no chain to a public root, so customers' phones refuse it; add the CA's intermediate certificates to its file, or get one from a public CA."
                                .formatted(until));
    }

    /** A certificate that lives for days is not late until its renewal is. */
    private static Duration warnBefore(X509Certificate leaf) {
        Duration quarter = Duration.between(start(leaf), end(leaf)).dividedBy(4);
        return Collections.min(List.of(WARN_BEFORE, quarter));
    }

    private static Instant start(X509Certificate certificate) {
        return certificate.getNotBefore().toInstant();
    }

    private static Instant end(X509Certificate certificate) {
        return certificate.getNotAfter().toInstant();
    }

    private static LocalDate day(Instant moment) {
        return LocalDate.ofInstant(moment, ZoneOffset.UTC);
    }
}
