package app.carded.evidence.document;

/** What was scanned. */
public enum DocumentKind {
    AAMVA("licence barcode (AAMVA)", false),
    MRZ_TD1("identity card (MRZ TD1)", false),
    MRZ_TD2("identity card (MRZ TD2)", false),
    MRZ_TD3("passport (MRZ TD3)", false),
    MIDNI_SIMPLE("MiDNI code (simple)", true),
    MIDNI_FULL("MiDNI code (full)", true),
    MIDNI_AGE("MiDNI code (age)", true);

    private final String description;
    private final boolean signed;

    DocumentKind(String description, boolean signed) {
        this.description = description;
        this.signed = signed;
    }

    public String description() {
        return description;
    }

    /** Whether its issuer signs it. Anybody can print one that is not signed. */
    public boolean signed() {
        return signed;
    }
}
