package app.carded.staff;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.journal.Journal;
import app.carded.storage.Database;
import app.carded.storage.Sql;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The shop's staff. Each change is journalled under the name given as {@code by}, in the same transaction. */
public record Staff(Database database, Journal journal, Clock clock) {
    public static final int LONGEST_NAME = 40;

    /** Everybody, by name, the disabled included. */
    public List<Member> all() {
        return database.read(sql -> sql.list(
                "SELECT * FROM staff ORDER BY folded_name",
                row -> Account.read(row).member()));
    }

    /** Those who can sign in to what needs this role. */
    public List<Member> ableTo(Role needed) {
        return all().stream()
                .filter(member -> member.active() && member.role().covers(needed))
                .toList();
    }

    /** The member of this name, in any letter case. Refuses where there is none. */
    public Member named(String name) {
        return account(name)
                .orElseThrow(() -> new Refusal(
                        "Nobody on the staff is called %s; see `carded staff list`.".formatted(Text.quoted(name))))
                .member();
    }

    public Member add(String name, Role role, String pin, String by) {
        Member member = new Member(validName(name), role, true);
        String hash = Pin.hash(pin);
        database.change(sql -> {
            if (account(name).isPresent()) {
                throw new Refusal("%s is on the staff already; choose another name, or reset their PIN."
                        .formatted(Text.quoted(member.name())));
            }
            sql.update(
                    "INSERT INTO staff (folded_name, name, role, active, pin_hash) VALUES (?, ?, ?, 1, ?)",
                    Account.fold(name),
                    member.name(),
                    role.code(),
                    hash);
            journal.action(by, "staff-added", member.name() + " as " + role.code());
        });
        return member;
    }

    /** Ends a member's access at once. The last manager stays, or nobody could open the manager's screens. */
    public Member disable(String name, String by) {
        return database.write(sql -> {
            Member member = named(name);
            if (ableTo(Role.MANAGER).equals(List.of(member))) {
                throw new Refusal(Text.quoted(member.name()) + " is the only manager; add another one first.");
            }
            sql.update("UPDATE staff SET active = 0 WHERE folded_name = ?", Account.fold(name));
            journal.action(by, "staff-disabled", member.name());
            return named(name);
        });
    }

    /** Gives a member a new PIN, lifts any delay, and enables one who was disabled. */
    public Member reset(String name, String pin, String by) {
        Member member = named(name);
        String hash = Pin.hash(pin);
        return database.write(sql -> {
            sql.update(
                    "UPDATE staff SET pin_hash = ?, active = 1, wrong_tries = 0 WHERE folded_name = ?",
                    hash,
                    Account.fold(name));
            journal.action(by, "staff-reset", member.name());
            return named(name);
        });
    }

    /** Takes about a tenth of a second, so the window calls it off its own thread. */
    public SignIn signIn(String name, String pin, Role needed) {
        Instant now = clock.instant();
        Optional<Account> found = database.write(sql -> countTry(sql, name, now));
        if (found.isEmpty()) {
            return new SignIn.Wrong(Duration.ZERO);
        }
        Account account = found.get();
        Member member = account.member();
        if (!account.remainingDelay(now).isZero()) {
            return new SignIn.TooSoon(account.remainingDelay(now));
        }
        if (Pin.matches(pin, account.pinHash())
                && member.active()
                && member.role().covers(needed)) {
            database.change(
                    sql -> sql.update("UPDATE staff SET wrong_tries = 0 WHERE folded_name = ?", Account.fold(name)));
            return new SignIn.Admitted(member);
        }
        int tries = account.wrongTries() + 1;
        Duration delay = Account.delayAfter(tries);
        if (!delay.isZero()) {
            journal.action("", "sign-in-delayed", member.name() + " after " + tries + " wrong PINs");
        }
        return new SignIn.Wrong(delay);
    }

    Optional<Account> account(String name) {
        return database.read(
                sql -> sql.first("SELECT * FROM staff WHERE folded_name = ?", Account::read, Account.fold(name)));
    }

    /**
     * Returns the account as it was. A try counts as wrong until it proves right, so that pulling the plug gains no free
     * guess. After the clock was set back, a delay starts again instead of lasting until the old time comes round.
     */
    private Optional<Account> countTry(Sql sql, String name, Instant now) throws SQLException {
        Optional<Account> account = account(name);
        sql.update(
                account.filter(found -> found.remainingDelay(now).isZero()).isPresent()
                        ? "UPDATE staff SET last_try = ?, wrong_tries = wrong_tries + 1 WHERE folded_name = ?"
                        : "UPDATE staff SET last_try = min(last_try, ?) WHERE folded_name = ?",
                now,
                Account.fold(name));
        return account;
    }

    private static String validName(String written) {
        String name = written.strip();
        if (name.isEmpty()
                || name.length() > LONGEST_NAME
                || !name.equals(Text.printable(name))
                || !UTF_8.newEncoder().canEncode(name)) {
            throw new Refusal("A name is one line of 1 to " + LONGEST_NAME + " characters; choose another.");
        }
        if (Account.fold(name).equals(Journal.COMMAND_LINE)) {
            throw new Refusal("The journal keeps that name for commands; choose another.");
        }
        return name;
    }
}
