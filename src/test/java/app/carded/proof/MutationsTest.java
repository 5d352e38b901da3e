package app.carded.proof;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.evidence.Reason;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mutations of genuine evidence, through the entry points that the listener and the scanner call. */
class MutationsTest {
    private static final int COUNT = Boolean.getBoolean("carded.long") ? 100_000 : 1_500;
    private static final long SEED = Long.getLong("carded.seed", 1);
    private static Map<String, List<Layer>> formats;
    private static List<Layer> issued;

    @BeforeAll
    static void issue(@TempDir Path folder) {
        Answers answers = new Answers(folder);
        formats = answers.byFormat();
        issued = answers.asIssued();
    }

    @Test
    void every_layer_carries_an_adults_genuine_answer_to_a_pass_and_a_minors_to_a_verdict_on_age() {
        for (Layer layer : Stream.concat(layers(), issued.stream()).toList()) {
            Reason reason = layer.send().apply(layer.genuine()).orElseThrow().reason();
            assertThat(reason)
                    .as(layer.name())
                    .isIn(
                            layer.mayPass().test(layer.genuine())
                                    ? List.of(Reason.OK)
                                    : List.of(Reason.UNDER_AGE, Reason.AGE_NOT_PROVEN, Reason.ESTIMATE_WITHIN_MARGIN));
        }
    }

    @Test
    void at_every_layer_the_oracle_would_catch_a_kiosk_that_passed_everything() {
        Mutator mutator = new Mutator(SEED);
        assertThat(layers())
                .allSatisfy(layer -> assertThat(Stream.generate(() -> mutator.mutate(layer))
                                .limit(200)
                                .anyMatch(layer.mayPass().negate()))
                        .as(layer.name())
                        .isTrue());
    }

    @Test
    void no_mutation_that_changes_what_is_signed_passes_and_none_is_a_server_error() {
        Mutator mutator = new Mutator(SEED);
        List<List<Layer>> all = List.copyOf(formats.values());
        List<String> names = List.copyOf(formats.keySet());
        Map<String, Map<String, Integer>> outcomes = new LinkedHashMap<>();
        List<String> findings = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            List<Layer> layers = all.get(i % all.size());
            Layer layer = layers.get(i / all.size() % layers.size());
            String changed = mutator.mutate(layer);
            String outcome = outcome(layer, changed);
            if (outcome.startsWith("WRONG")) {
                findings.add("%s at %s: %s became %s"
                        .formatted(outcome, layer.name(), Layer.encode(layer.genuine()), Layer.encode(changed)));
            }
            outcomes.computeIfAbsent(names.get(i % all.size()), name -> new TreeMap<>())
                    .merge(outcome, 1, Integer::sum);
        }
        outcomes.forEach((format, counts) -> System.out.println(format + ": " + counts));

        assertThat(findings).isEmpty();
        assertThat(outcomes.values())
                .as("mutations reach the issuer's signature")
                .allMatch(counts -> counts.containsKey("issuer-signature"));
    }

    private static String outcome(Layer layer, String changed) {
        try {
            return layer.send()
                    .apply(changed)
                    .map(verdict -> verdict.passed() && !layer.mayPass().test(changed)
                            ? "WRONG pass"
                            : verdict.reason().code())
                    .orElse("turned away");
        } catch (RuntimeException | StackOverflowError e) {
            return "WRONG: " + e.getClass().getSimpleName() + " in "
                    + Stream.of(e.getStackTrace()).findFirst();
        }
    }

    private static Stream<Layer> layers() {
        return formats.values().stream().flatMap(List::stream);
    }
}
