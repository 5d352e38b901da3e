package app.carded.wallet.page;

import static app.carded.testing.EuShop.ADULT;
import static app.carded.testing.EuShop.minor;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.input.Json;
import app.carded.peers.MultipazWallet;
import app.carded.testing.Chromium;
import app.carded.testing.Client;
import app.carded.testing.EuShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import tools.jackson.databind.JsonNode;

/** The page in Chromium at the size of a small phone. The test stands where the phone's wallet chooser would. */
class PageInChromiumTest {
    private static final int WIDTH = 360;
    private static final String OPEN_ID = "openid4vp-v1-unsigned";

    /** Leaves each call waiting until the test settles it. */
    private static final String CHOOSER = """
            navigator.credentials.get = (options) => new Promise((resolve, reject) => {
              window.asked = { requests: options.digital.requests, resolve, reject };
            });""";

    private static final String UNTIL_THE_PAGE_HAS_HEARD = """
            const done = arguments[arguments.length - 1];
            const button = document.getElementById("ask");
            new MutationObserver(() => done()).observe(button, { attributes: true });
            """;

    private static EuShop shop;
    private static ChromeDriver browser;

    @BeforeAll
    static void start(@TempDir Path folder) {
        shop = EuShop.start(folder.resolve("home"));
        X509Certificate server =
                Certificates.read(shop.kiosk().home().file("tls/server.pem")).get(0);
        byte[] pin = Bytes.sha256(server.getPublicKey().getEncoded());
        ChromeOptions options = new ChromeOptions()
                .addArguments("--ignore-certificate-errors-spki-list="
                        + Base64.getEncoder().encodeToString(pin));
        options.setExperimentalOption(
                "mobileEmulation", Map.of("deviceMetrics", Map.of("width", WIDTH, "height", 720, "pixelRatio", 2)));
        browser = Chromium.open(folder.resolve("browser"), options);
    }

    @AfterAll
    static void stop() {
        try (EuShop running = shop) {
            if (running != null && browser != null) {
                browser.quit();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "en-GB, Prove your age",
        "es-ES, Acredita tu edad",
        "de-AT, Alter nachweisen",
        "fr-CA, Prouvez votre âge"
    })
    void the_page_fits_a_phone_in_its_language_within_its_own_policy(String language, String title) throws IOException {
        browser.manage().logs().get(LogType.BROWSER);
        browser.executeCdpCommand(
                "Emulation.setUserAgentOverride", Map.of("userAgent", "A phone", "acceptLanguage", language));
        Client.Opened check = visit();

        Path screenshot = Files.createDirectories(Path.of("target", "screens")).resolve("page-" + language + ".png");
        Files.write(screenshot, browser.getScreenshotAs(OutputType.BYTES));
        assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo(title);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo((long) WIDTH);
        List<WebElement> buttons = browser.findElements(By.cssSelector("button, a"));
        assertThat(buttons.get(0).getDomAttribute("id")).isEqualTo("ask");
        assertThat(buttons)
                .allSatisfy(button -> assertThat(button.getRect().getHeight()).isGreaterThanOrEqualTo(48));
        assertThat(buttons.subList(1, buttons.size()))
                .extracting(button -> button.getDomAttribute("href"))
                .containsExactlyInAnyOrder(
                        check.link("es"), check.link("w3c"), check.link("eu-av"), check.link("eudi"));
        assertThat(browser.manage().getCookies()).isEmpty();
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .extracting(LogEntry::getMessage)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {MdocRequest.PROTOCOL, OPEN_ID})
    void a_wallet_behind_the_browser_passes_as_an_adult_and_fails_as_a_minor(String protocol) {
        assertThat(throughBrowser(protocol, ADULT, origin())).isEqualTo("pass ok");
        String afterPass = browser.findElement(By.tagName("body")).getText();

        assertThat(throughBrowser(protocol, minor(), origin())).isEqualTo("fail under-age");
        assertThat(browser.findElement(By.id("sent")).isDisplayed()).isTrue();
        assertThat(browser.findElement(By.tagName("body")).getText()).isEqualTo(afterPass);
    }

    @ParameterizedTest
    @CsvSource({MdocRequest.PROTOCOL + ", fail wrong-audience", OPEN_ID + ", fail holder-signature"})
    void an_answer_made_for_another_origin_fails(String protocol, String result) {
        assertThat(throughBrowser(protocol, ADULT, "https://other.example")).isEqualTo(result);
    }

    @Test
    void closing_the_chooser_leaves_the_check_open_and_the_buttons_there() {
        Client.Opened check = visit();
        press();

        browser.executeAsyncScript(UNTIL_THE_PAGE_HAS_HEARD + "asked.reject(new DOMException('', 'NotAllowedError'));");

        assertThat(shop.kiosk().client().state(check)).isEqualTo("pending");
        assertThat(browser.findElement(By.id("trouble")).getText()).isNotEmpty();
        assertThat(browser.findElement(By.id("eudi")).isDisplayed()).isTrue();
    }

    @Test
    void an_answer_after_the_check_has_ended_says_so() {
        Client.Opened check = visit();
        String credential = credential(press(), OPEN_ID, ADULT, origin());
        shop.kiosk().client().till("DELETE", "/v1/checks/" + check.id(), "");

        hand(credential);

        assertThat(browser.findElement(By.id("closed")).isDisplayed()).isTrue();
    }

    @Test
    void a_browser_without_the_api_gets_the_buttons_alone() {
        Map<String, Object> script = browser.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument", Map.of("source", "delete window.DigitalCredential"));
        visit();
        browser.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", script);

        assertThat(browser.findElement(By.id("ask")).isDisplayed()).isFalse();
        assertThat(browser.findElement(By.id("eu-av")).isDisplayed()).isTrue();
    }

    private static String throughBrowser(String protocol, LocalDate born, String origin) {
        Client.Opened check = visit();
        hand(credential(press(), protocol, born, origin));
        return EuShop.result(shop.kiosk(), check);
    }

    private static Client.Opened visit() {
        Client.Opened check = shop.open();
        browser.get(check.link("page"));
        return check;
    }

    /** Returns the requests that the page gave the browser. */
    private static JsonNode press() {
        browser.executeScript(CHOOSER);
        browser.findElement(By.id("ask")).click();
        return Json.parse((String) browser.executeScript("return JSON.stringify(asked.requests)"), "The requests");
    }

    private static String credential(JsonNode requests, String protocol, LocalDate born, String origin) {
        JsonNode request = requests.valueStream()
                .filter(each -> each.path("protocol").stringValue().equals(protocol))
                .findFirst()
                .orElseThrow();
        return new MultipazWallet()
                .holding(shop.attestation(born))
                .answerBrowser(protocol, request.path("data").toString(), origin);
    }

    private static void hand(String credential) {
        browser.executeAsyncScript(UNTIL_THE_PAGE_HAS_HEARD + "asked.resolve(JSON.parse(arguments[0]));", credential);
    }

    /** As the browser would tell it to a wallet. */
    private static String origin() {
        return "https://localhost:" + shop.kiosk().shop().settings().listener().port();
    }
}
