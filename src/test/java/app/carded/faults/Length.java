package app.carded.faults;

/** The short form of the fault tests, or with {@code -Dcarded.long=true} the long one. */
final class Length {
    static final boolean LONG = Boolean.getBoolean("carded.long");

    private Length() {}

    static int of(int inShortForm, int inLongForm) {
        return LONG ? inLongForm : inShortForm;
    }
}
