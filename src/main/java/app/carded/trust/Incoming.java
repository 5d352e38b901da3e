package app.carded.trust;

import app.carded.crypto.Algorithm;
import app.carded.crypto.Certificates;
import app.carded.crypto.CoseSign1;
import app.carded.input.Cbor;
import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.input.Text;
import com.upokecenter.cbor.CBORObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A file or a download, told apart by its content and not yet verified. */
sealed interface Incoming permits Incoming.SignedList, Incoming.Document, StatusToken, CrlFile {

    /** Its entries are read only once a pinned signer stands behind one of the seals. */
    record SignedList(List<Seal> seals, Supplier<ListContent> content) implements Incoming {}

    record Document(JsonNode json) implements Incoming {}

    static Incoming read(byte[] content, String name) {
        if (content.length > TrustStore.MAX_LIST_BYTES) {
            throw new Refusal("%s is larger than the limit of %s; check that it is the right file."
                    .formatted(name, InputFile.size(TrustStore.MAX_LIST_BYTES)));
        }
        try {
            return byContent(content, name);
        } catch (OutOfMemoryError e) {
            // Reading takes several times a list's size. All of it is garbage again here, and the kiosk can go on.
            throw new Refusal(name + " does not fit in this computer's Java heap; give Carded more with -Xmx.", e);
        }
    }

    private static Incoming byContent(byte[] content, String name) {
        Optional<String> text = Text.tryDecode(content).map(String::strip);
        if (text.isPresent()) {
            return fromText(text.get(), content, name);
        }
        boolean der = content[0] == '0';
        return der ? certificatesOrCrl(content, name) : fromCose(CoseSign1.parse(content, name), name);
    }

    private static Incoming fromText(String text, byte[] content, String name) {
        if (text.startsWith("<")) {
            return EtsiXmlList.read(text, name);
        }
        if (text.startsWith("{")) {
            ObjectNode json = Json.parseObject(text, name);
            return Json.string(json, "id").orElse("").startsWith("did:")
                    ? new Document(json)
                    : fromJws(JwsFile.json(json, name), name);
        }
        // A compact JWS starts with the base64url of a brace.
        return text.startsWith("e") ? fromJws(JwsFile.compact(text, name), name) : certificatesOrCrl(content, name);
    }

    private static Incoming fromJws(JwsFile jws, String name) {
        ObjectNode payload = jws.payload();
        if (payload.has("status_list")) {
            return StatusToken.ofJwt(jws, name);
        }
        if (SpanishList.matches(payload)) {
            return new SignedList(jws.sealsBy(Algorithm.RS512, name), () -> SpanishList.read(payload, name));
        }
        if (EtsiJsonList.matches(payload)) {
            return new SignedList(jws.seals(), () -> EtsiJsonList.read(payload, name));
        }
        throw unknown(name);
    }

    private static Incoming fromCose(CoseSign1 cose, String name) {
        CBORObject payload = Cbor.parse(cose.payload(), name);
        if (Vical.matches(payload)) {
            return new SignedList(List.of(Seal.of(cose)), () -> Vical.read(payload, name));
        }
        return StatusToken.ofCwt(cose, payload, name).orElseThrow(() -> unknown(name));
    }

    private static Incoming certificatesOrCrl(byte[] content, String name) {
        Optional<CrlFile> crl = CrlFile.find(content);
        if (crl.isEmpty() && !Certificates.find(content).isEmpty()) {
            throw new Refusal(
                    name
                            + " holds certificates, not a signed list; name their credential types with --for, or pin a list's signer with `carded trust add-signer`.");
        }
        return crl.orElseThrow(() -> unknown(name));
    }

    private static Refusal unknown(String name) {
        return new Refusal(
                name + " is not a whole list of any kind that Carded reads; check that it is the right file.");
    }
}
