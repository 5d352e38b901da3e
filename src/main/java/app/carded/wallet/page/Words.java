package app.carded.wallet.page;

import app.carded.settings.StoreSettings;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;

/** The page's sentences in one language. */
record Words(String language, ResourceBundle bundle) {
    private static final int LONGEST_HEADER = 256;

    /** The first of the phone's languages that the page has, or else the shop's. */
    static Words choose(String acceptLanguage, Locale shopLanguage) {
        String language = preferred(acceptLanguage).orElse(shopLanguage.getLanguage());
        return new Words(language, ResourceBundle.getBundle("page.words", Locale.forLanguageTag(language)));
    }

    String get(String key) {
        return bundle.getString(key);
    }

    private static Optional<String> preferred(String acceptLanguage) {
        if (acceptLanguage.length() > LONGEST_HEADER) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(
                    Locale.lookupTag(Locale.LanguageRange.parse(acceptLanguage), StoreSettings.LANGUAGES));
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Optional.empty();
        }
    }
}
