package app.carded.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.age.Category;
import app.carded.age.LeapDay;
import app.carded.age.Requirement;
import app.carded.age.Rules;
import app.carded.check.bundle.BundleTarget;
import app.carded.crypto.Algorithm;
import app.carded.crypto.CoseKeys;
import app.carded.crypto.CoseSign1;
import app.carded.crypto.Dids;
import app.carded.crypto.Jws;
import app.carded.crypto.KeyType;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.Terms;
import app.carded.evidence.document.Documents;
import app.carded.evidence.document.Sales;
import app.carded.http.OrderTarget;
import app.carded.input.Cbor;
import app.carded.input.Form;
import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.issuance.KeyProofTarget;
import app.carded.scanner.Key;
import app.carded.scanner.Wedge;
import app.carded.schema.Definitions;
import app.carded.schema.Encoding;
import app.carded.schema.Schemas;
import app.carded.settings.Presets;
import app.carded.settings.Settings;
import app.carded.storage.DataFiles;
import app.carded.trust.ListTargets;
import app.carded.trust.Publisher;
import com.upokecenter.cbor.CBORObject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base58;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** Every parser of ours, by name. A target is made only when it is asked for, since its seeds may need new keys. */
final class Targets {
    private static final String NAME = "The input";

    private Targets() {}

    /** Each is given an empty folder. */
    static Map<String, Function<Path, Target>> all() {
        Map<String, Function<Path, Target>> all = new LinkedHashMap<>();
        all.put(
                "form",
                folder -> Target.ofText(
                        Stream.of("a=b+c&vp_token=%7B%22%C3%A9%22%7D", fixture("evidence/adult.txt")), Form::parse));
        all.put(
                "jws",
                folder -> Target.ofText(
                        Stream.of(
                                fixture("evidence/issuers.jws").strip(),
                                Publisher.newKey().jws(Json.object(), Json.object())),
                        Targets::jws));
        all.put("did", folder -> dids());
        all.put(
                "jwk",
                folder -> Target.ofText(
                        keys().map(key -> key.verifyingKey().jwk().toString()),
                        text -> use(VerifyingKey.ofJwk(Json.parse(text, NAME)))));
        all.put("certificate", folder -> ListTargets.certificates());
        all.put("pem-key", folder -> Target.ofText(keys().map(Pem::write), text -> Pem.readKey(text, "", NAME)));
        all.put("cbor-cose", folder -> cose());
        all.putAll(VerifierTargets.all());
        all.put(
                "aamva",
                folder -> scans(fixture("documents/licence-adult.txt"), fixture("documents/licence-expired.txt")));
        all.put(
                "mrz",
                folder -> scans(
                        fixture("documents/passport-adult.txt"),
                        "I<UTOD231458907<<<<<<<<<<<<<<<\n7408122F1204159UTO<<<<<<<<<<<6\nSPECIMEN<<<<<<<<<<<<<<<<<<<<<<",
                        "I<UTOSPECIMEN<<<<<<<<<<<<<<<<<<<<<<<\nD231458907UTO7408122F1204159<<<<<<<6"));
        all.put(
                "wedge",
                folder -> new Target(
                        List.of(Layer.bytes("\1@\1A\1N\1S\1I\0\1\2\2\20\3\0\4\2\3\u00f1x")), Targets::wedge));
        all.putAll(ListTargets.all());
        all.put(
                "settings",
                folder -> Target.ofText(
                        Stream.of(
                                packed("kiosk.toml"),
                                packed("kiosk.toml")
                                        .replaceAll(
                                                "(?m)^# (?=(time_zone|max_open_checks|cors_origins|default|eudi_scheme) = )",
                                                "")),
                        text -> use(Presets.rules(Settings.parse(text, NAME), DataFiles.packed()))));
        all.put("preset", folder -> dataFiles("presets", "own.toml", files -> use(Presets.load("own", files))));
        all.put(
                "definition",
                folder -> dataFiles(
                        "credentials",
                        "",
                        files -> Definitions.load(files)
                                .all()
                                .forEach(kind -> kind.claimsFor(
                                        Requirement.minimumAge(18, LocalDate.EPOCH, LeapDay.MARCH_1, 7), true))));
        all.put("schema", folder -> dataFiles("schemas", "", Schemas::load));
        all.put("encoding", folder -> encodings());
        all.put("till-order", folder -> OrderTarget.orders());
        all.put("bundle", folder -> BundleTarget.bundles());
        all.put("key-proof", folder -> KeyProofTarget.proofs());
        return all;
    }

    private static void jws(String text) {
        Jws jws = Jws.parse(text, NAME);
        jws.isSignedBy(Publisher.SEAL.key().verifyingKey());
        jws.x5c();
        jws.claims();
    }

