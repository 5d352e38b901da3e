package app.carded.ui.manager;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Obstacle;
import app.carded.journal.Journal;
import app.carded.practice.QrPixels;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.SignIn;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ManagerDoorTest extends InTheOffice {
    @Test
    void only_a_managers_pin_opens_the_door_and_idleness_shuts_it() {
        staff().add("Marta", Role.MANAGER, PIN, Journal.COMMAND_LINE);
        staff().add("Iker", Role.CASHIER, "1111", Journal.COMMAND_LINE);
        press("#manager");
        await("#sign-in");
        assertThat(texts()).doesNotContain("Iker");
        keyIn("1111");
        await("#sign-in-problem");
        assertThat(isShown("#office")).isFalse();
        keyIn(PIN);
        await("#office");

        clock.advance(Duration.ofMinutes(6));
        await("#idle");
    }

    @Test
    void the_first_manager_of_a_scripted_home_needs_the_code_in_its_file() throws IOException {
        knock();
        await("#first-manager");
        Path file = kiosk.home().file("first-manager.txt");
        String code = Files.readString(file).strip();
        keyIn(code.substring(1));
        awaitText("That is not the code");
        shot("first-manager");
        keyIn(code);
        fill("#staff-name", "Marta");
        keyIn(PIN, PIN);
        await("#office");
        assertThat(staff().ableTo(Role.MANAGER)).extracting(Member::name).containsExactly("Marta");
        assertThat(file).doesNotExist();
    }

    @Test
    void the_door_opens_although_the_idle_screen_is_drawn_anew_meanwhile() {
        staff().add("Marta", Role.MANAGER, PIN, Journal.COMMAND_LINE);
        onFx(() -> {
            knock();
            desk.shell().home();
        });

        assertThat(await("#sign-in").isVisible()).isTrue();
    }

    @Test
    void the_first_screen_has_the_findings_the_phone_test_and_the_clock() {
        kiosk.shop().journal().action("Marta", "export", "");
        clock.advance(Duration.ofHours(-1));
        enter("#status-clock");
        shot("manager-confirm");
        press("#confirm");
        done();
        assertThat(kiosk.kiosk().health().obstacles()).doesNotContain(Obstacle.CLOCK_BEHIND);
        assertThat(isShown("#status-clock")).isFalse();
        awaitText("Whitelists");
        clock.advance(Duration.ofHours(1));
        onFx(desk.shell()::home);
        knock();
        keyIn(PIN);
        await("#findings");
        picture("manager-status");

        press("#status-phone");
        await("#phone-qr");
        BufferedImage seen = screenshot();
        int width = seen.getWidth();
        kiosk.client()
                .get(new QrPixels(width, seen.getHeight(), seen.getRGB(0, 0, width, seen.getHeight(), null, 0, width))
                        .read());
        awaitText("A phone has reached the kiosk");
        shot("manager-phone");
    }

    @Test
    void staff_are_added_given_a_new_pin_and_disabled_but_the_last_manager_stays() {
        enter("#section-staff", "#staff-disable", "#confirm");
        await("#problem");
        type(KeyCode.ESCAPE);
        press("#staff-add");
        fill("#staff-name", "Iker");
        shot("manager-staff-add");
        keyIn("1111", "1111");
        done();
        shot("manager-staff");
        press("#staff-reset");
        keyIn("2222", "2222");
        done();
        assertThat(staff().signIn("Iker", "2222", Role.CASHIER)).isInstanceOf(SignIn.Admitted.class);
        pressAll("#staff-disable", "#confirm");
        done();
        assertThat(staff().all())
                .containsExactly(new Member("Iker", Role.CASHIER, false), new Member("Marta", Role.MANAGER, true));
        assertThat(actions())
                .filteredOn(action -> action.startsWith("Marta: staff"))
                .hasSize(3);
    }

    @Test
    void every_page_opens_in_german_with_large_text_and_names_its_controls() {
        trade(20);
        kiosk.set("store.language", "de");
        kiosk.set("window.large_text", true);
        awaitText("Alkohol");
        enter();
        for (Section section : Section.values()) {
            String name = section.name().toLowerCase(Locale.ROOT);
            press("#section-" + name);
            List<String> tabs = fromFx(() -> visibleIn(desk.shell().screen().view())
                    .map(Node::getId)
                    .filter(id -> id != null && id.startsWith("tab-"))
                    .toList());
            for (String tab : tabs.isEmpty() ? List.of("section-" + name) : tabs) {
                press("#" + tab);
                loaded();
                shot("large-" + tab);
                assertThat(isShown("#problem")).as(tab).isFalse();
                assertThat(fromFx(this::unnamedControls)).as(tab).isEmpty();
            }
        }
    }

    private List<Node> unnamedControls() {
        return visibleIn(desk.shell().screen().view())
                .filter(node -> node instanceof Control && node.isFocusTraversable() && node.getId() != null)
                .filter(node -> node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) == null
                        && Objects.toString(node.queryAccessibleAttribute(AccessibleAttribute.TEXT), "")
                                .isBlank())
                .toList();
    }
}
