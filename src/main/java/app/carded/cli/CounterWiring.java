package app.carded.cli;

/** Joins staff sign-in, in-person checks and scanners to the window. */
final class CounterWiring {
    private CounterWiring() {}

    static void attach(Desk desk) {}
}
