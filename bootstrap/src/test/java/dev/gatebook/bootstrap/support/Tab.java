package dev.gatebook.bootstrap.support;

import com.microsoft.playwright.Page;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A page in {@link Chromium}, with a record of what it complained about and whom it called. */
public final class Tab {
    public final Page page;

    /** The console's errors and warnings, which include CSP violations, and uncaught exceptions. */
    public final List<String> complaints = new ArrayList<>();

    /** The origin of each request, such as {@code http://localhost:8080}. */
    public final Set<String> origins = new HashSet<>();

    Tab(Page page) {
        this.page = page;
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") || message.type().equals("warning")) {
                complaints.add(message.text() + " at " + message.location());
            }
        });
        page.onPageError(complaints::add);
        page.onRequest(request -> origins.add(origin(request.url())));
    }

    public static String origin(String url) {
        URI uri = URI.create(url);
        return uri.getScheme() + "://" + uri.getAuthority();
    }

    /** By how many pixels the page is wider than the window. */
    public int horizontalOverflow() {
        return (Integer) page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");
    }

    public void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }
}
