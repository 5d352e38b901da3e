package app.carded.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Map;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Remakes the window's pictures in {@code docs/images}, by running the tests that pass through those screens. */
public final class Pictures {
    private static final Map<String, String> SETTINGS = Map.of(
            "carded.pictures", "docs/images",
            "java.awt.headless", "true",
            "testfx.robot", "glass",
            "testfx.headless", "true",
            "glass.platform", "Monocle",
            "monocle.platform", "Headless",
            "prism.order", "sw",
            "headless.geometry", "1920x1080-32");

    private Pictures() {}

    /** An argument narrows it to one flow, such as {@code lane}. */
    public static void main(String[] args) {
        SETTINGS.forEach(System::setProperty);
        String flow = Pictures.class.getPackageName() + (args.length == 0 ? "" : "." + args[0]);
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectPackage(flow))
                                .build(),
                        results);
        results.getSummary().printFailuresTo(new PrintWriter(System.err, true, UTF_8));
        System.exit(results.getSummary().getTotalFailureCount() == 0 ? 0 : 1);
    }
}
