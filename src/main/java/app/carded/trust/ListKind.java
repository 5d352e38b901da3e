package app.carded.trust;

/** The ways in which issuers come to the kiosk. */
public enum ListKind {
    DIRECT("directly trusted"),
    SPANISH_ISSUERS("issuer whitelist"),
    SPANISH_PROVIDERS("provider whitelist"),
    ETSI_XML("trusted list"),
    ETSI_JSON("list of trusted entities"),
    VICAL("VICAL");

    private final String words;

    ListKind(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
