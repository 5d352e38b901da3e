package app.carded.staff;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Who is signed in at one window. It locks when left idle, and when the member is disabled or given a new PIN. */
public final class Session {
    private final Staff staff;
    private final Supplier<Duration> idleLock;
    private @Nullable Account signedIn;
    private Instant lastUse = Instant.EPOCH;

    public Session(Staff staff, Supplier<Duration> idleLock) {
        this.staff = staff;
        this.idleLock = idleLock;
    }

    public Staff staff() {
        return staff;
    }

    /** As {@link Staff#signIn}. Whoever is admitted replaces whoever was signed in. */
    public SignIn signIn(String name, String pin, Role needed) {
        Optional<Account> account = staff.account(name);
        SignIn result = staff.signIn(name, pin, needed);
        if (result instanceof SignIn.Admitted) {
            admit(account.orElseThrow());
        }
        return result;
    }

    /** The member who is signed in, if their role covers this one. Asking does not count as use. */
    public synchronized Optional<Member> member(Role needed) {
        if (signedIn != null && (isIdle() || !isUnchanged(signedIn))) {
            lock();
        }
        return Optional.ofNullable(signedIn)
                .map(Account::member)
                .filter(member -> member.role().covers(needed));
    }

    /** Puts the idle lock off, unless it has fallen already. */
    public synchronized void touch() {
        if (signedIn != null && isIdle()) {
            lock();
        }
        lastUse = staff.clock().instant();
    }

    public synchronized void lock() {
        signedIn = null;
    }

    private synchronized void admit(Account account) {
        signedIn = account;
        lastUse = staff.clock().instant();
    }

    /** In either direction, so that setting the clock back does not hold a session open. */
    private boolean isIdle() {
        return Duration.between(lastUse, staff.clock().instant()).abs().compareTo(idleLock.get()) >= 0;
    }

    private boolean isUnchanged(Account account) {
        return staff.account(account.member().name())
                .filter(now ->
                        now.member().equals(account.member()) && now.pinHash().equals(account.pinHash()))
                .isPresent();
    }
}
