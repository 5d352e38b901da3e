package app.carded.bench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Pairs a benchmark with another of its class. {@link Benchmarks} prints their ratio for each set of parameters. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(Against.Several.class)
public @interface Against {
    /** The name of the other benchmark method. */
    String baseline();

    /** The target for this one's time divided by the baseline's. */
    double atMost();

    /** What the compiler wraps repeats in. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface Several {
        Against[] value();
    }
}
