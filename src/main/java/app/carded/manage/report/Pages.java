package app.carded.manage.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Lays paragraphs and tables out on numbered A4 pages. Text wraps, and is never cut off. */
final class Pages implements AutoCloseable {
    /** PDFBox ships this font, which has Latin, Greek and Cyrillic letters. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final PDRectangle PAPER = new PDRectangle(PDRectangle.A4.getHeight(), PDRectangle.A4.getWidth());
    private static final float MARGIN = 40;
    private static final float WIDTH = PAPER.getWidth() - 2 * MARGIN;
    private static final float LEADING = 1.3f;
    private static final float CELL_TEXT = 8.5f;
    private static final float PADDING = 3;

    private final PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache());
    private final PDType0Font font;
    private final Typesetter typesetter;
    private final String footer;
    private PDPageContentStream page;
    private float y;
    private List<Column> columns = List.of();

    /** A table's column, with its share of the page's width in per cent. */
    record Column(String title, int percent) {
        float width() {
            return WIDTH * percent / 100;
        }
    }

    Pages(String title, Locale language) throws IOException {
        try (InputStream file = requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            font = PDType0Font.load(document, file);
        }
        typesetter = new Typesetter(font);
        footer = title;
        document.getDocumentInformation().setTitle(title);
        document.getDocumentCatalog().setLanguage(language.toLanguageTag());
        page = newPage();
    }

    void paragraph(String text, float size) throws IOException {
        columns = List.of();
        List<String> lines = typesetter.wrap(text, WIDTH / size);
        makeRoom(lines.size() * size * LEADING);
        write(lines, MARGIN, y, size);
        y -= lines.size() * size * LEADING + PADDING;
    }

    /** Starts a table, whose header is repeated on each page. */
    void table(String heading, List<Column> all) throws IOException {
        columns = List.of();
        y -= 12;
        makeRoom(70);
        paragraph(heading, 12);
        columns = all;
        header();
    }

    void row(List<String> cells) throws IOException {
        row(cells, false);
    }

    void save(Path file) throws IOException {
        page.close();
        document.save(file.toFile());
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void header() throws IOException {
        row(columns.stream().map(Column::title).toList(), true);
    }

    private void row(List<String> cells, boolean shaded) throws IOException {
        List<List<String>> wrapped = IntStream.range(0, cells.size())
                .mapToObj(i -> typesetter.wrap(cells.get(i), (columns.get(i).width() - 2 * PADDING) / CELL_TEXT))
                .toList();
        float height = wrapped.stream().mapToInt(List::size).max().orElse(1) * CELL_TEXT * LEADING + 2 * PADDING;
        makeRoom(height);
        page.setNonStrokingColor(0.88f);
        page.addRect(MARGIN, y - height, WIDTH, shaded ? height : 0.6f);
        page.fill();
        page.setNonStrokingColor(0f);
        float x = MARGIN;
        for (int i = 0; i < wrapped.size(); i++) {
            write(wrapped.get(i), x + PADDING, y - PADDING, CELL_TEXT);
            x += columns.get(i).width();
        }
        y -= height;
    }

    private void makeRoom(float height) throws IOException {
        if (y - height < MARGIN) {
            page.close();
            page = newPage();
            if (!columns.isEmpty()) {
                header();
            }
        }
    }

    private PDPageContentStream newPage() throws IOException {
        PDPage sheet = new PDPage(PAPER);
        document.addPage(sheet);
        page = new PDPageContentStream(document, sheet);
        write(typesetter.wrap(footer + " · " + document.getNumberOfPages(), WIDTH / 7), MARGIN, MARGIN - 10, 7);
        y = PAPER.getHeight() - MARGIN;
        return page;
    }

    private void write(List<String> lines, float x, float top, float size) throws IOException {
        page.beginText();
        page.setFont(font, size);
        page.newLineAtOffset(x, top - size);
        for (String line : lines) {
            page.showText(line);
            page.newLineAtOffset(0, -size * LEADING);
        }
        page.endText();
    }
}
