package app.carded.evidence.seal;

import java.nio.ByteBuffer;

/** The seal's text encoding: three capitals or digits in two bytes. */
final class C40 {
    private static final String ALPHABET = "??? 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int BASE = 40;
    private static final int LONE_CHARACTER = 0xfe;

    private C40() {}

    static String read(ByteBuffer bytes, int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            int pair = Short.toUnsignedInt(bytes.getShort());
            if (pair >> 8 == LONE_CHARACTER) {
                text.append((char) ((pair & 0xff) - 1));
            } else if (pair >= 1 && pair <= BASE * BASE * BASE) {
                int packed = pair - 1;
                text.append(ALPHABET.charAt(packed / (BASE * BASE)))
                        .append(ALPHABET.charAt(packed / BASE % BASE))
                        .append(ALPHABET.charAt(packed % BASE));
            } else {
                throw Seal.damaged("its header is not C40 text");
            }
        }
        return text.substring(0, length);
    }
}
