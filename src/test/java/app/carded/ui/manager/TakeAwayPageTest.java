package app.carded.ui.manager;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.counter.Occasion;
import app.carded.counter.Step;
import app.carded.counter.TestCounter;
import app.carded.issuance.Applicant;
import app.carded.issuance.Applicant.Held;
import app.carded.journal.Journal;
import app.carded.staff.Member;
import app.carded.staff.Role;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TakeAwayPageTest extends InTheOffice {
    @Test
    void one_credential_or_all_of_a_cashiers_are_revoked_and_pass_no_more() {
        enter("#section-rules", "#tab-take-away", "#take-away-options", "#counter-take-away");
        save();
        Member cashier = staff().add("Iker", Role.CASHIER, "1111", Journal.COMMAND_LINE);
        Held older = takenFrom(cashier);
        clock.advance(Duration.ofMinutes(1));
        Held newer = takenFrom(cashier);

        pressAll("#tab-take-away", "#take-away-revoke", "#confirm");
        done();
        shot("manager-take-away");
        assertThat(List.of(newer.shownAt(kiosk), older.shownAt(kiosk))).containsOnlyOnce("ok");
        pressAll("#take-away-revoke-all", "#confirm");
        done();
        assertThat(List.of(newer.shownAt(kiosk), older.shownAt(kiosk))).doesNotContain("ok");

        String key = kiosk.kiosk().counter().issuer().keys().current().did();
        pressAll("#take-away-rotate", "#confirm");
        done();
        assertThat(kiosk.kiosk().counter().issuer().keys().current().did()).isNotEqualTo(key);
    }

    private Held takenFrom(Member cashier) {
        Step.Decided check = kiosk.kiosk().counter().typed(Occasion.of(TestCounter.ALCOHOL), cashier, "01011960");
        return new Applicant(kiosk, check.takeAway().orElseThrow().get())
                .take(1)
                .get(0);
    }
}
