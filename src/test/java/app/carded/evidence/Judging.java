package app.carded.evidence;

import app.carded.age.LeapDay;
import app.carded.age.Requirement;
import app.carded.input.Json;
import app.carded.schema.Definitions;
import app.carded.schema.Format;
import app.carded.settings.PolicySettings;
import app.carded.settings.Settings;
import app.carded.storage.DataFiles;
import app.carded.trust.StatusReference;
import app.carded.trust.TrustSnapshot;
import app.carded.trust.Trusting;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Puts claims before the judge as though a format verifier had passed them. */
record Judging(Requirement rule, PolicySettings policy, Definitions definitions) {
    static final String NONCE = "this-check";
    static final LocalDate TODAY = LocalDate.of(2026, 6, 15);
    static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");
    static final Definitions PACKED = Definitions.load(DataFiles.packed());
    static final TrustSnapshot NOBODY = new Trusting().snapshot();

    record Shown(Format format, String type, JsonNode claims, Optional<StatusReference> status, List<URI> uncheckedCrls)
            implements VerifiedCredential {}

    static Judging over(int years) {
        return by(Requirement.minimumAge(years, TODAY, LeapDay.MARCH_1, 7));
    }

    static Judging by(Requirement rule) {
        return new Judging(rule, PolicySettings.DEFAULTS, PACKED);
    }

    /** Lines of {@code [policy]}, as a manager would write them. */
    Judging withPolicy(String lines) {
        String settings = json("""
                store = {name = 'Shop', preset = 'es'}
                listener.public_url = 'https://shop.example'

                [policy]
                """ + lines);
        return new Judging(rule, Settings.parse(settings, "kiosk.toml").policy(), definitions);
    }

    Judging withDefinition(String toml) {
        return new Judging(rule, policy, Definitions.load(new DataFiles(Map.of("credentials/own.toml", toml))));
    }

    Terms terms(TrustSnapshot trust) {
        return new Terms(rule, policy, definitions, trust, NOW);
    }

    Reason w3c(String type, String subject) {
        return reason(Format.W3C, type, "{'credentialSubject': " + subject + "}");
    }

    /** A verification by document. {@code more} holds further members of the subject, each after a comma. */
    Reason verified(String statement, String more) {
        return proofOfAge("'ageVerification'", "'documentScan'", statement, more);
    }

    Reason verified(String statement) {
        return verified(statement, "");
    }

    Reason estimated(String statement, String more) {
        return proofOfAge("'ageEstimation'", "'facialScan'", statement, more);
    }

    Reason proofOfAge(String proofMethod, String method, String statement, String more) {
        return w3c(
                "ProofOfAge",
                "{'proofOfAgeMethod': %s, 'verificationMethod': %s, 'ageStatement': %s %s}"
                        .formatted(proofMethod, method, statement, more));
    }

    Reason mdl(String elements) {
        return reason(Format.MDOC, "org.iso.18013.5.1.mDL", "{'org.iso.18013.5.1': " + elements + "}");
    }

    Reason pid(String claims) {
        return reason(Format.SD_JWT, "urn:eudi:pid:1", "{'exp': 1, " + claims.substring(1));
    }

    Reason reason(Format format, String type, String claims) {
        Shown shown = new Shown(format, type, Json.parse(json(claims), "claims"), Optional.empty(), List.of());
        return Judge.verdict(shown, terms(NOBODY), NONCE).reason();
    }

    /** Tests write single quotes, which are easier to read inside Java's. */
    static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }
}
