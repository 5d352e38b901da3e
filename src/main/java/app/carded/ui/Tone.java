package app.carded.ui;

import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** What a banner says about the state of things, by icon as well as by colour. */
public enum Tone {
    INFO,
    GOOD,
    WARNING,
    BAD;

    Ikon icon() {
        return switch (this) {
            case INFO -> Material2RoundAL.INFO;
            case GOOD -> Material2RoundAL.CHECK_CIRCLE;
            case WARNING -> Material2RoundMZ.WARNING;
            case BAD -> Material2RoundAL.ERROR;
        };
    }
}
