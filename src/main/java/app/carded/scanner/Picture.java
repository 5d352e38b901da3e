package app.carded.scanner;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** An image file that holds barcodes. */
public final class Picture {
    public static final int MAX_BYTES = 32 * InputFile.MIB;
    public static final int MAX_PIXELS = 25_000_000;

    private static final int LONGEST_SIDE = 20_000;
    private static final int MOST_CODES = 4;
    private static final int SMALLEST_SIDE = 200;
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp", "tif");

    private final Frame frame;

    private Picture(Frame frame) {
        this.frame = frame;
    }

    /** Empty where the bytes are no PNG, JPEG, GIF, BMP or TIFF. The size is checked before a pixel is decoded. */
    public static Optional<Picture> of(byte[] file) {
        // ImageIO's own choice of stream would copy the picture to a temporary file.
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
                ImageReader reader = readers.next();
                if (FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                    return Optional.of(new Picture(decode(reader, in)));
                }
            }
            return Optional.empty();
        } catch (Refusal tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException damaged) {
            throw new Refusal("The image is damaged or cut off; save it again as PNG or JPEG.", damaged);
        }
    }

    private static Frame decode(ImageReader reader, ImageInputStream in) throws IOException {
        try {
            reader.setInput(in, true, true);
            long width = reader.getWidth(0);
            long height = reader.getHeight(0);
            long tile = (long) reader.getTileWidth(0) * reader.getTileHeight(0);
            if (Math.max(width * height, tile) > MAX_PIXELS || Math.max(width, height) > LONGEST_SIDE) {
                throw new Refusal(
                        "The image is %d by %d pixels, over the limit of %d million pixels or %d a side; crop it to the code."
                                .formatted(width, height, MAX_PIXELS / 1_000_000, LONGEST_SIDE));
            }
            return Frame.of(reader.read(0));
        } finally {
            reader.dispose();
        }
    }

    /** The content of each different code. One that has been read is painted out, so that the next can be found. */
    public List<byte[]> codes() {
        List<byte[]> codes = new ArrayList<>();
        Frame rest = new Frame(frame.width(), frame.height(), frame.luminance().clone());
        for (int i = 0; i < MOST_CODES; i++) {
            Optional<CodeReader.Found> found = atAnySize(rest).or(() -> CodeReader.findDrawn(rest));
            if (found.isEmpty()) {
                break;
            }
            byte[] content = found.get().content();
            if (codes.stream().noneMatch(code -> Arrays.equals(code, content))) {
                codes.add(content);
            }
            paintOut(rest, found.get().area());
        }
        return codes;
    }

    /** In a large photograph the modules are wider than the window in which ink is told from paper. */
    private static Optional<CodeReader.Found> atAnySize(Frame frame) {
        Optional<CodeReader.Found> found = CodeReader.find(frame);
        if (found.isPresent() || Math.min(frame.width(), frame.height()) < 2 * SMALLEST_SIDE) {
            return found;
        }
        return atAnySize(frame.halved()).map(small -> {
            Rectangle half = small.area();
            return new CodeReader.Found(
                    small.content(), new Rectangle(2 * half.x, 2 * half.y, 2 * half.width, 2 * half.height));
        });
    }

    private static void paintOut(Frame frame, Rectangle code) {
        Rectangle area = code.intersection(new Rectangle(frame.width(), frame.height()));
        for (int y = area.y; y < area.y + area.height && area.width > 0; y++) {
            int start = y * frame.width() + area.x;
            Arrays.fill(frame.luminance(), start, start + area.width, (byte) Frame.WHITE);
        }
    }
}
