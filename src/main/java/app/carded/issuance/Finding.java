package app.carded.issuance;

import app.carded.age.AgeProof;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.settings.PolicySettings.Confidence;
import java.util.Locale;
import java.util.OptionalInt;
import tools.jackson.databind.node.ObjectNode;

/** What a cashier found out about an age, in the terms of DIF Proof of Age. It has no room for a date. */
public sealed interface Finding {
    Confidence confidence();

    /** The {@code credentialSubject}, without its id. */
    ObjectNode subject();

    /** The same, cut down to a threshold: a range would go out of date, and would help to link visits. */
    ObjectNode leastSubject();

    /** An age judged by looks. Both ends are inclusive. */
    record Estimate(int youngest, OptionalInt oldest, Confidence confidence) implements Finding {
        public Estimate {
            int last = oldest.orElse(AgeProof.OLDEST);
            if (youngest < 0 || youngest > last || last > AgeProof.OLDEST) {
                throw new Refusal("An estimate is a range within 0 to " + AgeProof.OLDEST + " years, youngest first.");
            }
        }

        @Override
        public ObjectNode subject() {
            ObjectNode range = Json.object().put("type", "AgeRange").put("minimumAge", youngest);
            oldest.ifPresent(age -> range.put("maximumAge", age));
            return leastSubject().set("ageStatement", range);
        }

        @Override
        public ObjectNode leastSubject() {
            return threshold("ageEstimation", "inPersonCheck", confidence, youngest, true);
        }
    }

    /** A document showed its holder to be this old or older, or else younger. */
    record Document(int threshold, boolean over) implements Finding {
        @Override
        public Confidence confidence() {
            return Confidence.STANDARD;
        }

        @Override
        public ObjectNode subject() {
            return Finding.threshold("ageVerification", "documentScan", confidence(), threshold, over);
        }

        @Override
        public ObjectNode leastSubject() {
            return subject();
        }
    }

    private static ObjectNode threshold(String proof, String method, Confidence confidence, int age, boolean over) {
        return Json.object()
                .put("proofOfAgeMethod", proof)
                .put("verificationMethod", method)
                .put("levelOfConfidence", confidence.name().toLowerCase(Locale.ROOT))
                .set(
                        "ageStatement",
                        Json.object()
                                .put("type", "AgeBoolean")
                                .put("ageOver", over)
                                .put("ageThreshold", age));
    }
}
