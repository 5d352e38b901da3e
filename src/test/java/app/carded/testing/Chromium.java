package app.carded.testing;

import java.nio.file.Path;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The system's Chromium, headless, and unable to resolve any name but localhost. */
public final class Chromium {
    private Chromium() {}

    public static ChromeDriver open(Path profile, ChromeOptions options) {
        ChromeDriverService driver = new ChromeDriverService.Builder()
                .usingDriverExecutable(Shared.program("chromedriver").toFile())
                .build();
        options.setBinary(Shared.program("chromium").toFile());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(driver, options);
    }
}
