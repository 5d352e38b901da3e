package app.carded.bench;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Many inputs in turn, so that no two calls in a row see the same holder. */
final class Ring<T> {
    static final int SIZE = 256;

    private final List<T> items;
    private int position;

    Ring(int size, Supplier<T> maker) {
        this.items = Stream.generate(maker).limit(size).toList();
    }

    T next() {
        position = (position + 1) % items.size();
        return items.get(position);
    }
}
