package app.carded.bench;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.document.Documents;
import app.carded.evidence.document.Sales;
import app.carded.evidence.document.Seals;
import app.carded.evidence.seal.MiDni;
import app.carded.scanner.CodeReader;
import app.carded.scanner.Frame;
import app.carded.scanner.Sample;
import app.carded.scanner.Shot;
import app.carded.trust.Trusting;
import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A 720p frame to its verdict, against zxing alone on the same luminance. */
@State(Scope.Thread)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 7, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class FrameBenchmark {
    private static final Map<DecodeHintType, Object> FORMATS = Map.of(
            DecodeHintType.POSSIBLE_FORMATS,
            List.of(BarcodeFormat.QR_CODE, BarcodeFormat.PDF_417, BarcodeFormat.DATA_MATRIX));

    /** A licence's PDF417, or a full MiDNI QR with its signature. */
    @Param({"LICENCE", "DENSE_QR"})
    public Sample sample;

    private Frame frame;
    private Terms terms;

    @Setup
    public void draw() {
        Instant now = Sample.TODAY.atStartOfDay(ZoneOffset.UTC).toInstant();
        Seals police = new Seals(now);
        terms = Sales.of(
                18,
                now,
                new Trusting().certificate(police.certificate(), MiDni.TYPE).snapshot());
        Shot shot = sample.shot(
                sample == Sample.LICENCE
                        ? sample.content()
                        : police.born(Seals.FULL, "11-01-1980", "12-09-2031", now.plusSeconds(120)));
        // Only a frame that zxing reads unaided gives the two the same work.
        frame = IntStream.range(0, 50)
                .mapToObj(seed -> shot.take(Shot.Condition.CLEAN, seed))
                .filter(candidate -> zxing(candidate).isPresent())
                .findFirst()
                .orElseThrow();
        if (!frameToVerdict().passed()) {
            throw new IllegalStateException("The benchmark's document does not pass.");
        }
    }

    @Benchmark
    public Result bareZxing() {
        return zxing(frame).orElseThrow();
    }

    /** With a fresh memory of used codes, so that the signed code passes each time. */
    @Benchmark
    @Against(baseline = "bareZxing", atMost = 1.5)
    public Verdict frameToVerdict() {
        return new Documents()
                .judge(CodeReader.read(frame).orElseThrow(), terms)
                .verdict();
    }

    static Optional<Result> zxing(Frame frame) {
        int width = frame.width();
        int height = frame.height();
        try {
            return Optional.of(new MultiFormatReader()
                    .decode(
                            new BinaryBitmap(new HybridBinarizer(new PlanarYUVLuminanceSource(
                                    frame.luminance(), width, height, 0, 0, width, height, false))),
                            FORMATS));
        } catch (NotFoundException e) {
            return Optional.empty();
        }
    }
}
