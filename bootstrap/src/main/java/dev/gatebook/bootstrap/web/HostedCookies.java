package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.rest.inbound.console.BrowserCookies;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;

/** Lends the console the cookies of the hosted pages. */
@Component
class HostedCookies implements BrowserCookies {

    private final BrowserSession browser;

    HostedCookies(BrowserSession browser) {
        this.browser = browser;
    }

    @Override
    public Request requestOf(ServerWebExchange exchange) {
        return Exchanges.request(exchange);
    }

    @Override
    public @Nullable Secret ticket(ServerWebExchange exchange, TenantContext tenant) {
        return browser.ticket(exchange, tenant);
    }

    @Override
    public void dropTicket(ServerWebExchange exchange, TenantContext tenant) {
        browser.dropTicket(exchange, tenant);
    }

    @Override
    public String formToken(ServerWebExchange exchange, TenantContext tenant) {
        return requireNonNull(
                browser.form(exchange, tenant, "", Map.of()).hidden().get(BrowserSession.CSRF_FIELD));
    }

    @Override
    public void requireFormToken(ServerWebExchange exchange, TenantContext tenant, @Nullable String token) {
        browser.requireOwnForm(
                exchange,
                tenant,
                Parameters.of(Map.of(
                        BrowserSession.CSRF_FIELD, Stream.ofNullable(token).toList())));
    }
}
