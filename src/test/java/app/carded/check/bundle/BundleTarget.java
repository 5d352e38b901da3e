package app.carded.check.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.input.Json;
import app.carded.proof.Target;
import app.carded.settings.BundleSettings;
import app.carded.settings.Settings;
import app.carded.storage.DataFiles;
import app.carded.trust.Publisher;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** What a lane reads from a bundle once head office's signature holds, for the fuzzer. */
public final class BundleTarget {
    private static final String TOML = """
            version = 3
            policy.birth_date = false
            trust.sources = ["https://lists.example/issuers"]
            [categories.alcohol]
            age = 21
            hours = ["mon-sat 10:00-22:00"]
            """;

    private BundleTarget() {}

    public static Target bundles() {
        ObjectNode json = Json.object().put("iat", 1_700_000_000);
        json.set("rules", new BundleRules(TOML, DataFiles.packed()).json());
        json.putArray("signers").add(Bytes.base64url(Certificates.der(Publisher.ROOT.certificate())));
        json.putArray("issuers")
                .addObject()
                .put("name", "issuer.txt")
                .put("content", Bytes.base64url(Publisher.newDid().getBytes(UTF_8)))
                .putArray("for")
                .add("K");
        String header = Bytes.base64url(Json.bytes(Json.object().put("typ", "carded-bundle+jwt")));
        Settings lane = Settings.parse(DataFiles.packed().text("kiosk.toml"), "kiosk.toml");
        return new Target(List.of(Json.bytes(json)), input -> {
            byte[] file = (header + "." + Bytes.base64url(input) + ".").getBytes(UTF_8);
            Bundle bundle = new Bundle(
                    Bundle.recognise(file, "The bundle").orElseThrow().claims());
            bundle.digest();
            bundle.signers();
            bundle.issuers(Publisher.NOW);
            BundleSettings settings = bundle.rules().settings();
            settings.rules(settings.over(lane), bundle.rules().over(DataFiles.packed()));
        });
    }
}
