package app.carded.check.bundle;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.Jws;
import app.carded.crypto.SigningKey;
import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.input.Table;
import app.carded.input.Text;
import app.carded.settings.BundleSettings;
import app.carded.storage.DataFiles;
import app.carded.storage.Home;
import app.carded.trust.DidDocument;
import app.carded.trust.IssuerFile;
import app.carded.trust.Listing;
import app.carded.trust.Pin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A bundle's content. It travels as a JWS whose payload is this JSON.
 *
 * @param json {@code rules}; {@code signers}, each a certificate in base64url; {@code issuers}, each a file with its types
 */
public record Bundle(ObjectNode json) {
    public static final int MAX_BYTES = 16 * InputFile.MIB;

    private static final String TYPE = "carded-bundle+jwt";
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int LONGEST_HEADER = 1000;

    /** Gathers {@code bundle.toml}, the files that it names and {@code kiosk-config} from head office's folder. */
    public static Bundle gather(Path folder) {
        BundleRules rules = new BundleRules(
                InputFile.text(folder.resolve(BundleSettings.FILE), Table.MAX_BYTES),
                DataFiles.read(new Home(folder), BundleRules.FOLDERS));
        BundleSettings settings = rules.settings();
        ObjectNode json = Json.object();
        json.set("rules", rules.json());
        ArrayNode signers = json.putArray("signers");
        settings.signers().stream()
                .flatMap(path -> filesAt(folder, path).stream())
                .flatMap(file -> Certificates.read(file).stream())
                .forEach(certificate -> signers.add(Bytes.base64url(Certificates.der(certificate))));
        ArrayNode issuers = json.putArray("issuers");
        for (BundleSettings.Issuers entry : settings.issuers()) {
            for (Path file : filesAt(folder, entry.path())) {
                byte[] content = InputFile.bytes(file, IssuerFile.MAX_BYTES);
                // The file goes to every lane as it is.
                if (Text.tryDecode(content).orElse("").contains("PRIVATE KEY")) {
                    throw new Refusal(
                            InputFile.nameOf(file) + " holds a private key; keep only the certificate there.");
                }
                issuers.addObject()
                        .put("name", String.valueOf(file.getFileName()))
                        .put("content", Bytes.base64url(content))
                        .set("for", Json.array(entry.types()));
            }
        }
        return new Bundle(json);
    }

    /** The bundle as a file's text. Refuses what no lane would take. */
    public String signedBy(SigningKey key, Instant now) {
        rules().validate();
        issuers(now);
        String token = key.jws(Json.object().put("typ", TYPE), json.deepCopy().put("iat", now.getEpochSecond()));
        if (token.length() >= MAX_BYTES) {
            throw new Refusal("The bundle is larger than the limit of %s; leave some issuers out."
                    .formatted(InputFile.size(MAX_BYTES)));
        }
        return token + "\n";
    }

    /** Empty where the content is something else. Only the header is looked at, since a list may be large. */
    static Optional<Jws> recognise(byte[] content, String name) {
        String start = compact(Arrays.copyOf(content, Math.min(content.length, LONGEST_HEADER)));
        try {
            Jws header = Jws.parse(start.substring(0, start.indexOf('.') + 1) + ".", name);
            if (!Json.string(header.header(), "typ").equals(Optional.of(TYPE))) {
                return Optional.empty();
            }
        } catch (Refusal noJws) {
            return Optional.empty();
        }
        return Optional.of(Jws.parse(compact(content), name));
    }

    public int version() {
        return rules().settings().version();
    }

    BundleRules rules() {
        return BundleRules.read(json.path("rules"));
    }

    /** The same for the same content, whenever it was signed. */
    String digest() {
        return Bytes.hex(Bytes.sha256(Json.bytes(json.deepCopy().without("iat"))));
    }

    List<Pin> signers() {
        return Json.strings(json.path("signers")).stream()
                .map(der -> Pin.of(Certificates.fromDer(Bytes.fromBase64url(der, "A signer"))))
                .toList();
    }

    /** A DID document in the bundle is as old as the bundle's signature. */
    IssuerFile issuers(Instant now) {
        Instant signed = Instant.ofEpochSecond(
                Math.min(now.getEpochSecond(), json.path("iat").asLong(Long.MAX_VALUE)));
        List<Listing> listings = new ArrayList<>();
        List<DidDocument> documents = new ArrayList<>();
        for (JsonNode entry : json.path("issuers")) {
            String name = Text.printable(Json.string(entry, "name").orElse(""));
            byte[] content = Bytes.fromBase64url(Json.string(entry, "content").orElse(""), name);
            IssuerFile file = IssuerFile.read(content, name, Json.strings(entry.path("for")), signed);
            file.listings()
                    .forEach(listing -> listings.add(listing.serial().isEmpty() ? listing.named(name) : listing));
            documents.addAll(file.documents());
        }
        return new IssuerFile(listings, documents);
    }

    /** A mail may have wrapped the token. */
    private static String compact(byte[] content) {
        return SPACE.matcher(Text.tryDecode(content).orElse("")).replaceAll("");
    }

    private static List<Path> filesAt(Path folder, String name) {
        Path path = folder.resolve(name);
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Refusal(InputFile.nameOf(path) + " cannot be read; check its permissions.", e);
        }
    }
}
