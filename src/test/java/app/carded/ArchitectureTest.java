package app.carded;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.cli.Main;
import app.carded.evidence.VerifiedCredential;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
    private static final List<List<String>> ROWS = List.of(
            List.of("cli"),
            List.of("ui"),
            List.of("http", "practice"),
            List.of("manage"),
            List.of("counter", "acme"),
            List.of("check", "issuance", "sync", "fleet"),
            List.of("wallet", "scanner", "staff"),
            List.of("evidence", "journal", "tls"),
            List.of("trust", "schema"),
            List.of("settings"),
            List.of("age", "crypto", "storage"),
            List.of("input"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void a_package_imports_only_from_the_rows_below_it() {
        List<String> upward = PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("app.carded."))
                .filter(use -> !top(use.getOriginClass()).equals(top(use.getTargetClass())))
                .filter(use -> row(use.getTargetClass()) <= row(use.getOriginClass()))
                .map(use -> use.getOriginClass().getName() + " -> "
                        + use.getTargetClass().getName())
                .distinct()
                .toList();
        assertThat(upward).isEmpty();
    }

    @Test
    void age_rules_need_the_jdk_alone() {
        classes()
                .that()
                .resideInAPackage("..age")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..age", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void verifying_touches_neither_the_network_nor_the_disk() {
        noClasses()
                .that()
                .resideInAPackage("..evidence..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\.(http\\..*|Socket|URL|URLConnection)|java\\.nio\\.file\\..*|java\\.io\\.File.*|java\\.sql\\..*|app\\.carded\\.storage\\..*|.*TrustStore")
                .check(PRODUCT);
    }

    @Test
    void only_a_format_verifier_can_make_a_verified_credential() {
        classes()
                .that()
                .implement(VerifiedCredential.class)
                .should()
                .resideInAPackage("..evidence.*")
                .andShould()
                .notBePublic()
                .check(PRODUCT);
    }

    @Test
    void the_listeners_never_see_a_reason_or_a_claim() {
        noClasses()
                .that()
                .resideInAPackage("app.carded.http..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..evidence..")
                .check(PRODUCT);
    }

    @Test
    void only_the_window_and_its_wiring_know_javafx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..ui..", "..cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void no_static_field_is_assigned_twice() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    @Test
    void every_package_states_its_nullness() {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class)))
                .isEmpty();
    }

    private static String top(JavaClass type) {
        return type.getPackageName().replaceFirst("app\\.carded\\.(\\w+).*", "$1");
    }

    private static int row(JavaClass type) {
        return IntStream.range(0, ROWS.size())
                .filter(i -> ROWS.get(i).contains(top(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(top(type) + " is in no row"));
    }
}
