package app.carded.schema;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length or a weight as a whole number of some unit. Nothing is rounded. */
final class Measure {
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,18}(?:\\.\\d{1,18})?)\\s*([a-z]*)");
    private static final List<Map<String, String>> SCALES = List.of(
            Map.of("mm", "1", "cm", "10", "m", "1000", "in", "25.4", "ft", "304.8"),
            Map.of("g", "1", "kg", "1000", "oz", "28.349523125", "lb", "453.59237"));

    private final String unit;
    private final Map<String, String> scale;
    private final BigDecimal size;

    /** From a unit such as "0.5 in". */
    Measure(Written written) {
        unit = written.text();
        Matcher quantity = quantity(unit);
        scale = SCALES.stream()
                .filter(units -> quantity.matches() && units.containsKey(quantity.group(2)))
                .findFirst()
                .orElseThrow(
                        () -> written.wrong("is no unit; write a number and one of mm, cm, m, in, ft, g, kg, oz, lb"));
        size = amount(quantity);
        if (size.signum() == 0) {
            throw written.wrong("is nothing; make it greater than zero");
        }
    }

    /** A bare number counts this unit. A number with another unit of the same kind is converted. */
    String encode(String value) {
        Matcher quantity = quantity(value);
        if (quantity.matches() && (quantity.group(2).isEmpty() || scale.containsKey(quantity.group(2)))) {
            BigDecimal[] count = amount(quantity).divideAndRemainder(size);
            if (count[1].signum() == 0) {
                return count[0].toBigInteger().toString();
            }
        }
        throw new IllegalArgumentException("a whole number of units of " + unit);
    }

    String decode(String count) {
        if (!count.strip().chars().allMatch(Character::isDigit)) {
            throw new IllegalArgumentException("a whole number");
        }
        return encode(count);
    }

    private BigDecimal amount(Matcher quantity) {
        String factor = scale.get(quantity.group(2));
        return new BigDecimal(quantity.group(1)).multiply(factor == null ? size : new BigDecimal(factor));
    }

    private static Matcher quantity(String text) {
        return WRITTEN.matcher(text.strip().toLowerCase(Locale.ROOT));
    }
}
