package dev.gatebook.rest.inbound.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.domain.shared.value.Refusal;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The console's style sheet and scripts, all from the jar. */
@RestController
class ConsoleAssets {

    private final Map<String, String> files;

    ConsoleAssets() throws IOException {
        this.files = Map.of(
                "console.css",
                read("assets/console.css"),
                "console.js",
                read("assets/console.js"),
                "htmx.js",
                read("META-INF/resources/webjars/htmx.org/2.0.8/dist/htmx.min.js"));
    }

    @PublicRoute
    @GetMapping("/assets/console/{name}")
    ResponseEntity<String> consoleAsset(@PathVariable String name) {
        return ResponseEntity.ok()
                .contentType(new MediaType("text", name.endsWith(".css") ? "css" : "javascript", UTF_8))
                .cacheControl(CacheControl.maxAge(Duration.ofHours(1)))
                .body(Optional.ofNullable(files.get(name))
                        .orElseThrow(() -> Refusal.notFound("not_found", "There is no such file.")));
    }

    private static String read(String path) throws IOException {
        return new ClassPathResource(path).getContentAsString(UTF_8);
    }
}
