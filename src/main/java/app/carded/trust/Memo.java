package app.carded.trust;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Remembers a bounded number of results. When full it starts again, which costs only the work of finding them anew. */
final class Memo<K, V> {
    private static final int CAPACITY = 1024;

    private final Map<K, V> results = new ConcurrentHashMap<>();

    @Nullable
    V get(K key) {
        return results.get(key);
    }

    V keep(K key, V result) {
        if (results.size() >= CAPACITY) {
            results.clear();
        }
        results.put(key, result);
        return result;
    }

    Collection<V> all() {
        return results.values();
    }
}
