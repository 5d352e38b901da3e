package app.carded.issuance;

import app.carded.crypto.Dids;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import app.carded.journal.Entry;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Writes DIF Proof of Age credentials as JWTs of data model 1.1, which is what {@code jwt_vc_json} means. */
record ProofOfAge(Signer signer, String shop) {
    static final String TYPE = "ProofOfAge";
    static final List<String> TYPES = List.of("VerifiableCredential", TYPE);

    /** The record of a check. Its subject's private key is dropped here, so nobody can ever present it. */
    String record(Finding finding, Entry check) {
        String nobody = Dids.didKey(SigningKey.generate(KeyType.P256).verifyingKey());
        String id = "urn:uuid:" + check.check();
        ObjectNode claims = claims(nobody, finding.subject(), check.time().truncatedTo(ChronoUnit.SECONDS));
        claims.put("jti", id)
                .withObjectProperty("vc")
                .put("id", id)
                .putArray("evidence")
                .addObject()
                .put("category", check.category())
                .put("outcome", check.outcome())
                .putArray("type")
                .add("InPersonCheck");
        return signer.jwt("JWT", claims);
    }

    /** A credential for a wallet. Only its subject and its place in the status list set it apart from others. */
    String forHolder(String holder, Finding finding, Validity validity, String list, int index) {
        ObjectNode claims = claims(holder, finding.leastSubject(), validity.from());
        claims.put("exp", validity.until().getEpochSecond());
        claims.withObjectProperty("vc").put("expirationDate", validity.until().toString());
        claims.putObject("status").putObject("status_list").put("idx", index).put("uri", list);
        return signer.jwt("JWT", claims);
    }

    private ObjectNode claims(String subject, ObjectNode said, Instant from) {
        ObjectNode credential = Json.object();
        credential.putArray("@context").add("https://www.w3.org/2018/credentials/v1");
        credential.set("type", Json.array(TYPES));
        credential.putObject("issuer").put("id", signer.did()).put("name", shop);
        credential.put("issuanceDate", from.toString());
        credential.putObject("credentialSubject").put("id", subject).setAll(said);
        return Json.object()
                .put("sub", subject)
                .put("nbf", from.getEpochSecond())
                .set("vc", credential);
    }
}
