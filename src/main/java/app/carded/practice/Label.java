package app.carded.practice;

import java.util.Locale;

/** A few words in each of the window's languages. */
public record Label(String en, String es, String de, String fr) {

    public String in(Locale language) {
        return switch (language.getLanguage()) {
            case "es" -> es;
            case "de" -> de;
            case "fr" -> fr;
            default -> en;
        };
    }
}
