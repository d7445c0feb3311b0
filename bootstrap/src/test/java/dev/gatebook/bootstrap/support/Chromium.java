package dev.gatebook.bootstrap.support;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The Chromium on PATH, for a static {@code @RegisterExtension} field. Where there is none each test is skipped, or
 * fails if {@code CI=true}.
 */
public final class Chromium implements BeforeEachCallback, AfterEachCallback {
    private static final String ABSENT = "This test needs chromium or chromium-browser on PATH.";
    private static final List<String> NO_BACKGROUND_TRAFFIC = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    private final List<BrowserContext> profiles = new ArrayList<>();
    /** One serves every class, as a launch takes seconds. */
    private static Browser browser;

    public Tab newTab() {
        return newTab(new Browser.NewContextOptions());
    }

    /** A tab with cookies of its own, closed after the test. */
    public Tab newTab(Browser.NewContextOptions options) {
        BrowserContext profile = browser.newContext(options);
        profiles.add(profile);
        return new Tab(profile.newPage());
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        if (browser != null) {
            return;
        }
        Path executable = find().orElseGet(() -> {
            if (Boolean.parseBoolean(System.getenv("CI"))) {
                throw new AssertionError(ABSENT);
            }
            return abort(ABSENT);
        });
        Playwright playwright = TestPostgres.closeAtExit(Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"))));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(NO_BACKGROUND_TRAFFIC));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        profiles.forEach(BrowserContext::close);
        profiles.clear();
    }

    private static Optional<Path> find() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(Path.of(folder, "chromium"), Path.of(folder, "chromium-browser")))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }
}
