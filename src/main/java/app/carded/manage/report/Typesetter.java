package app.carded.manage.report;

import app.carded.input.Text;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.font.PDFont;

/** Breaks any text into lines that a font can show. A character that it lacks appears as its number: {@code [U+9152]}. */
final class Typesetter {
    private static final float NOT_IN_FONT = -1;

    private final PDFont font;
    private final Map<Integer, Float> widths = new HashMap<>();

    Typesetter(PDFont font) {
        this.font = font;
    }

    /** {@code room} is the line's width in multiples of the font's size. */
    List<String> wrap(String text, float room) {
        String shown = showable(text);
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < shown.length(); ) {
            int end = endOfLine(shown, start, room);
            lines.add(shown.substring(start, end));
            start = end;
        }
        return lines;
    }

    private int endOfLine(String text, int start, float room) {
        float used = 0;
        for (int i = start; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            used += width(text.codePointAt(i));
            if (used > room && i > start) {
                int space = text.lastIndexOf(' ', i);
                return space > start ? space + 1 : i;
            }
        }
        return text.length();
    }

    private String showable(String text) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(Text.printable(text), Normalizer.Form.NFC)
                .codePoints()
                .forEach(character -> {
                    if (width(character) >= 0) {
                        shown.appendCodePoint(character);
                    } else {
                        shown.append("[U+%04X]".formatted(character));
                    }
                });
        return shown.toString();
    }

    private float width(int character) {
        return widths.computeIfAbsent(character, unused -> {
            try {
                return font.getStringWidth(Character.toString(character)) / 1000;
            } catch (IllegalArgumentException | IOException noGlyph) {
                return NOT_IN_FONT;
            }
        });
    }
}
