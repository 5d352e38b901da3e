package app.carded.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** The bytes that a wedge meant by its keys. No key types a control character, so wedges improvise. */
final class Transcript {
    private static final char LINE_FEED = '\n';
    private static final char GROUP_SEPARATOR = 0x1d;
    private static final char RECORD_SEPARATOR = 0x1e;
    private static final int CONTROL_MASK = 0x1f;
    private static final int NONE = -1;
    private static final Pattern KEYPAD_DIGIT = Pattern.compile("NUMPAD\\d");
    private static final Pattern SILENT_KEY =
            Pattern.compile("(KP_)?(DOWN|UP|LEFT|RIGHT)|F\\d+|TAB|HOME|END|PAGE_(UP|DOWN)|INSERT|ESCAPE");

    private final StringBuilder text = new StringBuilder();
    private int altCode = NONE;

    /** Set where a key has been written down already, so that the character which it also types is not. */
    private boolean written;

    void add(Key key) {
        if (key instanceof Key.Down down) {
            written = !down.isModifier() && press(down);
        } else if (key instanceof Key.Typed typed && !written) {
            typed.text().chars().forEach(this::append);
        } else if (key instanceof Key.Up up && up.name().equals("ALT") && altCode != NONE) {
            append(altCode);
            altCode = NONE;
        }
    }

    boolean endsInPrint() {
        return !text.isEmpty() && !Character.isISOControl(text.charAt(text.length() - 1));
    }

    byte[] bytes() {
        return text.toString().getBytes(ISO_8859_1);
    }

    private boolean press(Key.Down down) {
        String name = down.name();
        if (down.alt() && !down.control() && KEYPAD_DIGIT.matcher(name).matches()) {
            altCode = (Math.max(altCode, 0) * 10 + name.charAt(name.length() - 1) - '0') & 0xff;
        } else if (down.control() && !down.alt()) {
            // With Alt as well it is AltGr, which types ordinary characters such as @.
            append(controlCharacter(name));
        } else if (name.equals("ENTER")) {
            append('\r');
        } else if (SILENT_KEY.matcher(name).matches()) {
            append(LINE_FEED);
        } else {
            return false;
        }
        return true;
    }

    private static int controlCharacter(String name) {
        return switch (name) {
            case "DIGIT6", "CIRCUMFLEX" -> RECORD_SEPARATOR;
            case "CLOSE_BRACKET" -> GROUP_SEPARATOR;
            default -> name.length() == 1 ? name.charAt(0) & CONTROL_MASK : LINE_FEED;
        };
    }

    private void append(int character) {
        if (text.length() < SerialScanner.LONGEST_SCAN) {
            text.append((char) character);
        }
    }
}
