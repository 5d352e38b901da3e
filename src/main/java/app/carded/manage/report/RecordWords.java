package app.carded.manage.report;

import app.carded.age.Rules;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/** The journal's codes, and the inspector's report, in the shop's language. */
public final class RecordWords {
    private final Locale language;
    private final Rules rules;
    private final ResourceBundle words;

    public RecordWords(Locale language, Rules rules) {
        this.language = language;
        this.rules = rules;
        // Without this, English would give way to the computer's own language.
        this.words = ResourceBundle.getBundle(
                "app.carded.manage.report.records",
                language,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    public String category(String label) {
        return Arrays.stream(label.split("\\+", -1))
                .map(id -> rules.category(id)
                        .map(category -> category.name(language))
                        .filter(name -> !name.equals(id))
                        .orElseGet(() -> known("category." + id).orElse(id)))
                .collect(Collectors.joining(" + "));
    }

    /** The technical reasons share one phrase, and keep their code beside it. */
    public String reason(String code) {
        return known("reason." + code).orElseGet(() -> text("reason.technical", code));
    }

    public String method(String code) {
        return code.isEmpty()
                ? text("method.none")
                : known("method." + code).orElseGet(() -> text("method.wallet", code));
    }

    String text(String key, Object... values) {
        return String.format(language, words.getString(key), values);
    }

    private Optional<String> known(String key) {
        return words.containsKey(key) ? Optional.of(words.getString(key)) : Optional.empty();
    }
}
