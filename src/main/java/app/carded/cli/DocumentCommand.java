package app.carded.cli;

import app.carded.check.Shop;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.document.DocumentResult;
import app.carded.evidence.document.Documents;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.scanner.Picture;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "document",
        description = "Judge a scanned licence barcode, MRZ or MiDNI code by its dates and signature. Records nothing.")
final class DocumentCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Mixin
    private SaleOptions sale;

    @Parameters(paramLabel = "FILE", description = "The bytes that a scanner read, or an image that holds the code.")
    private Path file;

    @Override
    public Integer call() {
        try (Shop shop = home.open()) {
            Terms terms = sale.terms(shop);
            Verdict verdict = judge(InputFile.bytes(file, Picture.MAX_BYTES), terms);
            spec.commandLine().getOut().println(verdict.line());
            return verdict.passed() ? Main.DONE : Main.REFUSED;
        }
    }

    private Verdict judge(byte[] content, Terms terms) {
        try {
            byte[] scanned =
                    Picture.of(content).map(DocumentCommand::documentIn).orElseGet(() -> asScan(content));
            DocumentResult result = new Documents().judge(scanned, terms);
            String caution = result.needsConfirmation()
                    ? "; unsigned, so at the counter the cashier also confirms card and face"
                    : "";
            spec.commandLine().getOut().println("Read: " + result.kind().description() + caution);
            return result.verdict();
        } catch (Refusal unreadable) {
            spec.commandLine().getErr().println(unreadable.sentence());
            return Verdict.of(Reason.MALFORMED);
        }
    }

    private static byte[] asScan(byte[] content) {
        if (content.length > Documents.MAX_BYTES) {
            throw new Refusal(
                    "The file is over the limit of %s for a scan, and is no PNG, JPEG, GIF, BMP or TIFF image; save it as one of those."
                            .formatted(InputFile.size(Documents.MAX_BYTES)));
        }
        return content;
    }

    private static byte[] documentIn(Picture picture) {
        List<byte[]> codes = picture.codes();
        if (codes.isEmpty()) {
            throw new Refusal(
                    "The image holds no readable QR, PDF417 or Data Matrix code; take it again, closer and in focus.");
        }
        List<byte[]> documents = codes.stream().filter(Documents::recognises).toList();
        if (documents.size() > 1) {
            throw new Refusal("The image holds more than one document; crop it to one.");
        }
        return documents.isEmpty() ? codes.get(0) : documents.get(0);
    }
}
