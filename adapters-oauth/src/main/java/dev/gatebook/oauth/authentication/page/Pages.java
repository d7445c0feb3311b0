package dev.gatebook.oauth.authentication.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.tenant.Slug;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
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

    /** A page with a form, shown for the first time or again after a refusal. */
    public static ResponseEntity<String> form(String template, Object page, @Nullable Refusal problem) {
        return render(template, page, problem, POLICY);
    }

    /** The same, allowed the passkey script, a captcha and a QR code where it has them. */
    public static ResponseEntity<String> step(
            String template, Object page, SignInExtras extras, @Nullable Refusal problem) {
        String policy = extras.totp() == null ? POLICY : POLICY.replace("img-src 'self'", "img-src 'self' data:");
        if (extras.captcha() != null) {
            return render(template, page, problem, extras.captcha().allowedIn(policy));
        }
        return render(template, page, problem, extras.ceremony() == null ? policy : policy + "; script-src 'self'");
    }

    public static ResponseEntity<String> notice(RequestContext context, Text title, Text text) {
        return render(
                "notice",
                new NoticePage(
                        PageStyle.of(context),
                        title,
                        text,
                        context.tenant().slug().equals(Slug.SYSTEM)),
                null,
                POLICY);
    }

    public static ResponseEntity<String> problem(Refusal refusal, Request request) {
        return render(
                "problem",
                new ProblemPage(
                        new PageStyle("", null, null, null, Language.of(request.language())),
                        refusal.text(),
                        refusal.code(),
                        request.id()),
                refusal,
                POLICY);
    }

    /** A form that submits itself, or with one click where scripts are off. */
    public static ResponseEntity<String> postOn(PageForm form) {
        return render("postOn", form, null, POLICY + "; script-src 'self'");
    }

    /** The console may frame it. It has no script and sends no form. */
    static ResponseEntity<String> preview(SignInPage page, String console) {
        return render(
                "signIn",
                page,
                null,
                POLICY.replace("frame-ancestors 'none'", "form-action 'none'; frame-ancestors " + console));
    }

    public static ResponseEntity<String> samlMetadata(String xml) {
        return ResponseEntity.ok()
                .contentType(new MediaType("application", "samlmetadata+xml", UTF_8))
                .body(xml);
    }

    public static @Nullable Text textOf(@Nullable Refusal problem) {
        return problem == null ? null : problem.text();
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

    private static ResponseEntity<String> render(
            String template, Object page, @Nullable Refusal problem, String policy) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(template + ".jte", page, html);
        ResponseEntity.BodyBuilder reply = ResponseEntity.status(problem == null ? 200 : statusOf(problem))
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", policy)
                .header("Referrer-Policy", "no-referrer");
        if (policy.contains("frame-ancestors 'none'")) {
            reply.header("X-Frame-Options", "DENY");
        }
        if (problem != null && problem.retryAfter() != null) {
            reply.header(HttpHeaders.RETRY_AFTER, problem.retryAfter());
        }
        return reply.body(html.toString());
    }

    /** A page cannot answer 401, which would need a challenge. */
    private static int statusOf(Refusal refusal) {
        return refusal.kind() == Refusal.Kind.UNAUTHENTICATED
                ? 400
                : refusal.kind().status();
    }
}
