package app.carded.counter;

import app.carded.age.AgeProof;
import app.carded.age.Rules;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Optional;

/** The order in which a country's documents print a date, and so the order in which a cashier types it. */
public enum DateOrder {
    DAY_FIRST("ddMMuuuu"),
    MONTH_FIRST("MMdduuuu"),
    YEAR_FIRST("uuuuMMdd");

    public static final int DIGITS = 8;

    private final String pattern;

    DateOrder(String pattern) {
        this.pattern = pattern;
    }

    /** By the id of a preset, which starts with its country's code. */
    public static DateOrder of(Rules rules) {
        return switch (rules.preset().split("-", 2)[0]) {
            case "us" -> MONTH_FIRST;
            case "se" -> YEAR_FIRST;
            default -> DAY_FIRST;
        };
    }

    /** A letter for each digit: {@code d}, {@code M} or {@code u} for the year. */
    public String pattern() {
        return pattern;
    }

    /** Empty unless these are eight digits that name a day on which somebody now alive could have been born. */
    public Optional<LocalDate> birthDate(String digits, LocalDate today) {
        if (digits.length() != DIGITS || !digits.chars().allMatch(c -> '0' <= c && c <= '9')) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.parse(
                            digits, DateTimeFormatter.ofPattern(pattern).withResolverStyle(ResolverStyle.STRICT)))
                    .filter(date -> !date.isAfter(today) && !date.isBefore(today.minusYears(AgeProof.OLDEST)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
