package dev.gatebook.oauth.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.Refusal;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.net.URI;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ServerWebExchange;

/** Renders a page with the headers that every hosted page has. */
public final class Pages {
    // There is no form-action: browsers apply it to each redirect after the form, including the application's own.
    private static final String POLICY =
            "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private Pages() {}

    public static ResponseEntity<String> render(int status, String template, Object page) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(template + ".jte", page, html);
        return ResponseEntity.status(status)
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", POLICY)
                .header("X-Frame-Options", "DENY")
                .header("Referrer-Policy", "no-referrer")
                .body(html.toString());
    }

    /** A page cannot answer 401, which would need a challenge. */
    public static int statusOf(Refusal refusal) {
        return refusal.kind() == Refusal.Kind.UNAUTHENTICATED
                ? 400
                : refusal.kind().status();
    }

    public static ResponseEntity<String> problem(Refusal refusal, String requestId) {
        return render(statusOf(refusal), "problem", new ProblemPage(refusal.getMessage(), refusal.code(), requestId));
    }

    /** 303 makes the browser drop a posted password on its way (RFC 9700, section 4.12). */
    public static ResponseEntity<String> redirect(ServerWebExchange exchange, URI location) {
        return ResponseEntity.status(
                        exchange.getRequest().getMethod().equals(HttpMethod.POST)
                                ? HttpStatus.SEE_OTHER
                                : HttpStatus.FOUND)
                .location(location)
                .header("Referrer-Policy", "no-referrer")
                .build();
    }
}
