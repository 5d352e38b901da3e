package app.carded.check;

import java.time.Clock;
import java.util.function.LongSupplier;

/** The time of day, and a count of nanoseconds that nobody can set. */
public record Clocks(Clock wall, LongSupplier nanos) {
    public static Clocks of(Clock wall) {
        return new Clocks(wall, System::nanoTime);
    }
}
