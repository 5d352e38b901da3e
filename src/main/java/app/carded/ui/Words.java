package app.carded.ui;

import java.util.Locale;
import java.util.ResourceBundle;

/** One flow's strings in one language, from the {@code messages} bundle of its package. */
public final class Words {
    private final ResourceBundle bundle;
    private final Locale language;

    public Words(Class<?> flow, Locale language) {
        // With the usual fallback, an English shop on a Spanish computer would get Spanish.
        this.bundle = ResourceBundle.getBundle(
                flow.getPackageName() + ".messages",
                language,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
        this.language = language;
    }

    public String get(String key, Object... values) {
        String text = bundle.getString(key);
        return values.length == 0 ? text : String.format(language, text, values);
    }

    /** The words for a constant: {@code get("obstacle", CLOCK_BEHIND)} reads {@code obstacle.clock-behind}. */
    public String get(String prefix, Enum<?> constant) {
        return get(prefix + "." + constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public Locale language() {
        return language;
    }
}
