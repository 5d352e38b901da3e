package app.carded.age;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Hours of sale on some days of the week, by the shop's wall clock. They may run past midnight. */
public record SaleHours(Set<DayOfWeek> days, LocalTime opens, LocalTime closes) {
    private static final List<String> DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final String DAY = "(" + String.join("|", DAYS) + ")";
    private static final String TIME = "([01]?\\d|2[0-3]|24(?=:00)):([0-5]\\d)";
    private static final Pattern WRITTEN =
            Pattern.compile("(?:" + DAY + "(?:-" + DAY + ")?\\s+)?" + TIME + "\\s*-\\s*" + TIME);

    /** Reads "10:00-22:00", "sun 12:30-22:00" or "mon-sat 10:30-22:00". */
    public static SaleHours parse(String text) {
        Matcher written = WRITTEN.matcher(text.toLowerCase(Locale.ROOT));
        if (!written.matches()) {
            throw new IllegalArgumentException("write hours as \"10:00-22:00\" or \"mon-sat 10:30-22:00\"");
        }
        return new SaleHours(days(written.group(1), written.group(2)), time(written, 3), time(written, 5));
    }

    public boolean include(LocalDateTime moment) {
        LocalTime time = moment.toLocalTime();
        boolean opened = days.contains(moment.getDayOfWeek()) && !time.isBefore(opens);
        if (opens.isBefore(closes)) {
            return opened && time.isBefore(closes);
        }
        return opened || (days.contains(moment.getDayOfWeek().minus(1)) && time.isBefore(closes));
    }

    private static Set<DayOfWeek> days(@Nullable String first, @Nullable String last) {
        if (first == null) {
            return Set.of(DayOfWeek.values());
        }
        int start = DAYS.indexOf(first);
        int length = last == null ? 0 : Math.floorMod(DAYS.indexOf(last) - start, DAYS.size());
        return IntStream.rangeClosed(0, length)
                .mapToObj(i -> DayOfWeek.MONDAY.plus((long) start + i))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static LocalTime time(Matcher written, int group) {
        return LocalTime.of(Integer.parseInt(written.group(group)) % 24, Integer.parseInt(written.group(group + 1)));
    }
}
