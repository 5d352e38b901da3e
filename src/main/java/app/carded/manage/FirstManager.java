package app.carded.manage;

import app.carded.crypto.Bytes;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.stream.Collectors;

/**
 * How a home that {@code init} made gets its first manager at the window. A manager decides whom the shop trusts, so
 * standing at the counter is not enough: it takes a code from a file that only the home's owner can read.
 */
public record FirstManager(Home home, Staff staff) {
    public static final int DIGITS = 8;

    public Path codeFile() {
        return home.file("first-manager.txt");
    }

    /** Writes the code, unless there is one. */
    public void offer() {
        if (!Files.exists(codeFile())) {
            home.writePrivate(
                    codeFile(),
                    new SecureRandom()
                            .ints(DIGITS, 0, 10)
                            .mapToObj(String::valueOf)
                            .collect(Collectors.joining("", "", "\n")));
        }
    }

    public boolean accepts(String code) {
        return code.length() == DIGITS
                && Bytes.sameSecret(
                        code, InputFile.text(codeFile(), InputFile.KIB).strip());
    }

    public Member appoint(String code, String name, String pin) {
        return staff.database().write(sql -> {
            if (!staff.ableTo(Role.MANAGER).isEmpty() || !accepts(code)) {
                throw new Refusal("That code no longer counts; go back, and tap Manager again.");
            }
            Member manager = staff.add(name, Role.MANAGER, pin, name.strip());
            try {
                Files.delete(codeFile());
            } catch (IOException e) {
                throw new Refusal(
                        InputFile.nameOf(codeFile()) + " cannot be removed; check the folder's permissions.", e);
            }
            return manager;
        });
    }
}
