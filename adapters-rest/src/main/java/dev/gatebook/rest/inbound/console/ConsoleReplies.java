package dev.gatebook.rest.inbound.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.console.view.PageModel;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import reactor.core.publisher.Flux;

/** The console's answers, with the headers that each has. */
final class ConsoleReplies {

    private static final String POLICY =
            "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'; frame-src ";
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private ConsoleReplies() {}

    static ResponseEntity<Flux<String>> page(PageModel page, @Nullable Refusal problem, String framed) {
        StringOutput html = new StringOutput();
        TEMPLATES.render("console/page.jte", page, html);
        return ResponseEntity.status(problem == null ? 200 : problem.kind().status())
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", POLICY + framed)
                .header("X-Frame-Options", "DENY")
                .header("Referrer-Policy", "no-referrer")
                .body(Flux.just(html.toString()));
    }

    static ResponseEntity<Flux<String>> redirect(String place) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, place)
                .build();
    }

    /** For htmx, which would look for its part of the page behind a redirect. */
    static ResponseEntity<Flux<String>> reload() {
        return ResponseEntity.noContent().header("HX-Refresh", "true").build();
    }

    static ResponseEntity<Flux<String>> text(int status, String text) {
        return ResponseEntity.status(status)
                .contentType(new MediaType(MediaType.TEXT_PLAIN, UTF_8))
                .body(Flux.just(text));
    }

    @SuppressWarnings("unchecked") // Each of the API's downloads is a stream of text.
    static ResponseEntity<Flux<String>> download(Object file) {
        return (ResponseEntity<Flux<String>>) file;
    }
}
