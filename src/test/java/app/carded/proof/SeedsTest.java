package app.carded.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SeedsTest {
    static Set<String> targets() {
        return Targets.all().keySet();
    }

    /** A seed that is refused would leave the fuzzer at the parser's door. */
    @ParameterizedTest
    @MethodSource("targets")
    void a_fuzz_target_takes_each_of_its_seeds(String name, @TempDir Path folder) {
        try (Target target = Targets.all().get(name).apply(folder)) {
            assertThat(target.seeds()).isNotEmpty().allSatisfy(target.parser());
        }
    }
}
