package app.carded.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.journal.Entry;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.Secrets;
import app.carded.testing.TestClock;
import app.carded.testing.TestKiosk;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaffTest {
    private static final String PIN = "90417365";
    private static final String NAME = "Till 1";

    private final TestClock clock = new TestClock(Instant.parse("2027-03-01T09:00:00Z"));
    private Home home;
    private Shop shop;
    private Staff staff;

    @BeforeEach
    void openShop(@TempDir Path folder) {
        home = TestKiosk.newHome(folder, "es");
        open();
        staff.add(NAME, Role.CASHIER, PIN, "test");
    }

    @AfterEach
    void closeShop() {
        shop.close();
    }

    @Test
    void only_the_right_pin_admits_and_only_to_the_members_role() {
        assertThat(staff.signIn("till 1", PIN, Role.CASHIER))
                .isEqualTo(new SignIn.Admitted(new Member(NAME, Role.CASHIER, true)));
        assertThat(signIn("90417366")).isInstanceOf(SignIn.Wrong.class);
        assertThat(staff.signIn(NAME, PIN, Role.MANAGER)).isInstanceOf(SignIn.Wrong.class);
        assertThat(staff.signIn("Till 2", PIN, Role.CASHIER)).isInstanceOf(SignIn.Wrong.class);

        staff.add("Office", Role.MANAGER, "5150", "test");
        assertThat(staff.signIn("Office", "5150", Role.CASHIER)).isInstanceOf(SignIn.Admitted.class);
    }

    @Test
    void a_pin_is_kept_as_a_salted_argon2id_hash_alone() {
        assertThat(staff.account(NAME).orElseThrow().pinHash())
                .startsWith("$argon2id$v=19$m=19456,t=2,p=1$")
                .isNotEqualTo(Pin.hash(PIN));
        assertThat(Pin.matches(PIN, "damaged")).isFalse();
        new Secrets().text(PIN).areNowhereIn(home);
    }

    @Test
    void delays_double_from_the_third_wrong_try_and_survive_a_restart() {
        assertThat(List.of(signIn("1"), signIn("2"), signIn("3")))
                .containsExactly(
                        new SignIn.Wrong(Duration.ZERO),
                        new SignIn.Wrong(Duration.ZERO),
                        new SignIn.Wrong(ofSeconds(5)));
        shop.close();
        open();
        clock.advance(ofSeconds(4));
        assertThat(signIn(PIN)).isEqualTo(new SignIn.TooSoon(ofSeconds(1)));
        clock.advance(ofSeconds(1));
        assertThat(signIn("4")).isEqualTo(new SignIn.Wrong(ofSeconds(10)));
        clock.advance(ofSeconds(10));
        assertThat(signIn(PIN)).isInstanceOf(SignIn.Admitted.class);
        assertThat(signIn("5")).isEqualTo(new SignIn.Wrong(Duration.ZERO));
        assertThat(Account.delayAfter(Integer.MAX_VALUE)).isEqualTo(Duration.ofHours(1));
    }

    @Test
    void a_clock_set_back_neither_lifts_a_delay_nor_makes_it_last() {
        Stream.of("1", "2", "3").forEach(this::signIn);
        clock.advance(Duration.ofDays(-30));
        assertThat(signIn(PIN)).isEqualTo(new SignIn.TooSoon(ofSeconds(5)));
        clock.advance(ofSeconds(5));
        assertThat(signIn(PIN)).isInstanceOf(SignIn.Admitted.class);
    }

    @Test
    void a_session_locks_when_idle_and_use_puts_that_off() {
        Session session = signedIn();
        clock.advance(ofSeconds(299));
        session.touch();
        clock.advance(ofSeconds(299));
        assertThat(session.member(Role.CASHIER)).isPresent();
        assertThat(session.member(Role.MANAGER)).isEmpty();
        clock.advance(ofSeconds(1));
        session.touch();
        assertThat(session.member(Role.CASHIER)).isEmpty();
    }

    @Test
    void disabling_or_resetting_a_member_ends_their_session() {
        Session first = signedIn();
        staff.reset(NAME, PIN, "test");
        assertThat(first.member(Role.CASHIER)).isEmpty();

        Session second = signedIn();
        staff.disable(NAME, "test");
        assertThat(second.member(Role.CASHIER)).isEmpty();
        assertThat(signIn(PIN)).isInstanceOf(SignIn.Wrong.class);
    }

    @Test
    void the_last_manager_cannot_be_disabled() {
        staff.add("Office", Role.MANAGER, PIN, "test");
        assertThatThrownBy(() -> staff.disable("Office", "test")).hasMessageContaining("only manager");
    }

    @Test
    void a_name_is_one_short_line_that_nobody_else_has() {
        staff.add("Café", Role.CASHIER, PIN, "test");
        for (String name : List.of(
                " ",
                "x".repeat(41),
                "two\nlines",
                "Command Line",
                "TILL 1",
                Normalizer.normalize("CAFÉ", Normalizer.Form.NFD))) {
            assertThatThrownBy(() -> staff.add(name, Role.CASHIER, PIN, "test")).isInstanceOf(Refusal.class);
        }
        assertThat(staff.all()).hasSize(2);
    }

    @Test
    void commands_take_the_pin_from_standard_input_and_are_journalled() {
        assertThat(piping("12\n", "add", "Late shift").err()).contains("4 to 12 digits");
        piping("\uFEFF2468\r\n", "add", "Late shift").succeeded();
        assertThat(staff.signIn("Late shift", "2468", Role.CASHIER)).isInstanceOf(SignIn.Admitted.class);
        piping("", "disable", "late shift").succeeded();
        assertThat(piping("", "list").out()).contains("cashier  disabled  Late shift");
        piping("1357", "reset", "Late shift").succeeded();
        assertThat(staff.signIn("Late shift", "1357", Role.CASHIER)).isInstanceOf(SignIn.Admitted.class);
        assertThat(piping("1357", "reset", "Nobody").status()).isEqualTo(1);

        List<String> actions = new ArrayList<>();
        shop.journal().forEach(Entry.Kind.ACTION, row -> actions.add(row.entry().reason()));
        assertThat(actions).containsExactly("staff-added", "staff-added", "staff-disabled", "staff-reset");
    }

    private Cli piping(String input, String... args) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
        try {
            return Cli.on(
                    home, Stream.concat(Stream.of("staff"), Stream.of(args)).toArray());
        } finally {
            System.setIn(before);
        }
    }

    private Session signedIn() {
        Session session = new Session(staff, () -> shop.settings().counter().idleLock());
        session.signIn(NAME, PIN, Role.CASHIER);
        assertThat(session.member(Role.CASHIER)).isPresent();
        return session;
    }

    private SignIn signIn(String pin) {
        return staff.signIn(NAME, pin, Role.CASHIER);
    }

    private void open() {
        shop = Shop.open(home, clock);
        staff = new Staff(shop.database(), shop.journal(), clock);
    }
}
