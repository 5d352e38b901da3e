package app.carded.ui.setup;

import java.util.List;

/** The steps of the set-up, in their order. The home is made after the wallets. */
enum Step {
    SHOP,
    COUNTRY,
    MANAGER,
    ADDRESS,
    WALLETS,
    TRUST,
    TEST;

    Step after(int steps) {
        return List.of(values()).get(List.of(values()).indexOf(this) + steps);
    }
}
