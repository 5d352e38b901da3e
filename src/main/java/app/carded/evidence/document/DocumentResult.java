package app.carded.evidence.document;

import app.carded.evidence.Verdict;

/** All that is left of a scan. The verdict is on dates and signature alone. */
public record DocumentResult(DocumentKind kind, Verdict verdict) {

    /** Whether the sale may pass only once the cashier has confirmed the card and the face. */
    public boolean needsConfirmation() {
        return verdict.passed() && !kind.signed();
    }
}
