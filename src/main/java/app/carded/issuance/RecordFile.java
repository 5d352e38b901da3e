package app.carded.issuance;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads an export, which has one JWT a line. It streams, so that a year's records need no more memory than one. */
public final class RecordFile {
    public static final int LONGEST_RECORD = 16 * InputFile.KIB;

    /** The length of an ES256 signature, which tells the end of a record from a line that a mail has wrapped. */
    private static final int SIGNATURE_LENGTH = 86;

    private RecordFile() {}

    public static void forEach(Path file, Consumer<String> consumer) {
        String name = InputFile.nameOf(file);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            StringBuilder record = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                // A JWT is printable ASCII, so this also steps over a byte-order mark and the zeros of UTF-16.
                if (next > ' ' && next < 0x7f) {
                    record.append((char) next);
                } else if ((next == '\n' || next == '\r') && isWhole(record)) {
                    consumer.accept(record.toString());
                    record.setLength(0);
                }
                if (record.length() > LONGEST_RECORD) {
                    throw new Refusal("%s has a record past the limit of %s; check that it is an export of records."
                            .formatted(name, InputFile.size(LONGEST_RECORD)));
                }
            }
            if (!record.isEmpty()) {
                consumer.accept(record.toString());
            }
        } catch (IOException e) {
            throw new Refusal(name + " cannot be read; check its name and its permissions.", e);
        }
    }

    private static boolean isWhole(StringBuilder record) {
        int lastDot = record.lastIndexOf(".");
        return lastDot > record.indexOf(".") && record.length() - lastDot > SIGNATURE_LENGTH;
    }
}
