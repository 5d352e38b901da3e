package app.carded.journal;

import java.time.LocalDateTime;

/**
 * So many checks that were alike.
 *
 * @param time by the shop's own clock, to the hour at least
 */
public record Tally(
        String shop, LocalDateTime time, String category, String method, String outcome, String reason, long count) {}
