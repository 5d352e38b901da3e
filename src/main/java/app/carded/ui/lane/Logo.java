package app.carded.ui.lane;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.storage.Home;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** The shop's logo, decoded again only when its file changes. */
public final class Logo {
    public static final int MAX_BYTES = 2 * InputFile.MIB;
    static final int MAX_SIDE = 2048;

    private static final int KEPT_WIDTH = 960;
    private static final int KEPT_HEIGHT = 320;

    private final Home home;
    private List<Object> readFrom = List.of();
    private @Nullable Image image;
    private @Nullable String problem;

    public Logo(Home home) {
        this.home = home;
    }

    /** A logo that cannot be shown is a warning, and never stops a check. */
    public synchronized Optional<Image> read(String path, Consumer<String> warn) {
        try {
            Path file = home.file(path);
            List<Object> stamp =
                    List.of(file, file.toFile().lastModified(), file.toFile().length());
            if (!stamp.equals(readFrom)) {
                readFrom = stamp;
                image = null;
                problem = null;
                image = decode(InputFile.bytes(file, MAX_BYTES), InputFile.nameOf(file));
            }
        } catch (Refusal wrong) {
            problem = wrong.sentence();
        } catch (InvalidPathException wrong) {
            warn.accept("The setting store.logo is no file name; name a PNG or JPEG file.");
            return Optional.empty();
        }
        Optional.ofNullable(problem).ifPresent(warn);
        return Optional.ofNullable(image);
    }

    private static Image decode(byte[] bytes, String name) {
        if (longerSide(bytes, name) > MAX_SIDE) {
            throw new Refusal(
                    "The logo %s is more than %s pixels wide or high; scale it down.".formatted(name, MAX_SIDE));
        }
        Image decoded = new Image(new ByteArrayInputStream(bytes), KEPT_WIDTH, KEPT_HEIGHT, true, true);
        if (decoded.isError()) {
            throw noPicture(name);
        }
        return decoded;
    }

    /** From the header alone, because a small file can unpack to gigabytes. */
    private static int longerSide(byte[] bytes, String name) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw noPicture(name);
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return Math.max(reader.getWidth(0), reader.getHeight(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw noPicture(name);
        }
    }

    private static Refusal noPicture(String name) {
        return new Refusal("The logo " + name + " is no picture that Carded can read; save it as PNG or JPEG.");
    }
}
