package app.carded.manage.report;

import app.carded.journal.Tally;

/** How many checks ended each way. */
public record Counts(long pass, long fail, long expired, long cancelled) {
    public static final Counts NONE = new Counts(0, 0, 0, 0);

    public long total() {
        return pass + fail + expired + cancelled;
    }

    Counts plus(Tally tally) {
        long more = tally.count();
        return switch (tally.outcome()) {
            case "pass" -> new Counts(pass + more, fail, expired, cancelled);
            case "fail" -> new Counts(pass, fail + more, expired, cancelled);
            case "expired" -> new Counts(pass, fail, expired + more, cancelled);
            default -> new Counts(pass, fail, expired, cancelled + more);
        };
    }
}
