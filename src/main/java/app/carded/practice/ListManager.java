package app.carded.practice;

import app.carded.crypto.Algorithm;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import tools.jackson.databind.node.ObjectNode;

/** Seals the two Spanish whitelists, with a certificate that is new on each run. */
public final class ListManager {
    private static final Duration LIFE = Duration.ofDays(180);

    private final Identity seal;
    private final Instant now;

    public ListManager(Instant now) {
        this.now = now;
        seal = new CertificateDraft(
                        "Practice list manager",
                        SigningKey.generate(KeyType.RSA),
                        now.minus(Duration.ofDays(1)),
                        now.plus(LIFE.multipliedBy(2)))
                .selfSigned();
    }

    public X509Certificate certificate() {
        return seal.certificate();
    }

    public String issuerList(SpanishIssuer issuer) {
        ObjectNode entry = Json.object().put("schemeTerritory", "ES");
        entry.putArray("issuerName").addObject().put("lang", "en").put("text", "Practice issuer");
        entry.putArray("authorizedToIssue").add("K");
        entry.putArray("serviceDigitalIdentities")
                .addObject()
                .putObject("digitalId")
                .put("did", issuer.did());
        return sealed("trustIssuersStatusList", "TISL", "trustIssuerList", entry);
    }

    /** A list that holds the entry which a shop asks to have registered. */
    public String providerList(ObjectNode entry) {
        return sealed("trustContentProviderStatusList", "TCPSL", "trustContentProviderList", entry);
    }

    /** It names no distribution point, so that a practice home contacts nobody. */
    private String sealed(String statusName, String idPrefix, String entriesName, ObjectNode entry) {
        ObjectNode list = Json.object();
        list.putObject(statusName)
                .put("id", idPrefix + DateTimeFormatter.BASIC_ISO_DATE.format(LocalDate.ofInstant(now, ZoneOffset.UTC)))
                .putObject("nextUpdate")
                .put("dateTime", now.plus(LIFE).truncatedTo(ChronoUnit.SECONDS).toString());
        list.putArray(entriesName).add(entry);
        ObjectNode header = Json.object()
                .put("alg", Algorithm.RS512.name())
                .put("kid", seal.key().verifyingKey().thumbprint())
                .set("x5c", seal.x5c());
        return seal.key().jws(header, list);
    }
}