    /** The first byte picks the method, so that the fuzzer changes a key and not its base58. */
    private static Target dids() {
        Stream<String> seeds = Stream.concat(
                keys().flatMap(key ->
                        Stream.of("t" + Dids.didKey(key.verifyingKey()), "t" + Dids.didJwk(key.verifyingKey()))),
                Stream.of(
                        "k\u0085$"
                                + Layer.text(SubjectPublicKeyInfo.getInstance(Publisher.SEAL
                                                .certificate()
                                                .getPublicKey()
                                                .getEncoded())
                                        .getPublicKeyData()
                                        .getBytes()),
                        "k\u0080$"
                                + Layer.text(SubjectPublicKeyInfo.getInstance(Publisher.ROOT
                                                .certificate()
                                                .getPublicKey()
                                                .getEncoded())
                                        .getPublicKeyData()
                                        .getBytes())));
        return new Target(seeds.map(Layer::bytes).toList(), input -> {
            String rest = Layer.text(input).replaceFirst("(?s)^.", "");
            use(Dids.keyOf(
                    input.length > 0 && input[0] == 'k'
                            ? "did:key:z" + new Base58().encodeToString(Layer.bytes(rest))
                            : rest));
        });
    }

    private static Target cose() {
        SigningKey key = Publisher.ROOT.key();
        CBORObject signed = CoseSign1.sign(
                key,
                CBORObject.NewMap(),
                CoseSign1.x5chainHeader(Publisher.ROOT.chain()),
                CoseKeys.write(key.verifyingKey()).EncodeToBytes());
        return new Target(List.of(signed.EncodeToBytes()), input -> {
            CoseSign1 cose = CoseSign1.of(Cbor.receive(input, NAME).root(), NAME);
            cose.x5chain();
            cose.isSignedBy(CoseKeys.read(Cbor.parse(cose.payload(), NAME)));
        });
    }

    private static Target scans(String... seeds) {
        Terms terms = Sales.of(18, LocalDate.of(2026, 6, 15));
        return new Target(Stream.of(seeds).map(Layer::bytes).toList(), input -> {
            Documents.recognises(input);
            new Documents().judge(input, terms);
        });
    }

    /** Two bytes an event: its kind and delay, and then its key. */
    private static void wedge(byte[] input) {
        List<String> names = List.of("A", "SHIFT", "ENTER", "ALT", "NUMPAD1", "CONTROL", "DIGIT6", "F8", "");
        Wedge<Integer> wedge = new Wedge<>(Duration.ofMillis(30));
        List<Integer> released = new ArrayList<>();
        long millis = 0;
        for (int at = 0; at + 1 < input.length; at += 2) {
            int what = input[at] & 0xff;
            String name = names.get((input[at + 1] & 0xff) % names.size());
            Key key = switch (what & 3) {
                case 0 -> new Key.Down(name, (what & 4) != 0, (what & 8) != 0);
                case 2 -> new Key.Up(name);
                default -> new Key.Typed(Character.toString(input[at + 1] & 0xff));
            };
            millis += (what >> 4) * 20L;
            released.addAll(wedge.accept(at, key, millis).released());
        }
        released.addAll(wedge.tick(Long.MAX_VALUE).released());
        assertThat(released).isSorted().doesNotHaveDuplicates();
        assertThat(wedge.deadline()).isEmpty();
    }

    /** The first line is the name of the file, which replaces the packed one, unless all are to have one name. */
    private static Target dataFiles(String folder, String name, Consumer<DataFiles> load) {
        return Target.ofText(
                DataFiles.packed().names(folder).stream().map(each -> each + "\n" + packed(each)), text -> {
                    int end = Math.max(0, text.indexOf('\n'));
                    load.accept(new DataFiles(Map.of(
                            name.isEmpty() ? text.substring(0, end) : folder + "/" + name, text.substring(end))));
                });
    }

    private static Target encodings() {
        List<Encoding> encodings = Schemas.load(DataFiles.packed()).encodings();
        return Target.ofText(
                Stream.of("1", "90210", "2001-02-03", "2001-02-03T04:05:06Z", "true", "1.75"),
                text -> encodings.forEach(encoding -> {
                    Target.ofText(Stream.of(), encoding::encode).run(text.getBytes(UTF_8));
                    Target.ofText(Stream.of(), encoding::decode).run(text.getBytes(UTF_8));
                }));
    }

    private static void use(VerifyingKey key) {
        assertThat(key.verifies(Algorithm.usualFor(key.type()), key.thumbprint().getBytes(UTF_8), new byte[64]))
                .isFalse();
    }

    private static void use(Rules rules) {
        for (Category category : rules.categories()) {
            rules.requirement(category, Publisher.NOW).leastEstimate();
            rules.isOnSale(category, Publisher.NOW);
        }
    }

    private static Stream<SigningKey> keys() {
        return Stream.of(KeyType.values()).map(SigningKey::generate);
    }

    private static String packed(String name) {
        return DataFiles.packed().text(name);
    }

    private static String fixture(String name) {
        return Layer.text(InputFile.bytes(Path.of("fixtures", name), InputFile.MIB));
    }
}
