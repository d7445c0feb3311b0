package dev.gatebook.oauth.authentication.signin;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import java.util.HashMap;
import java.util.Map;
import org.springframework.web.server.ServerWebExchange;

/** One request to a page that signs someone in: where its forms post, and what they carry along. */
record SignInPageRequest(
        RequestContext context,
        ServerWebExchange exchange,
        BrowserSession browser,
        String path,
        Map<String, String> hidden) {
    static final SignInExtras.Choice RESTART = new SignInExtras.Choice("restart", Text.of("sign_in.back"));

    /** A form that also carries these fields. */
    PageForm form(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(hidden);
        all.putAll(more);
        return browser.form(exchange, context.tenant(), path, all);
    }
}
