package app.carded.issuance;

import app.carded.crypto.Dids;
import app.carded.crypto.Jws;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.input.Text;
import tools.jackson.databind.JsonNode;

/**
 * A record whose signature is that of the issuer it names. Whether that issuer is the shop is for the reader to check.
 *
 * @param summary what it says, on one line
 */
public record SignedRecord(String issuer, String shop, String summary) {
    /** Needs no home: the issuer's DID spells out its key. */
    public static SignedRecord verify(String jwt) {
        Jws jws = Jws.parse(jwt, "It");
        JsonNode credential = jws.claims().path("vc");
        String issuer =
                Json.string(jws.claims(), "iss").filter(Dids::spellsItsKey).orElse("");
        if (issuer.isEmpty() || !jws.isSignedBy(Dids.keyOf(issuer))) {
            throw new Refusal("Its signature is not that of the issuer it names.");
        }
        if (!Json.strings(credential.path("type")).containsAll(ProofOfAge.TYPES)
                || !text(credential, "/issuer/id").equals(issuer)
                || !credential.path("evidence").isArray()) {
            throw new Refusal("It is signed, but is not the record of an in-person check.");
        }
        return new SignedRecord(
                issuer,
                text(credential, "/issuer/name"),
                String.join(
                        "  ",
                        text(credential, "/issuanceDate"),
                        text(credential, "/id").replace("urn:uuid:", ""),
                        text(credential, "/evidence/0/category"),
                        text(credential, "/evidence/0/outcome"),
                        text(credential, "/credentialSubject/verificationMethod"),
                        age(credential.at("/credentialSubject/ageStatement")),
                        text(credential, "/credentialSubject/levelOfConfidence")));
    }

    private static String age(JsonNode statement) {
        if (statement.has("ageThreshold")) {
            String threshold = text(statement, "/ageThreshold");
            return statement.path("ageOver").asBoolean(false) ? threshold + " or over" : "under " + threshold;
        }
        return text(statement, "/minimumAge")
                + (statement.has("maximumAge") ? " to " + text(statement, "/maximumAge") : " or over");
    }

    private static String text(JsonNode node, String pointer) {
        return Text.printable(node.at(pointer).asString(""));
    }
}
