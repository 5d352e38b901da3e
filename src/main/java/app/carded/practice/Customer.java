package app.carded.practice;

import app.carded.check.Outcome;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.BiConsumer;

/** The people who hold each kind of credential. */
public enum Customer {
    ADULT,
    MINOR,
    TOMORROW;

    public static final int AGE_OF_SALE = 18;

    public LocalDate birthDate(LocalDate today) {
        return switch (this) {
            case ADULT -> today.minusYears(34).minusDays(100);
            case MINOR -> today.minusYears(15).minusDays(100);
            case TOMORROW -> today.minusYears(AGE_OF_SALE).plusDays(1);
        };
    }

    /** This customer with a credential that is good in itself, so that the age alone decides. */
    public Scenario holding(String kindId, Label kind, String link, BiConsumer<String, Phone> answer) {
        return new Scenario(
                kindId + "-" + name().toLowerCase(Locale.ROOT),
                kind,
                label(),
                link,
                this == ADULT ? Outcome.PASS : Outcome.FAIL,
                answer);
    }

    private Label label() {
        return switch (this) {
            case ADULT -> new Label("Adult", "Mayor de edad", "Volljährig", "Adulte");
            case MINOR -> new Label("Minor", "Menor de edad", "Minderjährig", "Mineur");
            case TOMORROW -> new Label("18 tomorrow", "Cumple 18 mañana", "Wird morgen 18", "18 ans demain");
        };
    }
}
