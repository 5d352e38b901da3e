package app.carded.staff;

import java.time.Duration;

/** What came of one try at a PIN. */
public sealed interface SignIn {
    /** The PIN was right. */
    record Admitted(Member member) implements SignIn {}

    /** The PIN was wrong, or is not that of an active member in the role. The next try must wait this long. */
    record Wrong(Duration delay) implements SignIn {}

    /** The PIN was not looked at, because the delay after the last wrong one has not passed. */
    record TooSoon(Duration remaining) implements SignIn {}
}
