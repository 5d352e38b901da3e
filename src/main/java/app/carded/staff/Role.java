package app.carded.staff;

import java.util.Locale;

/** What a member of staff may do. */
public enum Role {
    CASHIER,
    MANAGER;

    /** A manager may do all that a cashier may. */
    public boolean covers(Role needed) {
        return this == MANAGER || needed == CASHIER;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
