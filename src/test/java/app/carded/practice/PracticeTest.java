package app.carded.practice;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Check;
import app.carded.check.Order;
import app.carded.check.Outcome;
import app.carded.check.Sale;
import app.carded.check.Shop;
import app.carded.journal.Entry;
import app.carded.testing.TestKiosk;
import app.carded.trust.Registration;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The practice wallet against a real kiosk, from the QR's pixels through HTTPS to the journal. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PracticeTest {
    private static final Map<String, String> REASONS = Map.of(
            "es-expired", "credential-expired",
            "es-borrowed", "holder-signature",
            "es-replayed", "holder-signature",
            "es-unlisted", "issuer-untrusted",
            "age-estimate-minor", "age-not-proven",
            "age-estimate-tomorrow", "estimate-within-margin",
            "age-range-minor", "age-not-proven",
            "age-range-tomorrow", "age-not-proven");

    private final ThrowAwayHome home = new ThrowAwayHome();
    private final TestKiosk kiosk = TestKiosk.start(home.home().root(), "es");
    private final Practice practice = Practice.install(kiosk.shop());

    @AfterAll
    void closing_leaves_nothing_behind() {
        kiosk.close();
        home.close();
        assertThat(home.home().root()).doesNotExist();
    }

    @Test
    void a_practice_home_has_nothing_to_fetch() {
        assertThat(kiosk.shop().trust().remotes().all()).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> every_scenario_ends_as_it_says_and_for_the_reason_that_it_shows() {
        return practice.scenarios().stream()
                .map(scenario -> DynamicTest.dynamicTest(scenario.id(), () -> {
                    Check check = open();
                    List<Integer> replies = practice.play(
                            scenario, QrPixels.of(requireNonNull(check.links().get(scenario.link()))));

                    assertThat(replies)
                            .isEqualTo(scenario.id().equals("es-replayed") ? List.of(400, 200) : List.of(200));
                    assertThat(check.outcome()).isEqualTo(scenario.expected());
                    assertThat(kiosk.journal())
                            .last()
                            .extracting(Entry::reason)
                            .isEqualTo(
                                    scenario.expected() == Outcome.PASS
                                            ? "ok"
                                            : REASONS.getOrDefault(scenario.id(), "under-age"));
                }));
    }

    @Test
    void the_practice_shop_is_on_the_provider_list_and_needs_no_attention() {
        Shop shop = kiosk.shop();
        assertThat(shop.trust().registration(shop.settings().listener(), "Shop").state())
                .isEqualTo(Registration.State.REGISTERED);
        assertThat(shop.trust().warnings()).isEmpty();
    }

    @Test
    void ids_are_unique_and_every_kind_has_an_adult_who_passes() {
        assertThat(practice.scenarios()).map(Scenario::id).doesNotHaveDuplicates();
        assertThat(practice.scenarios().stream()
                        .collect(Collectors.groupingBy(Scenario::kind))
                        .values())
                .allMatch(group -> group.get(0).expected() == Outcome.PASS);
    }

    @Test
    void the_terminal_prints_what_the_kiosk_decided() {
        StringWriter out = new StringWriter();
        assertThat(new TerminalDemo(practice, this::open, new PrintWriter(out)).play())
                .isTrue();
        assertThat(out.toString())
                .containsPattern("Adult +es +200 +PASS")
                .containsPattern("Replayed +es +400, 200 +FAIL");
    }

    @Test
    void the_terminal_says_so_when_a_check_ends_otherwise() {
        StringWriter out = new StringWriter();
        Supplier<Check> at40 = () -> kiosk.kiosk().checks().open(Order.of(Sale.ofMinimumAge(40)));
        assertThat(new TerminalDemo(practice, at40, new PrintWriter(out)).play())
                .isFalse();
        assertThat(out.toString()).contains("no link", "FAIL, but should be PASS");
    }

    @Test
    void a_blank_screen_and_a_closed_check_are_refused_in_a_sentence() {
        Scenario adult = practice.scenarios().get(0);
        Check check = open();
        kiosk.kiosk().checks().cancel(check);
        assertThatThrownBy(() -> practice.play(
                        adult, QrPixels.of(requireNonNull(check.links().get("es")))))
                .hasMessageContaining("is closed");
        assertThatThrownBy(() -> practice.play(adult, new QrPixels(50, 50, new int[2500])))
                .hasMessageContaining("sees no QR");
    }

    @Test
    void a_real_home_never_trusts_the_practice_issuers_nor_does_the_wallet_trust_it(@TempDir Path folder) {
        try (TestKiosk real = TestKiosk.start(folder, "es")) {
            assertThatThrownBy(() -> Practice.install(real.shop())).hasMessageContaining("A real home never");
            assertThat(real.shop().trust().snapshot().hasIssuerFor("K", Instant.now()))
                    .isFalse();

            Check check = real.kiosk().checks().open(Order.of(Sale.of("alcohol")));
            assertThatThrownBy(() -> practice.play(
                            practice.scenarios().get(0),
                            QrPixels.of(requireNonNull(check.links().get("es")))))
                    .hasMessageContaining("cannot reach the kiosk");
        }
    }

    private Check open() {
        return kiosk.kiosk().checks().open(Order.of(Sale.of("alcohol")));
    }
}
