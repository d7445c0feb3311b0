package dev.gatebook.oauth.authentication.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.tenancy.access.PublicRoute;
import java.io.IOException;
import java.time.Duration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The style sheet, the mark and the scripts of the hosted pages. */
@RestController
class AssetsController {
    private final String styles;
    private final String mark;
    private final String submit;
    private final String passkey;

    AssetsController() throws IOException {
        this.styles = new ClassPathResource("assets/hosted.css").getContentAsString(UTF_8);
        this.passkey = new ClassPathResource("assets/passkey.js").getContentAsString(UTF_8);
        this.mark = new ClassPathResource("assets/mark.svg").getContentAsString(UTF_8);
        this.submit = new ClassPathResource("assets/submit.js").getContentAsString(UTF_8);
    }

    @PublicRoute
    @GetMapping("/assets/hosted.css")
    ResponseEntity<String> styles() {
        return asset("text/css", styles);
    }

    @PublicRoute
    @GetMapping("/assets/mark.svg")
    ResponseEntity<String> mark() {
        return asset("image/svg+xml", mark);
    }

    @PublicRoute
    @GetMapping("/assets/submit.js")
    ResponseEntity<String> submit() {
        return asset("text/javascript", submit);
    }

    @PublicRoute
    @GetMapping("/assets/passkey.js")
    ResponseEntity<String> passkey() {
        return asset("text/javascript", passkey);
    }

    private static ResponseEntity<String> asset(String type, String text) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type))
                .cacheControl(CacheControl.maxAge(Duration.ofHours(1)))
                .body(text);
    }
}
