package app.carded.proof;

import app.carded.practice.Kind;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The verifiers, reached through their profiles. Besides an exception, a pass that the oracle forbids is a finding. */
final class VerifierTargets {
    private VerifierTargets() {}

    static Map<String, Function<Path, Target>> all() {
        Map<String, Function<Path, Target>> all = new LinkedHashMap<>();
        all.put("type-k", folder -> layered(new Answers(folder).typeK()));
        all.put(
                "w3c",
                folder -> layered(new Answers(folder)
                        .w3c(Answers.ADULT).stream()
                                .filter(layer -> layer.name().startsWith(Kind.AGE_OVER_18 + " as vp_token"))
                                .toList()));
        all.put("mdoc", folder -> layered(new Answers(folder).mdocInTheClear(Answers.ADULT)));
        all.put("mdoc-encrypted", folder -> layered(new Answers(folder).mdocEncrypted(Answers.ADULT)));
        all.put("sd-jwt", folder -> layered(new Answers(folder).sdJwt(Answers.ADULT)));
        all.put("midni", folder -> layered(asOne(new Answers(folder).miDni(Answers.ADULT))));
        all.put("issued-claims", folder -> layered(new Answers(folder).asIssued()));
        return all;
    }

    /** All kinds of seal go to one scanner, where the fuzzer may rightly put one genuine seal in another's place. */
    private static List<Layer> asOne(List<Layer> seals) {
        Predicate<String> genuine =
                seals.stream().map(Layer::mayPass).reduce(Predicate::or).orElseThrow();
        return seals.stream()
                .map(seal -> new Layer(seal.name(), seal.shape(), seal.genuine(), seal.send(), genuine))
                .toList();
    }

    /** The first byte picks the layer that the rest replaces. */
    private static Target layered(List<Layer> layers) {
        List<byte[]> seeds = IntStream.range(0, layers.size())
                .mapToObj(i -> Layer.bytes((char) i + layers.get(i).genuine()))
                .toList();
        return new Target(seeds, input -> {
            if (input.length > 0) {
                Layer layer = layers.get((input[0] & 0xff) % layers.size());
                String changed = Layer.text(input).substring(1);
                if (layer.passes(changed) && !layer.mayPass().test(changed)) {
                    throw new AssertionError("A wrong pass at " + layer.name());
                }
            }
        });
    }
}
