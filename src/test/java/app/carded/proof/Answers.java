package app.carded.proof;

import app.carded.crypto.CoseSign1;
import app.carded.crypto.Dids;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.document.Documents;
import app.carded.evidence.document.Seals;
import app.carded.evidence.seal.MiDni;
import app.carded.input.Refusal;
import app.carded.practice.Holder;
import app.carded.practice.Kind;
import app.carded.practice.SpanishIssuer;
import app.carded.practice.W3cIssuer;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import app.carded.proof.Layer.Shape;
import app.carded.testing.Shops;
import app.carded.trust.Trusting;
import com.upokecenter.cbor.CBORObject;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A shop that trusts the practice issuers, and genuine answers to it in every format and by every route. */
final class Answers {
    static final LocalDate ADULT = LocalDate.of(1990, 5, 17);

    private final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    private final SpanishIssuer spanish = new SpanishIssuer();
    private final W3cIssuer w3c = new W3cIssuer();
    private final EuIssuer eu = new EuIssuer(now);
    private final Seals seals = new Seals(now);
    private final Terms terms;
    private final OneCheck check;

    Answers(Path folder) {
        String[] kinds = Stream.of(Kind.values()).map(Kind::type).distinct().toArray(String[]::new);
        Trusting trusting = new Trusting()
                .did(spanish.did(), "K")
                .document(w3c.document(), kinds)
                .did(Dids.didJwk(eu.signer().key().verifyingKey()), kinds)
                .certificate(eu.anchor(), EuIssuer.TYPES.toArray(String[]::new))
                .certificate(seals.certificate(), MiDni.TYPE);
        terms = Shops.terms(trusting.snapshot(), now);
        check = OneCheck.withEveryProfile(terms, folder);
    }

    /** A year short, so that no estimate reaches its margin. */
    LocalDate minor() {
        return today.minusYears(17);
    }

    /** A minor gets none, so there is only an adult's. */
    List<Layer> typeK() {
        Holder holder = Holder.fresh();
        return W3cLayers.wrapped("K", check, "es", holder, spanish.credential(holder, now));
    }

    List<Layer> w3c(LocalDate born) {
        List<Layer> layers = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Holder holder = Holder.fresh();
            String credential = w3c.credential(kind.type(), kind.subject(born, today), holder, now);
            layers.addAll(W3cLayers.wrapped(kind.name(), check, "w3c", holder, credential));
            layers.addAll(W3cLayers.bare(kind.name(), check, holder, credential));
        }
        return layers;
    }

    List<Layer> mdocInTheClear(LocalDate born) {
        return EuLayers.mdoc(Route.ageApp(check), eu.ageAttestation(born, today, now), "age_over_18");
    }

    List<Layer> mdocEncrypted(LocalDate born) {
        return Stream.of(
                        EuLayers.mdoc(Route.eudi(check), eu.pid(born, now), "birth_date"),
                        EuLayers.mdoc(Route.browser(check), eu.drivingLicence(born, today, now), "age_over_18"),
                        Route.isoMdoc(check, eu.drivingLicence(born, today, now), "age_over_18"))
                .flatMap(List::stream)
                .toList();
    }

    List<Layer> sdJwt(LocalDate born) {
        return Stream.of(Route.eudi(check), Route.browser(check))
                .flatMap(route -> EuLayers.sdJwt(route, eu.sdJwtPid(born, now), "birthdate").stream())
                .toList();
    }

    List<Layer> miDni(LocalDate born) {
        Instant until = now.plusSeconds(300);
        String birth = DateTimeFormatter.ofPattern("dd-MM-uuuu").format(born);
        return List.of(
                seal("age", seals.adult(born.equals(ADULT), until)),
                seal("simple", seals.born(Seals.SIMPLE, birth, "01-01-2099", until)),
                seal("full", seals.born(Seals.FULL, birth, "01-01-2099", until)));
    }

    /** What a trusted issuer signs, which no forger can change. Any verdict is right here, but there must be one. */
    List<Layer> asIssued() {
        List<Layer> layers = new ArrayList<>();
        SigningKey key = eu.signer().key();
        for (Kind kind : Kind.values()) {
            Holder holder = Holder.fresh();
            String model = w3c.credential(kind.type(), kind.subject(ADULT, today), holder, now)
                    .replaceFirst("[^.]*", Layer.encode("{\"alg\":\"ES256\"}"));
            String claims = Layer.claimsOf(model).replace(W3cIssuer.DID, Dids.didJwk(key.verifyingKey()));
            layers.add(signedBy(key, W3cLayers.bare(kind.name(), check, holder, Layer.signedLike(model, claims, key))));
        }
        layers.add(signedBy(key, EuLayers.sdJwt(Route.eudi(check), eu.sdJwtPid(ADULT, now), "birthdate")));

        HeldMdoc mdoc = eu.ageAttestation(ADULT, today, now);
        List<Layer> around = EuLayers.mdoc(Route.ageApp(check), mdoc, "age_over_18");
        Layer response = around.get(around.size() - 1);
        String issuerAuth = Layer.text(mdoc.issuerAuth().EncodeToBytes());
        layers.add(response.inner(
                "security object",
                Shape.CBOR,
                Layer.text(mdoc.issuerAuth().get(2).GetByteString()),
                changed -> response.genuine()
                        .replace(
                                issuerAuth,
                                Layer.text(CoseSign1.sign(
                                                key,
                                                CBORObject.NewMap(),
                                                mdoc.issuerAuth().get(1),
                                                Layer.bytes(changed))
                                        .EncodeToBytes())),
                anything -> true));
        return layers;
    }

    private static Layer signedBy(SigningKey issuer, List<Layer> layers) {
        Layer token = layers.stream()
                .filter(layer -> layer.name().endsWith("credential"))
                .findFirst()
                .orElseThrow();
        return token.inner(
                "claims",
                Shape.JSON,
                Layer.claimsOf(token.genuine()),
                changed -> Layer.signedLike(token.genuine(), changed, issuer),
                anything -> true);
    }

    private Layer seal(String kind, byte[] code) {
        // A seal ends with a tag, a length and 64 bytes of signature.
        List<byte[]> signed =
                List.of(Arrays.copyOf(code, code.length - 66), Arrays.copyOfRange(code, code.length - 64, code.length));
        return new Layer("MiDNI " + kind, Shape.BYTES, Layer.text(code), this::scan, Oracle.holdsAll(signed));
    }

    /** By a scanner that has seen no code before, or a replay would hide a wrong pass. */
    private Optional<Verdict> scan(String code) {
        try {
            return Optional.of(new Documents().judge(Layer.bytes(code), terms).verdict());
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }

    /** Every layer of every genuine answer, by format. */
    Map<String, List<Layer>> byFormat() {
        Map<String, List<Layer>> formats = new LinkedHashMap<>();
        formats.put("type K", typeK());
        formats.put("other W3C kinds", both(this::w3c));
        formats.put("mdoc in the clear", both(this::mdocInTheClear));
        formats.put("mdoc encrypted", both(this::mdocEncrypted));
        formats.put("SD-JWT VC", both(this::sdJwt));
        formats.put("MiDNI", both(this::miDni));
        return formats;
    }

    private List<Layer> both(Function<LocalDate, List<Layer>> answers) {
        return Stream.concat(
                        answers.apply(ADULT).stream(),
                        answers.apply(minor()).stream().map(Layer::ofMinor))
                .toList();
    }
}
